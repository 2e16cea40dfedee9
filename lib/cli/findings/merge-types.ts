import { distinct, groupBy } from '../format';
import type { CheckedType } from '../outcome';
import { sourceOf } from '../project/twins';

/** A type that several packages use is reported once, with all that any of them found. */
export function mergeTypes(
  lists: readonly (readonly CheckedType[])[],
  showsPlaces: boolean,
): readonly CheckedType[] {
  if (lists.length < 2) return lists.flat();
  const keyed = lists.flatMap((types) => {
    const keyOf = ({ name, location }: CheckedType): string =>
      `${name} ${location && (sourceOf(location.file) ?? location.file)}`;
    return [...groupBy(types, keyOf)].flatMap(([key, namesakes]) =>
      namesakes.map((type, n) => ({ key: `${key} ${n}`, type })),
    );
  });
  const merged = Array.from(groupBy(keyed, ({ key }) => key).values(), (group): CheckedType => {
    const isBuilt = ({ location }: CheckedType): number =>
      Number(!!location && !!sourceOf(location.file));
    const all = group.map(({ type }) => type).sort((a, b) => isBuilt(a) - isBuilt(b));
    const union = (
      key: Exclude<keyof CheckedType, 'name' | 'ok' | 'location' | 'misses'>,
    ): string[] => distinct(all.flatMap((type) => type[key]));
    const upheld = union('upheld');
    return {
      ...all[0],
      ok: all.every(({ ok }) => ok),
      traits: union('traits'),
      implemented: union('implemented'),
      upheld,
      untried: union('untried').filter((law) => !upheld.includes(law)),
      untriedReturns: union('untriedReturns'),
      uncheckedMembers: union('uncheckedMembers'),
      misses: distinct(
        all.flatMap(({ misses }) => misses),
        ({ message }) => message,
      ),
    };
  });
  const namesakes = groupBy(merged, ({ name }) => name);
  return merged.map((type) =>
    showsPlaces || !type.ok || namesakes.get(type.name)!.length > 1
      ? type
      : { ...type, location: undefined },
  );
}
