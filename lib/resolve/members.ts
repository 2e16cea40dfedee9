// Which trait's instance member a class gets.
import { memberOf, mostSpecificTraits, traitsBehind } from '../model/members';
import type { Received, Trait } from '../model/trait';
import { lineage, type Type } from '../model/type';
import { declaredOn } from '../registry/store';
import type { Key } from '../support/reflection';
import { ofType } from './argument';
import { holds } from './sides';

/**
 * A trait that the parent has adds nothing, and its members are merely inherited. But a trait's
 * super-traits are all peers, and so are the arguments of `mixin(Fly, Swim)`, whichever is first.
 */
export function traitsGiving(type: Type): Omit<Received, 'copies'> {
  const [, parent] = lineage(type);
  const requests = declaredOn(type, 'members').flatMap(({ traits }) => traits);
  const base = type.mixedIn && parent.trait;
  const all = traitsBehind([...requests, ...(base ? [base] : [])].map(({ positive }) => positive));
  const live = all.filter((trait) => !trait.withdrawn && (trait.hasMethods || type.mixedIn));
  const traits = live.filter((trait) => trait !== type.trait && !holds(trait, [ofType(parent)]));
  return { traits, peers: base || type.trait ? live : traits };
}

/** Whether the class's author wrote the member. One that replaced a copy, as a spy does, counts too. */
export function hasOwnMember({ proto, received }: Type, key: Key): boolean {
  const [member, copy] = [memberOf(proto, key), received?.copies.get(key)?.descriptor];
  return !!member && (!copy || member.value !== copy.value || member.get !== copy.get);
}

/** For each member that the class neither defines nor inherits: its provider, or those that tie. */
export function providersFor(
  type: Type,
  { traits, peers }: Omit<Received, 'copies'>,
): [Key, Trait[]][] {
  return [...new Set(peers.flatMap(({ provides }) => provides))].flatMap((key) => {
    const best = mostSpecificTraits(peers.filter(({ provides }) => provides.includes(key)));
    return !hasOwnMember(type, key) && (best[1] || traits.includes(best[0])) ? [[key, best]] : [];
  });
}

/** The nearest class whose prototype has the member, and the traits that it is a copy from, if it is. */
export function originOf(type: Type, key: Key): [holder?: Type, providers?: readonly Trait[]] {
  const holder = lineage(type).find(({ proto }) => memberOf(proto, key));
  if (!holder) return [];
  if (!hasOwnMember(holder, key)) return [holder, holder.received!.copies.get(key)!.providers];
  return holder.trait ? [holder, [holder.trait]] : [holder];
}
