// Which trait's field an instance gets, under `mixin` and `reify`.
import { memberOf, mostSpecificTraits } from '../model/members';
import type { Trait } from '../model/trait';
import { lineage, type Type } from '../model/type';
import type { Key } from '../support/reflection';
import { writtenFieldsOf } from '../support/written-fields';

/** The traits whose field initializers run when a class is constructed. */
export function constructedWith(type: Type): Trait[] {
  const traits = new Set<Trait>();
  const types = new Set(lineage(type));
  for (const owner of types) {
    if (owner.trait) traits.add(owner.trait);
    for (const source of sourcesOf(owner)) lineage(source.type).forEach((one) => types.add(one));
  }
  return [...traits];
}

/** The fewest traits that a class from `mixin` has to construct to get all its fields. */
export function sourcesOf(type: Type): readonly Trait[] {
  const { mixedIn, received } = type;
  if (!mixedIn || !received) return [];
  if (received.sources) return received.sources;
  const done = new Set(constructedWith(lineage(type)[1]));
  const sources = received.peers.toReversed().filter((trait) => {
    if (done.has(trait)) return false;
    for (const one of constructedWith(trait.type)) done.add(one);
    return true;
  });
  return (received.sources = sources.reverse());
}

export function declaresField({ token }: Type, key: Key): boolean {
  return !!token && writtenFieldsOf(token).initial.has(key);
}

/** Whether the source of the trait, or of one that is constructed with it, shows the field. */
export function isWrittenIn(trait: Trait, key: Key): boolean {
  return constructedWith(trait.type).some(({ type }) => declaresField(type, key));
}

/** Who set a field that no trait's source shows, as one with a computed key. */
function presumedWriters(
  key: Key,
  holders: readonly Trait[],
  inherited: readonly Trait[],
): Trait[] {
  const [first = [], ...others] = holders.map(({ type }) => constructedWith(type));
  if (first.some((trait) => inherited.includes(trait))) return [];
  const common = first.find((trait) => others.every((traits) => traits.includes(trait)));
  return common ? [common] : [...holders];
}

/**
 * The most specific traits that provide a key, as a field or a method. `holders` are the sources
 * whose construction gave it, and `isInherited` says whether the base's did. `changers` were seen to
 * change it, though their source does not show that.
 */
export function fieldProviders(
  type: Type,
  key: Key,
  holders: readonly Trait[],
  isInherited: boolean,
  changers: readonly Trait[] = [],
): Trait[] {
  const ofBase = constructedWith(lineage(type)[1]);
  const writers = (traits: readonly Trait[]): Trait[] =>
    traits.filter((trait) => declaresField(trait.type, key));
  const writersIn = ({ type: holder }: Trait): Trait[] => writers(constructedWith(holder));
  const unexplained = holders.filter((holder) => !isWrittenIn(holder, key));
  const candidates = [
    ...holders.flatMap(writersIn),
    ...writers(ofBase),
    ...changers,
    ...presumedWriters(key, unexplained, isInherited ? ofBase : []),
  ];
  return mostSpecificTraits(
    type.received!.peers.filter((peer) => candidates.includes(peer) || peer.provides.includes(key)),
  );
}

/** The classes between a type and its ancestor, the type included. */
export function classesBelow(ancestor: Type, type: Type): Type[] {
  const chain = lineage(type);
  return chain.slice(0, Math.max(0, chain.indexOf(ancestor)));
}

/** Whether a method or an accessor further down takes the place of an ancestor's field. */
export function isOverridden(ancestor: Type, type: Type, key: Key): boolean {
  return classesBelow(ancestor, type).some(({ token, proto }) => token && memberOf(proto, key));
}
