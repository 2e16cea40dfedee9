import type TypeScript from 'typescript';
import type { Node, Program } from '../compiler/program';
import { bare, declarationOfName, isConst, MOST_CONSTANTS } from '../compiler/syntax';

const SELECTS = /^(filter|find|findLast)$/;

/** The expression that a name's value comes out of: its constant's, its loop's or its callback's. */
function originOf(program: Program, name: Node): Node | undefined {
  const { ts } = program;
  let declaration = declarationOfName(program, name);
  while (declaration && ts.isBindingElement(declaration)) declaration = declaration.parent.parent;
  // A module that is imported whole is declared by its file.
  if (!declaration?.parent) return undefined;
  const above = declaration.parent.parent;
  if (ts.isParameter(declaration))
    return above && ts.isCallExpression(above) ? above.expression : undefined;
  if (above && ts.isForOfStatement(above)) return above.expression;
  return isConst(program, declaration) ? declaration.initializer : undefined;
}

/** A repository's `find` takes an id or a query. */
function isGivenFunction({ ts, checker }: Program, call: Node): boolean {
  const [first] = ts.isCallExpression(call) ? Array.from(call.arguments) : [];
  return !!first && checker.getTypeAtLocation(first).getCallSignatures().length > 0;
}

/** Whether a value came through `filter` or `find`, whose test its type does not show. */
export function isFiltered(program: Program, given: Node): boolean {
  const { ts } = program;
  let node: Node | undefined = given;
  for (let steps = 0; node && steps < MOST_CONSTANTS; steps++) {
    node = bare(program, node);
    if (
      ts.isPropertyAccessExpression(node) &&
      SELECTS.test(node.name.text) &&
      isGivenFunction(program, node.parent)
    )
      return true;
    const isLink: boolean =
      ts.isPropertyAccessExpression(node) ||
      ts.isElementAccessExpression(node) ||
      ts.isCallExpression(node);
    node = isLink ? (node as TypeScript.CallExpression).expression : originOf(program, node);
  }
  return false;
}
