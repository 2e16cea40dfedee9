// A parameter that is typed as a trait has the trait, and each of its function's calls is held to that.
import type TypeScript from 'typescript';
import type { Class, Node, Type } from '../compiler/program';
import { isOfThisPackage } from '../compiler/roles';
import { classOf, decoratorsOf, hasModifier, isKeywordType, symbolOf } from '../compiler/syntax';
import type { Reference } from './questions';
import { referenceToDeclaration, type Context } from './references';
import { isNullish, membersOf } from './shapes';

/** A type parameter stands for its constraint. */
export function constrained({ program: { ts, checker } }: Context, type: Type): Type {
  return type.flags & ts.TypeFlags.Instantiable || type.flags & ts.TypeFlags.Intersection
    ? (checker.getBaseConstraintOfType(type) ?? type)
    : type;
}

export function partsOf({ program }: Context, type: Type): readonly Type[] {
  return type.flags & program.ts.TypeFlags.Intersection ? program.partsOf(type) : [type];
}

/** The class whose instances a type describes. That of a constructor has the same symbol, but is anonymous. */
export function instanceClassOf({ program }: Context, type: Type): Class | undefined {
  const isAnonymous =
    (type as TypeScript.ObjectType).objectFlags & program.ts.ObjectFlags.Anonymous;
  return isAnonymous ? undefined : classOf(program, type);
}

/** The traits that a type is, or is an intersection of. */
export function traitsIn(context: Context, type: Type): Reference[] {
  return partsOf(context, type).flatMap((part) => {
    const node = instanceClassOf(context, part);
    return (
      (node && context.origins.isTrait(node, context) && referenceToDeclaration(context, node)) ||
      []
    );
  });
}

/** `Fly`, `Fly & Swim` and `T extends Fly` are bounds, with or without `null` and `undefined`. So is a `Self` that no dispatch tests. */
export function boundsOf(
  context: Context,
  parameter: TypeScript.ParameterDeclaration,
): Reference[] {
  const { program } = context;
  const { checker } = program;
  if (!parameter.type || parameter.dotDotDotToken || isKeywordType(program, parameter.type))
    return [];
  const own = traitOfSelf(context, parameter);
  if (own[0]) return traitByDispatch(context, parameter)[0] ? [] : own;
  const members = membersOf(program, checker.getTypeFromTypeNode(parameter.type))
    .flatMap((member) => membersOf(program, constrained(context, member)))
    .filter((member) => !isNullish(program, member));
  return members.length === 1 ? traitsIn(context, members[0]) : [];
}

/** Whether every value of a parameter comes from a call that names its function, and so can be checked. */
export function isHeldToItsType(
  { program }: Context,
  { parent, initializer }: TypeScript.ParameterDeclaration,
): boolean {
  const { ts, checker } = program;
  if (initializer) return false;
  if (ts.isArrowFunction(parent) || ts.isFunctionExpression(parent)) {
    const holder = parent.parent;
    const isNamed = ts.isVariableDeclaration(holder) || ts.isPropertyDeclaration(holder);
    return isNamed && !holder.type;
  }
  const isOverloaded =
    !!parent.name &&
    program
      .declarationsOf(checker.getSymbolAtLocation(parent.name))
      .filter(({ kind }) => kind === parent.kind).length > 1;
  return (
    !isOverloaded &&
    (ts.isFunctionDeclaration(parent) ||
      ts.isMethodDeclaration(parent) ||
      ts.isConstructorDeclaration(parent))
  );
}

function meansSelf(context: Context, node: Node | undefined): boolean {
  const { program } = context;
  if (!node || !program.ts.isTypeReferenceNode(node)) return false;
  const symbol = symbolOf(program, node.typeName);
  return program
    .declarationsOf(symbol)
    .some((one) =>
      program.ts.isTypeParameterDeclaration(one)
        ? meansSelf(context, one.constraint)
        : symbol!.name === 'Self' && isOfThisPackage(one),
    );
}

/** The trait that `Self` stands for, if a parameter of one of a trait's static methods has that type. */
function traitOfSelf(context: Context, parameter: TypeScript.ParameterDeclaration): Reference[] {
  const { program, origins } = context;
  const method = parameter.parent;
  const isInTrait =
    hasModifier(method, program.ts.SyntaxKind.StaticKeyword) &&
    origins.isTrait(method.parent as Class, context);
  return (
    (isInTrait &&
      meansSelf(context, parameter.type) &&
      [referenceToDeclaration(context, method.parent) ?? []].flat()) ||
    []
  );
}

/** A law gets examples. A default is dispatched on its first `Self`, and on the others if `args` lists them. */
export function traitByDispatch(
  context: Context,
  parameter: TypeScript.ParameterDeclaration,
): Reference[] {
  const { program } = context;
  const traits = traitOfSelf(context, parameter);
  const isFirst = (): boolean =>
    Array.from(parameter.parent.parameters).find(({ type }) => meansSelf(context, type)) ===
    parameter;
  const vouches = ({ expression }: TypeScript.Decorator): boolean =>
    program.ts.isCallExpression(expression) ||
    symbolOf(program, expression)?.name === 'law' ||
    isFirst();
  return traits[0] && decoratorsOf(program, parameter.parent).some(vouches) ? traits : [];
}
