// The arguments whose values need not vary apart, though their types do.
import type { Node } from '../compiler/program';
import { declarationOfName, symbolOf } from '../compiler/syntax';
import { reachFrom, receiverOf } from './accesses';
import type { Subject } from './guards';
import type { Doubt } from './questions';
import type { Context } from './references';

const GENERIC = {};

/** What an expression's value may have in common with another's: a union that it is part of, or a type parameter. */
function sourcesOf(context: Context, node: Node): unknown[] {
  const { program } = context;
  const { ts, checker } = program;
  const { Union, Instantiable, Intersection } = ts.TypeFlags;
  const isOfSeveral = (one: Node): boolean =>
    !!(checker.getTypeAtLocation(one).flags & (Union | Instantiable | Intersection));
  const symbol = symbolOf(program, node);
  const isGeneric =
    symbol &&
    node.kind !== ts.SyntaxKind.ThisKeyword &&
    checker.getTypeOfSymbol(symbol).flags & Instantiable;
  const sources: unknown[] = [node.getText(), ...(isGeneric ? [GENERIC] : [])];
  let root = node;
  for (let receiver; (receiver = receiverOf(program, root)); root = receiver) {
    const isThis = receiver.kind === ts.SyntaxKind.ThisKeyword;
    if (!isThis && isOfSeveral(receiver)) sources.push(receiver.getText());
  }
  let declaration = declarationOfName(program, root);
  // The parameters of a callback can come from a union of tuples.
  if (declaration && ts.isParameter(declaration) && !declaration.type)
    sources.push(declaration.parent);
  for (; declaration && ts.isBindingElement(declaration); declaration = declaration.parent.parent)
    if (isOfSeveral(declaration.parent)) sources.push(declaration.parent);
  return sources;
}

export function linksAmong(context: Context, subjects: readonly Subject[]): Doubt[] {
  if (new Set(subjects.map(({ path }) => path)).size < 2) return [];
  const all = subjects.map((one) => ({ ...one, sources: sourcesOf(context, one.node) }));
  const isInside = (a: Subject, b: Subject): boolean => !!reachFrom(context, a.node, b.node);
  return all.flatMap((a, n) =>
    all
      .slice(n + 1)
      .filter((b) => a.path !== b.path)
      .filter(
        (b) => a.sources.some((one) => b.sources.includes(one)) || isInside(a, b) || isInside(b, a),
      )
      .map((b): Doubt => ({ paths: [a.path, b.path], when: 'chosen', reason: 'linked' })),
  );
}
