// Names and paths of properties, and how one leads into another.
import type { Node, Program } from '../compiler/program';
import { bare, declarationOfName, isConst, symbolOf } from '../compiler/syntax';
import type { KeyName } from './questions';
import type { Context } from './references';
import { unitOf } from './shapes';

/** Few, since a condition can lead to several constants, and each of those to more. */
export const MOST_ALIASES = 5;

export function isSame(program: Program, a: Node, b: Node): boolean {
  const [first, second] = [a, b].map((node) => bare(program, node));
  const textOf = (node: Node): string => node.getText().replaceAll('?.', '.');
  return (
    first.kind === second.kind &&
    textOf(first) === textOf(second) &&
    symbolOf(program, rootOf(program, first)) === symbolOf(program, rootOf(program, second))
  );
}

/** The `a.b` of `a.b[0]`. */
export function receiverOf(program: Program, node: Node): Node | undefined {
  const { ts } = program;
  return ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)
    ? bare(program, node.expression)
    : undefined;
}

/** The `a` of `a.b[0]`. */
export function rootOf(program: Program, node: Node): Node {
  const expression = bare(program, node);
  const receiver = receiverOf(program, expression);
  return receiver ? rootOf(program, receiver) : expression;
}

/** The key that a name or a literal stands for, in a pattern, a literal or an access. */
export function keyIn({ ts }: Program, name: Node): string | undefined {
  return ts.isIdentifier(name) || ts.isStringLiteral(name) || ts.isNumericLiteral(name)
    ? name.text
    : undefined;
}

function keyOfAccess(context: Context, node: Node): KeyName | undefined {
  const { program } = context;
  const { ts, checker } = program;
  if (ts.isPropertyAccessExpression(node)) return keyIn(program, node.name);
  const index = ts.isElementAccessExpression(node) && node.argumentExpression;
  const unit = index && unitOf(context, checker.getTypeAtLocation(index));
  if (!unit) return undefined;
  return unit.kind === 'symbol' ? unit.of : unit.kind === 'literal' ? `${unit.value}` : undefined;
}

export interface Reach {
  readonly keys: readonly KeyName[];
  /** The expression that was read. For a constant, it is in the constant's declaration. */
  readonly read: Node;
}

/** What a constant was set to: an expression, or a property of one that was taken apart. */
export function aliasOf(program: Program, name: Node): Reach | undefined {
  const { ts } = program;
  const keys: string[] = [];
  let node = declarationOfName(program, name);
  for (; node && ts.isBindingElement(node); node = node.parent.parent) {
    const key = ts.isArrayBindingPattern(node.parent)
      ? `${Array.from<Node>(node.parent.elements).indexOf(node)}`
      : keyIn(program, node.propertyName ?? node.name);
    if (key === undefined || node.initializer || node.dotDotDotToken) return undefined;
    keys.unshift(key);
  }
  return node && isConst(program, node) && node.initializer
    ? { keys, read: bare(program, node.initializer) }
    : undefined;
}

/** The keys that lead from `base` to what `node` reads, if any do. */
export function reachFrom(
  context: Context,
  base: Node,
  node: Node,
  aliases = MOST_ALIASES,
): Reach | undefined {
  const { program } = context;
  const read = bare(program, node);
  if (isSame(program, base, read)) return { keys: [], read };
  const key = keyOfAccess(context, read);
  if (key !== undefined) {
    const receiver = receiverOf(program, read)!;
    const inner = reachFrom(context, base, receiver, aliases);
    return (
      inner && { keys: [...inner.keys, key], read: inner.read === receiver ? read : inner.read }
    );
  }
  const alias = aliases > 0 ? aliasOf(program, read) : undefined;
  const inner = alias && reachFrom(context, base, alias.read, aliases - 1);
  return inner && { keys: [...inner.keys, ...alias.keys], read: inner.read };
}
