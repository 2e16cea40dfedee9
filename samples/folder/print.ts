// Prints JavaScript expressions from acorn's tree, with no more parentheses than they need.
import { AnyOf, traitfn } from 'binary-traits';
import type { Node } from 'estree';

const LEVELS = [
  '??',
  '||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< > <= >= in instanceof',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
];
const UNARY = LEVELS.length + 1;

/** How tightly a node binds. */
const precedence = traitfn<(node: Node) => number>('precedence')
  .when([{ type: 'ConditionalExpression' }], () => 0)
  .when(
    [{ type: AnyOf('BinaryExpression', 'LogicalExpression') }],
    ({ operator }) => 1 + LEVELS.findIndex((level) => level.split(' ').includes(operator)),
  )
  .when([{ type: 'UnaryExpression' }], () => UNARY)
  // A number is no good before a dot, and folding can make a negative one.
  .when([{ type: 'Literal', value: Number }], () => UNARY)
  .when([Object], () => Infinity);

/** Without this fallback, `check --calls` would name each type of node that has no method. */
export const print = traitfn<(node: Node) => string>('print').when(
  [Object],
  ({ type }) => `<${type}>`,
);

function operand(node: Node, least: number): string {
  return precedence(node) < least ? `(${print(node)})` : print(node);
}

print
  .when([{ type: 'Identifier' }], ({ name }) => name)
  .when([{ type: 'Literal' }], ({ raw, value }) => raw ?? String(value))
  .when([{ type: 'Literal', value: String }], ({ value }) => JSON.stringify(value))
  .when(
    [{ type: 'UnaryExpression' }],
    ({ operator, argument }) =>
      operator + (operator.length > 1 ? ' ' : '') + operand(argument, UNARY),
  )
  // Two signs in a row would be one operator.
  .when(
    [{ type: 'UnaryExpression', operator: AnyOf('+', '-'), argument: { type: 'UnaryExpression' } }],
    ({ operator, argument }) => `${operator}(${print(argument)})`,
  )
  .when(
    [{ type: 'BinaryExpression' }],
    (node) =>
      `${operand(node.left, precedence(node))} ${node.operator} ${operand(node.right, precedence(node) + 1)}`,
  )
  .when(
    [{ type: 'BinaryExpression', operator: '**' }],
    (node) => `${operand(node.left, UNARY + 1)} ** ${operand(node.right, precedence(node))}`,
  )
  // `??` cannot be mixed with `&&` or `||`, so every logical operand is set apart.
  .when(
    [{ type: 'LogicalExpression' }],
    ({ left, operator, right }) => `${operand(left, 4)} ${operator} ${operand(right, 4)}`,
  )
  .when(
    [{ type: 'ConditionalExpression' }],
    ({ test, consequent, alternate }) =>
      `${operand(test, 1)} ? ${print(consequent)} : ${print(alternate)}`,
  )
  .when(
    [{ type: 'MemberExpression', computed: false }],
    ({ object, property }) => `${operand(object, Infinity)}.${print(property)}`,
  )
  .when(
    [{ type: 'MemberExpression', computed: true }],
    ({ object, property }) => `${operand(object, Infinity)}[${print(property)}]`,
  )
  .when(
    [{ type: 'CallExpression' }],
    (node) =>
      `${operand(node.callee, Infinity)}(${node.arguments.map((one) => print(one)).join(', ')})`,
  );
