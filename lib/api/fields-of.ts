import type { FieldInfo } from '../model/field-info';
import { lineage } from '../model/type';
import { declaredOn } from '../registry/store';
import { toType } from './input/readers';
import type { TypeLike } from './typing/patterns';

/** The members under `@field` of a class and its ancestors, the ancestors' first, and getters last. */
export function fieldsOf(type: TypeLike): FieldInfo[] {
  const fields = lineage(toType(type, 'fieldsOf'))
    .reverse()
    .flatMap((owner) =>
      declaredOn(owner, 'field')
        .map(({ info }) => info)
        // The dialects decorate fields and getters in different orders.
        .sort((a, b) => +(a.kind === 'getter') - +(b.kind === 'getter')),
    );
  // A subclass's word on a member replaces its parent's; private members are never shared.
  const byMember = new Map(fields.map((info) => [info.kind === 'private' ? info : info.key, info]));
  return [...byMember.values()];
}
