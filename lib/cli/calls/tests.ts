// The tests that the source spells out: patterns, and the expressions that ask about one value.
import type TypeScript from 'typescript';
import type { Node } from '../compiler/program';
import { bare } from '../compiler/syntax';
import { keyIn } from './accesses';
import type { KeyName, Test } from './questions';
import { classNamedBy, type Context } from './references';
import { unitOf } from './shapes';

/** An expression is true if, or unless, a value passes a test. */
export interface Asked {
  readonly value: Node;
  readonly test: Test;
  readonly isNegated?: boolean;
}

const global = (name: string): Test => ({ kind: 'matches', of: { global: name } });
const not = (part: Test): Test => ({ kind: 'not', parts: [part] });

export const NULLISH: Test = { kind: 'anyOf', parts: [{ kind: 'Null' }, { kind: 'Undefined' }] };

const BY_TYPEOF = new Map<unknown, Test>([
  ...['String', 'Number', 'Boolean', 'BigInt', 'Symbol', 'Function'].map(
    (name) => [name.toLowerCase(), global(name)] as const,
  ),
  ['undefined', { kind: 'Undefined' }],
  [
    'object',
    {
      kind: 'anyOf',
      parts: [
        { kind: 'Null' },
        { kind: 'allOf', parts: [global('Object'), not(global('Function'))] },
      ],
    },
  ],
]);

export function under(keys: readonly KeyName[], test: Test): Test {
  return keys.reduceRight<Test>((part, key) => ({ kind: 'property', key, part }), test);
}

function valueIn(context: Context, node: Node): Test | undefined {
  return unitOf(context, context.program.checker.getTypeAtLocation(node));
}

/** A class, a trait, a side, a literal, or a record of those. */
export function patternIn(context: Context, node: Node): Test | undefined {
  const { program, roles } = context;
  const { ts } = program;
  const of = classNamedBy(context, node);
  if (of) return { kind: 'matches', of };
  if (ts.isObjectLiteralExpression(node)) {
    const parts = Array.from(node.properties, (one) => {
      if (!ts.isPropertyAssignment(one)) return undefined;
      const [key, part] = [keyIn(program, one.name), patternIn(context, one.initializer)];
      return key !== undefined && part ? under([key], part) : undefined;
    });
    return parts.every((part) => !!part) ? { kind: 'allOf', parts } : undefined;
  }
  if (!ts.isCallExpression(node)) return valueIn(context, node);
  const role = node.arguments.length === 1 && roles.of(node);
  const inner =
    (role === 'positive' || role === 'negative') && patternIn(context, node.arguments[0]);
  return inner ? (role === 'positive' ? inner : not(inner)) : undefined;
}

/** The ways to read `a === b` as a test of one side. */
export function equalityIn(context: Context, a: Node, b: Node, isLoose = false): Asked[] {
  const { program } = context;
  const testOf = (given: Node, other: Node): Asked[] => {
    const value = bare(program, given);
    const test = valueIn(context, other);
    if (!test) return [];
    if (program.ts.isTypeOfExpression(value)) {
      const byName = test.kind === 'literal' && BY_TYPEOF.get(test.value);
      return byName ? [{ value: value.expression, test: byName }] : [];
    }
    if (!isLoose) return [{ value, test }];
    return test.kind === 'Null' || test.kind === 'Undefined' ? [{ value, test: NULLISH }] : [];
  };
  return [...testOf(a, b), ...testOf(b, a)];
}

function comparisonIn(context: Context, node: TypeScript.BinaryExpression): Asked[] {
  const { SyntaxKind: is } = context.program.ts;
  const { left, right, operatorToken } = node;
  const { kind } = operatorToken;
  if (kind === is.InstanceOfKeyword) {
    const of = classNamedBy(context, right);
    // As a pattern, `Number` is the primitive, and `Object` takes objects with no prototype.
    const isOtherwise = of && 'global' in of && BY_TYPEOF.has(of.global.toLowerCase());
    return of && !isOtherwise ? [{ value: left, test: { kind: 'matches', of } }] : [];
  }
  const isLoose = kind === is.EqualsEqualsToken || kind === is.ExclamationEqualsToken;
  const isNegated = kind === is.ExclamationEqualsToken || kind === is.ExclamationEqualsEqualsToken;
  if (!isLoose && !isNegated && kind !== is.EqualsEqualsEqualsToken) return [];
  return equalityIn(context, left, right, isLoose).map((asked) => ({ ...asked, isNegated }));
}

/** The ways to read a condition as a test of one value. */
export function testsIn(context: Context, node: Node): Asked[] {
  const { program, roles } = context;
  const { ts } = program;
  if (ts.isBinaryExpression(node)) return comparisonIn(context, node);
  if (!ts.isCallExpression(node)) return [{ value: node, test: { kind: 'truthy' } }];
  const isTest = roles.of(node) === 'hasTrait' && node.arguments.length === 2;
  const test = isTest && patternIn(context, node.arguments[1]);
  return test ? [{ value: node.arguments[0], test }] : [];
}
