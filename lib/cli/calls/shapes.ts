// What a type says of a primitive value.
import type TypeScript from 'typescript';
import type { Program, Type } from '../compiler/program';
import type { Reason } from './reasons';
import type { Member, Shape, Unit } from './questions';
import { referenceToSymbol, type Context } from './references';

export const FUNCTION: Member = { shape: { kind: 'instance', of: { global: 'Function' } } };

export function unknown(reason: Reason): Member {
  return { shape: { kind: 'unknown' }, reason };
}

export function isPresent({ shape: { kind } }: Member): boolean {
  return kind !== 'Null' && kind !== 'Undefined';
}

export function membersOf(program: Program, type: Type): readonly Type[] {
  return type.flags & program.ts.TypeFlags.Union ? program.partsOf(type) : [type];
}

export function typeArgumentsOf({ ts, checker }: Program, type: Type): readonly Type[] {
  const isGeneric = (type as TypeScript.ObjectType).objectFlags & ts.ObjectFlags.Reference;
  return type.flags & ts.TypeFlags.Object && isGeneric
    ? checker.getTypeArguments(type as TypeScript.TypeReference)
    : [];
}

export function isNullish({ ts }: Program, { flags }: Type): boolean {
  return !!(flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined));
}

/** The one value of a type such as `'a'` or `null`. */
export function unitOf(context: Context, type: Type): Unit | undefined {
  const { checker, ts } = context.program;
  const { TypeFlags: is } = ts;
  const { flags } = type;
  if (flags & (is.StringLiteral | is.NumberLiteral)) {
    const { value } = type as TypeScript.StringLiteralType | TypeScript.NumberLiteralType;
    return typeof value === 'string' || Number.isFinite(value)
      ? { kind: 'literal', value }
      : undefined;
  }
  if (flags & is.BooleanLiteral)
    return { kind: 'literal', value: checker.isTypeAssignableTo(type, checker.getTrueType()) };
  if (flags & is.BigIntLiteral)
    return { kind: 'bigint', digits: checker.typeToString(type).slice(0, -1) };
  if (flags & is.Null) return { kind: 'Null' };
  if (flags & is.Undefined) return { kind: 'Undefined' };
  const of = flags & is.UniqueESSymbol && referenceToSymbol(context, type.getSymbol());
  return of ? { kind: 'symbol', of } : undefined;
}

/** A brand, as in `string & { brand: 'id' }`, changes nothing at run time. */
export function primitiveShapeOf(context: Context, type: Type): Shape | undefined {
  const { program } = context;
  const { TypeFlags: is } = program.ts;
  const { flags } = type;
  if (flags & is.Intersection)
    return program
      .partsOf(type)
      .map((part) => primitiveShapeOf(context, part))
      .find(Boolean);
  const unit = unitOf(context, type);
  if (unit) return unit;
  const kinds = [
    ['String', is.StringLike],
    ['Number', is.NumberLike],
    ['BigInt', is.BigIntLike],
    ['Symbol', is.ESSymbolLike],
  ] as const;
  const [name] = kinds.find(([, like]) => flags & like) ?? [];
  const isWhole = flags & (is.String | is.Number | is.BigInt | is.ESSymbol);
  return name && { kind: 'primitive', name, ...(!isWhole && { isPartial: true }) };
}
