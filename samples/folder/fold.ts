// Folds the constants in an expression. Any module can add a rule to `simplify`.
import { Any, AnyOf, traitfn } from 'binary-traits';
import type { Node, SimpleLiteral } from 'estree';

const ARITHMETIC = {
  '+': (a: number, b: number) => a + b,
  '-': (a: number, b: number) => a - b,
  '*': (a: number, b: number) => a * b,
  '/': (a: number, b: number) => a / b,
};
const COMPARISONS = {
  '===': (a: unknown, b: unknown) => a === b,
  '!==': (a: unknown, b: unknown) => a !== b,
};

const NUMBER = { type: 'Literal', value: Number } as const;
export const TEXT = { type: 'Literal', value: String } as const;
export const CONSTANT = { type: 'Literal', value: AnyOf(Number, String, Boolean) } as const;

export function literal(value: SimpleLiteral['value']): Node {
  return { type: 'Literal', value };
}

/** One step, for a node whose children are folded already. */
export const simplify = traitfn<(node: Node) => Node>('simplify')
  .when([Object], (node) => node)
  .when(
    [
      {
        type: 'BinaryExpression',
        operator: AnyOf('+', '-', '*', '/'),
        left: NUMBER,
        right: NUMBER,
      },
    ],
    (node) => {
      const value = ARITHMETIC[node.operator](node.left.value, node.right.value);
      // No literal is negative or infinite.
      return Number.isFinite(value) && 1 / value > 0 ? literal(value) : node;
    },
  )
  .when(
    [{ type: 'BinaryExpression', operator: '+', left: TEXT, right: CONSTANT }],
    ({ left, right }) => literal(left.value + right.value),
  )
  .when(
    [{ type: 'BinaryExpression', operator: AnyOf('===', '!=='), left: CONSTANT, right: CONSTANT }],
    ({ operator, left, right }) => literal(COMPARISONS[operator](left.value, right.value)),
  )
  .when([{ type: 'UnaryExpression', operator: '!', argument: CONSTANT }], ({ argument }) =>
    literal(!argument.value),
  )
  .when([{ type: 'ConditionalExpression', test: CONSTANT }], (node) =>
    node.test.value ? node.consequent : node.alternate,
  );

/** Folds a node, each node of a list, and no other property of a node. */
const foldPart = traitfn<(part: unknown) => unknown>('foldPart');

foldPart
  .when([{ type: String }], (node) => fold(node as Node))
  .when([Array], (parts) => parts.map((part) => foldPart(part)))
  .when([Any], (part) => part)
  // Nothing keeps an array from having a `type`, so `check` would warn of a tie.
  .prefer([Array], [{ type: String }]);

export function fold(node: Node): Node {
  const parts = Object.entries(node).map(([key, part]) => [key, foldPart(part)]);
  return simplify(Object.fromEntries(parts));
}
