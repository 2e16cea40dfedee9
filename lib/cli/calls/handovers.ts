// The expressions whose values a module hands on: to a function, a variable, a caller or a literal.
import type TypeScript from 'typescript';
import type { Node, Program, Type } from '../compiler/program';
import type { Call, Survey } from '../compiler/survey';
import { bare, memoised, walk } from '../compiler/syntax';
import { parametersOf } from './parameters';
import type { Context } from './references';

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
  const list = ts.isArrayLiteralExpression(parent) && checker.getTypeAtLocation(parent);
  return list && checker.isArrayType(list)
    ? [...checker.getTypeArguments(list as TypeScript.TypeReference)]
    : [];
}

function returnsSpread(program: Program, fn: Node | undefined): boolean {
  const { ts } = program;
  const { body, typeParameters } = (fn ?? {}) as TypeScript.ArrowFunction;
  if (!body || !typeParameters) return false;
  const last = ts.isBlock(body) ? Array.from<Node>(body.statements).at(-1) : undefined;
  const result = last && ts.isReturnStatement(last) ? last.expression : body;
  const literal = result && bare(program, result);
  return (
    !!literal &&
    ts.isObjectLiteralExpression(literal) &&
    Array.from(literal.properties).some((one) => ts.isSpreadAssignment(one))
  );
}

/** Whether a call gives a plain object, though its type says that it keeps the class of an argument. */
export function makesPlainCopy({ program, roles }: Context, call: Call): boolean {
  const { ts, checker } = program;
  const [first] = Array.from<Node>(call.arguments ?? []);
  if (!first || ts.isNewExpression(call)) return false;
  const [signature] = roles.signaturesOf(checker.getTypeAtLocation(call.expression));
  const name = signature?.getSourceFile().isDeclarationFile && call.expression.getText();
  if (name === 'Object.assign') return ts.isObjectLiteralExpression(first);
  return name === 'structuredClone' || returnsSpread(program, signature);
}
