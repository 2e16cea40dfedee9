// What an object or an array literal spells out.
import type TypeScript from 'typescript';
import type { Node, Program } from '../compiler/program';
import { keyIn } from './accesses';

/** The properties that a literal spells out. A spread or a computed key may replace any that came before it. */
export function partsOfLiteral(
  program: Program,
  literal: Node,
): { parts: Map<string, Node>; isWhole: boolean } | undefined {
  const { ts } = program;
  const parts = new Map<string, Node>();
  if (ts.isArrayLiteralExpression(literal)) {
    const elements = Array.from<Node>(literal.elements);
    const spread = elements.findIndex((one) => ts.isSpreadElement(one));
    elements.slice(0, spread < 0 ? Infinity : spread).forEach((one, n) => parts.set(`${n}`, one));
    return { parts, isWhole: spread < 0 };
  }
  if (!ts.isObjectLiteralExpression(literal)) return undefined;
  let isWhole = true;
  for (const property of Array.from<TypeScript.ObjectLiteralElementLike>(literal.properties)) {
    const key = property.name && keyIn(program, property.name);
    if (key === undefined) parts.clear();
    else if (ts.isPropertyAssignment(property)) parts.set(key, property.initializer);
    else if (ts.isShorthandPropertyAssignment(property)) parts.set(key, property.name);
    isWhole &&= key !== undefined;
  }
  return { parts, isWhole };
}

/** Whether an expression is a literal that has a word or a number of its own, or a choice between such. */
export function hasOwnTag(program: Program, node: Node): boolean {
  const { ts } = program;
  if (ts.isConditionalExpression(node)) return true;
  const isWord = (part: Node): boolean => ts.isStringLiteral(part) || ts.isNumericLiteral(part);
  return [...(partsOfLiteral(program, node)?.parts.values() ?? [])].some(isWord);
}

/** Whether a reader can tell the whole value from the expression. */
export function isPlainToSee(program: Program, value: Node): boolean {
  const { ts, checker } = program;
  const parts = partsOfLiteral(program, value);
  if (!parts) return true;
  const isSingle = (part: Node): boolean =>
    !(checker.getTypeAtLocation(part).flags & ts.TypeFlags.Union) && isPlainToSee(program, part);
  return parts.isWhole && [...parts.parts.values()].every(isSingle);
}
