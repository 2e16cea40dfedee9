// The expressions whose values a module hands on: to a function, a variable, a caller or a literal.
import type TypeScript from 'typescript';
import type { Node, Program, Type } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import { functionAround, hasModifier, memoised, walk } from '../compiler/syntax';
import { parametersOf } from './parameters';
import type { Context } from './references';
import { typeArgumentsOf } from './shapes';

/** Whether it is a template's tag, a component or a decorator, which syntax of their own calls. */
export function isCalledBySyntax({ ts: { SyntaxKind: is } }: Program, node: Node): boolean {
  const { parent } = node;
  return parent.kind === is.TaggedTemplateExpression
    ? (parent as TypeScript.TaggedTemplateExpression).tag === node
    : [is.JsxOpeningElement, is.JsxSelfClosingElement, is.Decorator].includes(parent.kind);
}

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
    case is.SpreadElement:
      return true;
    default:
      return isCalledBySyntax(program, node);
  }
}

/** The other parts of a literal are handed over themselves. */
export function hasSpread({ ts }: Program, literal: Node): boolean {
  return !!literal.forEachChild((part) => ts.isSpreadElement(part) || ts.isSpreadAssignment(part));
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
    const isWanted =
      kinds.has(node.kind) || (node.kind === is.ArrayLiteralExpression && hasSpread(program, node));
    if (isWanted && isHandedOn(program, node)) found.push(node as TypeScript.Expression);
  });
  return found;
});

/** The type that a generic or a rest parameter declares, which the call's own signature does not show. */
function declaredFor({ program, roles }: Context, argument: Node): Type | undefined {
  const { ts, checker } = program;
  const call = argument.parent;
  if (!ts.isCallExpression(call)) return undefined;
  const [signature, other] = roles.signaturesOf(checker.getTypeAtLocation(call.expression));
  const isSpread = ts.isSpreadElement(argument);
  const isWanted =
    signature &&
    !other &&
    (isSpread || signature.typeParameters?.some(({ constraint }) => constraint));
  const position = isSpread ? -1 : Array.from<Node>(call.arguments).indexOf(argument);
  const parameter = isWanted ? parametersOf(signature).at(position) : undefined;
  return parameter?.type && isSpread === !!parameter.dotDotDotToken
    ? checker.getTypeFromTypeNode(parameter.type)
    : undefined;
}

/** The result that the compiler infers for a function. For an async one or a generator, what that holds. */
function resultsAround({ program }: Context, node: Node): readonly Type[] {
  const { ts, checker } = program;
  const fn = functionAround(program, node) as TypeScript.FunctionDeclaration;
  const type = checker.getTypeAtLocation(fn);
  if (ts.isGetAccessorDeclaration(fn as Node)) return [type];
  const [signature] = type.getCallSignatures();
  const result = signature && checker.getReturnTypeOfSignature(signature);
  if (!result) return [];
  const isWrapped = fn.asteriskToken ?? hasModifier(fn, ts.SyntaxKind.AsyncKeyword);
  return isWrapped ? typeArgumentsOf(program, result) : [result];
}

/** The types that a handed-on value is given. */
export function targetsOf(context: Context, node: TypeScript.Expression): Type[] {
  const { ts, checker } = context.program;
  const { parent } = node;
  if (ts.isSpreadElement(parent)) return [declaredFor(context, parent) ?? []].flat();
  const wanted = checker.getContextualType(node);
  if (wanted) return [wanted, declaredFor(context, node) ?? []].flat();
  // With no type to go by, the compiler lets one member of a union stand for those that fit it.
  if (ts.isConditionalExpression(parent) || ts.isBinaryExpression(parent))
    return [checker.getTypeAtLocation(parent)];
  if (ts.isReturnStatement(parent) || ts.isYieldExpression(parent))
    return [...resultsAround(context, parent)];
  const list = ts.isArrayLiteralExpression(parent) && checker.getTypeAtLocation(parent);
  return list && checker.isArrayType(list)
    ? [...checker.getTypeArguments(list as TypeScript.TypeReference)]
    : [];
}
