// The expressions whose values a module hands on: to a function, a variable, a caller or a literal.
import type TypeScript from 'typescript';
import type { Node, Program } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import { memoised, walk } from '../compiler/syntax';

function isHandedOn(program: Program, node: Node): boolean {
  const { SyntaxKind: is } = program.ts;
  const { parent } = node;
  switch (parent.kind) {
    case is.CallExpression:
    case is.NewExpression:
      return (parent as TypeScript.CallExpression).expression !== node;
    case is.VariableDeclaration:
    case is.PropertyDeclaration:
    case is.PropertyAssignment:
    case is.Parameter:
    case is.BindingElement:
      return (parent as TypeScript.VariableDeclaration).initializer === node;
    case is.ArrowFunction:
      return (parent as TypeScript.ArrowFunction).body === node;
    case is.ConditionalExpression:
      return (parent as TypeScript.ConditionalExpression).condition !== node;
    case is.BinaryExpression: {
      const { operatorToken, right } = parent as TypeScript.BinaryExpression;
      const { kind } = operatorToken;
      if (kind === is.QuestionQuestionToken || kind === is.BarBarToken) return true;
      const assigns = kind >= is.FirstAssignment && kind <= is.LastAssignment;
      return right === node && (assigns || kind === is.AmpersandAmpersandToken);
    }
    case is.ParenthesizedExpression:
    case is.NonNullExpression:
    case is.SatisfiesExpression:
      return isHandedOn(program, parent);
    case is.ShorthandPropertyAssignment:
    case is.ArrayLiteralExpression:
    case is.ReturnStatement:
    case is.YieldExpression:
    case is.AsExpression:
    case is.JsxExpression:
      return true;
    default:
      return false;
  }
}

/** Those that can be an object or a named function. */
export const handoversIn = memoised(({ program, file }: Survey): TypeScript.Expression[] => {
  const { SyntaxKind: is } = program.ts;
  const kinds = new Set([
    ...[is.Identifier, is.PropertyAccessExpression, is.ElementAccessExpression, is.ThisKeyword],
    ...[is.CallExpression, is.NewExpression, is.AwaitExpression, is.ObjectLiteralExpression],
  ]);
  const found: TypeScript.Expression[] = [];
  walk(file, (node) => {
    if (kinds.has(node.kind) && isHandedOn(program, node))
      found.push(node as TypeScript.Expression);
  });
  return found;
});
