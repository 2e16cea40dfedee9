// What a class received from its traits, as verbose mode shows it.
import { memberOf } from '../../model/members';
import type { Trait } from '../../model/trait';
import { lineage, writtenClass, type Type } from '../../model/type';
import {
  classesBelow,
  constructedWith,
  declaresField,
  fieldProviders,
  sourcesOf,
} from '../../resolve/fields';
import { hasOwnMember, originOf } from '../../resolve/members';
import { access } from '../../support/print';
import type { Key } from '../../support/reflection';
import { commas } from '../../support/text';
import { writtenFieldsOf } from '../../support/written-fields';

/** What `mixin` made has no name in reports, and the class that extends it may not exist yet. */
export function showHeir(type: Type): string {
  return type.mixedIn && !type.isReified ? '🔹' : `${type}`;
}

function line(member: string, source: string, overridden: readonly unknown[]): string {
  return `${member} = ${source}${overridden[0] ? `   // overrides ${commas(overridden.map((one) => `${one}'s`))}` : ''}`;
}

function names(traits: readonly Trait[]): string[] {
  return traits.map(({ name }) => name);
}

function inheritedFrom(receiver: Type, key: Key): string[] {
  const [, parent] = lineage(receiver);
  const [holder, providers] = originOf(parent, key);
  if (providers) return names(providers);
  const writer = holder ?? lineage(parent).find((owner) => declaresField(owner, key));
  return writer ? [`${writtenClass(writer, parent)}`] : [];
}

/** `heir` is the receiver itself, or the class that extends `mixin(…)`. */
export function showReceived(receiver: Type, heir = receiver): string[] {
  if (!receiver.received) return [];
  const { traits, peers, copies } = receiver.received;
  const name = showHeir(heir);
  const sources = sourcesOf(receiver);
  const fields = sources
    .flatMap(({ type }) => constructedWith(type).reverse())
    .flatMap(({ type }) => [...writtenFieldsOf(type.token!).initial] as Key[]);
  const keys = new Set([
    ...traits.flatMap(({ provides }) => provides),
    ...copies.keys(),
    ...fields,
  ]);
  return [...keys].flatMap((key) => {
    const offering = peers.filter(
      (trait) =>
        trait.provides.includes(key) || (fields.includes(key) && declaresField(trait.type, key)),
    );
    const definer = [...classesBelow(receiver, heir), receiver].find(
      (owner) => hasOwnMember(owner, key) || (owner !== receiver && declaresField(owner, key)),
    );
    const holders = sources.filter(({ type }) =>
      constructedWith(type).some((one) => offering.includes(one)),
    );
    const providers = fields.includes(key)
      ? fieldProviders(receiver, key, holders, false)
      : copies.get(key)?.providers;
    const [first, second] = providers ?? [];
    const isField = definer ? !memberOf(definer.proto, key) : !first?.provides.includes(key);
    const member = `${name}${isField ? '' : '.prototype'}${access(key)}`;
    if (definer)
      return offering[0]
        ? line(member, definer === heir ? 'its own' : `${definer}'s`, names(offering))
        : [];
    if (!first) return [];
    if (second)
      return line(
        member,
        `a conflict of ${commas(names(providers!))}, unless the class defines it`,
        [],
      );
    const beaten = [...names(offering), ...inheritedFrom(receiver, key)].filter(
      (other) => other !== first.name,
    );
    const source = isField ? `new ${first.name}()` : `${first.name}.prototype`;
    return line(member, source + access(key), [...new Set(beaten)]);
  });
}
