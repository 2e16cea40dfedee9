import type { RecordPattern } from '../../model/pattern';
import { Type } from '../../model/type';
import { declare, ownerListOf } from '../../registry/store';
import { variants } from '../../registry/variants';
import { isEquivalent } from '../../resolve/specificity';
import { conflict, misuse } from '../../runtime/errors';
import { DeclarationLocation } from '../../runtime/location';
import { oneLine } from '../../support/text';
import { toPattern } from '../input/readers';
import { say } from '../messages';
import type { Literal, Pattern } from '../typing/patterns';

/**
 * A named kind of plain object, whose values have the static type `T`. You can use it wherever you
 * can use a class as a type.
 *
 * @example const Circle: Variant<Circle> = variant<Circle>('Circle', { kind: 'circle' });
 */
export interface Variant<T = unknown> extends Pattern<T> {
  readonly '~kind': 'variant';
}

function readRecord(name: string, given: unknown): RecordPattern {
  const record = toPattern(given, 'variant') as RecordPattern;
  if (record.kind !== 'record') throw misuse(say('bad variant'));
  for (const [index, part] of record.parts.entries()) {
    if (part.kind !== 'literal')
      throw misuse(say('variant of patterns', name, record.keys[index], part));
  }
  return record;
}

/**
 * Declares a variant: a name for the plain objects that have these property values. It can be
 * given traits, as a class can.
 *
 * @example
 * const Circle = variant<Circle>('Circle', { kind: 'circle' });
 * implement(Area, Circle, { area: (circle) => Math.PI * circle.r ** 2 });
 * Area.area({ kind: 'circle', r: 1 }); // 3.141592653589793
 */
export function variant<const T extends object>(
  name: string,
  record: Partial<T> & Readonly<Record<PropertyKey, Literal>>,
): Variant<T>;
export function variant(given: unknown, record: unknown): unknown {
  if (typeof given !== 'string' || !given) throw misuse(say('bad variant'));
  const name = oneLine(given);
  const location = new DeclarationLocation(variant);
  const made = Object.assign(new Type(undefined, undefined, name), {
    variant: readRecord(name, record),
  });
  const signature = { params: [made] };
  const first = variants.rivalsOf(signature).find((other) => isEquivalent(other, signature));
  if (first && !location.evaluation?.replaces(first))
    throw conflict([location, first.location], say('variant declared twice', name, first.owner));
  // The module's other run still uses its variant, and two for one record would be ambiguous.
  const owner = first?.owner ?? made;
  const params = [owner];
  variants.add(
    declare(location, (add) => add(ownerListOf(owner), { kind: 'variant', owner, params })),
  );
  return owner;
}
