// What a type or a literal expression says of a value, as far as patterns can use it.
import type TypeScript from 'typescript';
import type { Node, Program, Type } from '../compiler/program';
import { bare } from '../compiler/syntax';
import type { Shape, Tags } from './questions';

export const ANY: Shape = { kind: 'Any' };

export function builtIn(name: string): Shape {
  return { kind: 'instance', of: { global: name } };
}

export function membersOf(program: Program, type: Type): readonly Type[] {
  return type.flags & program.ts.TypeFlags.Union ? program.partsOf(type) : [type];
}

/** A brand, as in `string & { brand: 'id' }`, changes nothing at run time. */
export function primitiveShapeOf(program: Program, type: Type): Shape | undefined {
  const { checker, ts } = program;
  const { TypeFlags: is } = ts;
  const { flags } = type;
  if (flags & is.Intersection)
    return program
      .partsOf(type)
      .map((part) => primitiveShapeOf(program, part))
      .find(Boolean);
  if (flags & (is.StringLiteral | is.NumberLiteral)) {
    const { value } = type as TypeScript.StringLiteralType | TypeScript.NumberLiteralType;
    return typeof value === 'number' && !Number.isFinite(value)
      ? builtIn('Number')
      : { kind: 'literal', value };
  }
  if (flags & is.BooleanLiteral)
    return { kind: 'literal', value: checker.isTypeAssignableTo(type, checker.getTrueType()) };
  if (flags & is.BigIntLiteral)
    return { kind: 'bigint', digits: checker.typeToString(type).slice(0, -1) };
  if (flags & is.Null) return { kind: 'Null' };
  if (flags & is.Undefined) return { kind: 'Undefined' };
  const wrappers = {
    String: is.StringLike,
    Number: is.NumberLike,
    BigInt: is.BigIntLike,
    Symbol: is.ESSymbolLike,
  };
  const [name] = Object.entries(wrappers).find(([, kinds]) => flags & kinds) ?? [];
  return name ? builtIn(name) : undefined;
}

function tagShapeOf(program: Program, type: Type): Shape | undefined {
  const parts = membersOf(program, type).map((member) => primitiveShapeOf(program, member));
  if (type.flags & program.ts.TypeFlags.Boolean || !parts.every((part) => part?.kind === 'literal'))
    return undefined;
  return parts.length > 1 ? { kind: 'anyOf', parts: parts as Shape[] } : parts[0];
}

function isPublicKey({ ts }: Program, { flags, name, escapedName }: TypeScript.Symbol): boolean {
  const isSpecial =
    name.startsWith('#') || String(escapedName).startsWith('__@') || name.startsWith('~');
  return !isSpecial && !(flags & (ts.SymbolFlags.Optional | ts.SymbolFlags.Method));
}

/** The properties whose types are literals, or unions of them. */
export function tagsOfType(program: Program, type: Type): Tags {
  const { checker } = program;
  return checker.getPropertiesOfType(type).flatMap((property) => {
    const shape =
      isPublicKey(program, property) && tagShapeOf(program, checker.getTypeOfSymbol(property));
    return shape ? [[property.name, shape] as const] : [];
  });
}

/** The compiler widens the properties of a literal, so they are read one by one. */
export function tagsOfLiteral(program: Program, literal: TypeScript.ObjectLiteralExpression): Tags {
  const { ts, checker } = program;
  const shapeOf = (node: Node): Shape | undefined => {
    const value = bare(program, node);
    const tags = ts.isObjectLiteralExpression(value) ? tagsOfLiteral(program, value) : [];
    if (tags.length > 0) return { kind: 'record', tags };
    const type = checker.getTypeAtLocation(value);
    return (
      tagShapeOf(program, type) ??
      (type.flags & ts.TypeFlags.Union ? undefined : primitiveShapeOf(program, type))
    );
  };
  const tags = new Map<string, Shape | undefined>();
  for (const property of Array.from(literal.properties)) {
    const { name } = property;
    // A spread or a computed key may replace any that came before it.
    if (!name || ts.isComputedPropertyName(name)) tags.clear();
    else
      tags.set(
        name.text,
        ts.isPropertyAssignment(property) ? shapeOf(property.initializer) : undefined,
      );
  }
  return [...tags].flatMap(([key, shape]) => (shape ? [[key, shape] as const] : []));
}
