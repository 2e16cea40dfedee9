// What flows where, inside a value that is given another type.
import type TypeScript from 'typescript';
import type { Node, Program, Type } from '../compiler/program';
import { isKeywordType } from '../compiler/syntax';
import { typeArgumentsOf } from './shapes';

export type Pair = readonly [from: Type, to: Type, isArgument?: boolean];

function zip(from: readonly Type[], to: readonly Type[]): Pair[] {
  return from.slice(0, to.length).map((one, n) => [one, to[n]]);
}

/** Arguments flow against the way that the function does. */
function ofSignatures(
  { checker }: Program,
  own: TypeScript.Signature,
  expected: TypeScript.Signature,
): Pair[] {
  const typesOf = (signature: TypeScript.Signature): Type[] =>
    signature.getParameters().map((one) => checker.getTypeOfSymbol(one));
  const [from, to] = [own, expected].map((one) => checker.getReturnTypeOfSignature(one));
  const args = zip(typesOf(expected), typesOf(own)).map(([given, taken]): Pair => [
    given,
    taken,
    true,
  ]);
  return [...args, [from, to]];
}

/** Whether a member's own text shows that no object passes through it, which saves asking the compiler. */
function isOfPrimitives(program: Program, member: Node): boolean {
  const { type, parameters = [] } = member as TypeScript.MethodDeclaration;
  return [type, ...Array.from(parameters, (one) => one.type)].every(
    (one) => one && isKeywordType(program, one),
  );
}

/** The members that the source has declarations of its own for. Methods count if the project wrote one of the two. */
export function pairsOfMembers(program: Program, source: Type, target: Type): Pair[] {
  const { ts, checker, declarationsOf } = program;
  const properties = checker.getPropertiesOfType(source);
  return checker.getPropertiesOfType(target).flatMap((property): Pair[] => {
    const from = properties.find(({ escapedName }) => escapedName === property.escapedName);
    if (!from || from === property) return [];
    if (declarationsOf(property).some((one) => isOfPrimitives(program, one))) return [];
    const isWanted =
      !(property.flags & ts.SymbolFlags.Method) ||
      [from, property]
        .flatMap(declarationsOf)
        .some((one) => !one.getSourceFile().isDeclarationFile);
    return isWanted ? [[checker.getTypeOfSymbol(from), checker.getTypeOfSymbol(property)]] : [];
  });
}

function ofIndexes(program: Program, source: Type, target: Type): Pair[] {
  const { checker, valueTypeOf } = program;
  return checker
    .getIndexInfosOfType(target)
    .flatMap((info) =>
      [
        ...checker.getPropertiesOfType(source).map((one) => checker.getTypeOfSymbol(one)),
        ...checker.getIndexInfosOfType(source).map(valueTypeOf),
      ].map((from): Pair => [from, valueTypeOf(info)]),
    );
}

export function pairsWithin(program: Program, source: Type, target: Type): Pair[] {
  const [given, wanted] = [source, target].map((type) => typeArgumentsOf(program, type));
  const [declaration] = program.declarationsOf(target.getSymbol());
  const isOfPlatform = !declaration || program.isDefaultLibrary(declaration.getSourceFile());
  if (given[0] && wanted[0]) {
    if (program.checker.isArrayType(target)) return given.map((one) => [one, wanted[0]]);
    const areAlike = isOfPlatform || source.getSymbol() === target.getSymbol();
    return [...zip(given, wanted), ...(areAlike ? [] : pairsOfMembers(program, source, target))];
  }
  const [own, expected] = [source, target].map((type) => type.getCallSignatures()[0]);
  if (own && expected) return ofSignatures(program, own, expected);
  return [...pairsOfMembers(program, source, target), ...ofIndexes(program, source, target)];
}
