import type { Field } from '../../model/declarations';
import type { FieldInfo } from '../../model/field-info';
import { impliedBy, type Trait } from '../../model/trait';
import { lineage, type Type } from '../../model/type';
import { marksOn } from '../../registry/store';
import { toType } from '../input/readers';
import type { TypeLike } from '../typing/patterns';

export function declaredFields(type: Type): Field[] {
  const fields = lineage(type)
    .reverse()
    .flatMap((owner) =>
      // The dialects decorate fields and getters in different orders.
      marksOn(owner, 'field').sort(
        (a, b) => +(a.info.kind === 'getter') - +(b.info.kind === 'getter'),
      ),
    );
  // A subclass's word on a member replaces its parent's; private members are never shared.
  const memberOf = ({ info }: Field): unknown => (info.kind === 'private' ? info : info.key);
  return [...new Map(fields.map((field) => [memberOf(field), field])).values()];
}

/** The fields as one trait's deriver sees them. What a trait skips, its sub-traits skip too. */
export function fieldsFor(trait: Trait, type: Type): FieldInfo[] {
  const traits = impliedBy(trait.positive).map(({ side }) => side.definition);
  return declaredFields(type).map(({ info, skipped, skippedBy }) =>
    skippedBy.some((listed) => traits.includes(listed)) ? skipped : info,
  );
}

/**
 * Lists the members that are marked `@field` in a class and its ancestors. The ancestors' members
 * come first, and getters come last.
 *
 * @example
 * ```class Page { url = '/'; @field({ skip: true }) cache = new Map(); }```
 *
 * ```fieldsOf(Page).map(({ key }) => key); // ['cache']```
 */
export function fieldsOf(type: TypeLike): FieldInfo[] {
  return declaredFields(toType(type, 'fieldsOf')).map(({ info }) => info);
}
