import { toType } from './input/readers';
import { lineage } from '../model/type';
import type { FieldInfo, TypeLike } from './typing';
import { declare, declaredOn, ownerListOf } from '../registry/store';
import { describeMember, misplaced, readMember, withOptions, type Usage } from './input/dialect';
import { readOptions } from './input/options';

const USAGE: Usage = ['field', '@field on an instance field or getter'];

export const field = withOptions(USAGE, (options) => {
  const { skip = false } = readOptions<{ skip: boolean }>('@field', options, {
    skip: ['boolean', 'true'],
  });
  return (location, args) => {
    const member = readMember(USAGE, args);
    const { key, access, isPrivate } = member;
    if (member.isStatic || /method|setter/.test(member.kind)) {
      throw misplaced(USAGE, describeMember(member));
    }
    const info: FieldInfo = {
      key,
      skip,
      kind: isPrivate ? 'private' : member.kind === 'field' ? 'field' : 'getter',
      get: access?.get ?? ((instance) => Reflect.get(instance, key)),
      // A standard decorator cannot tell whether a getter has a setter, so neither dialect does.
      set:
        access?.set ??
        (isPrivate ? undefined : (instance, value) => void Reflect.set(instance, key, value)),
    };
    return member.whenOwned(location, (owner) =>
      declare(location, (add) => add(ownerListOf(owner), { kind: 'field', owner, info })),
    );
  };
});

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
