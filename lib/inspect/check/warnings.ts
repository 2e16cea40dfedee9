import type { Trait } from '../../model/trait';
import { lineage, type Type } from '../../model/type';
import { listing } from '../../registry/listing';
import { declaredOn } from '../../registry/store';
import { isLive } from '../../support/weak-list';
import { forgottenRequired, unknownHeir, variantsMayDisagree } from '../messages';
import type { Warning } from './review';
import { canTie } from './ties';

/** A static field with no value looks like a contract to the compiler, and is nothing at run time. */
function forgottenContracts(trait: Trait): Warning[] {
  const owner = trait.type.token!;
  return Reflect.ownKeys(owner).flatMap((key) => {
    const { value, writable } = Object.getOwnPropertyDescriptor(owner, key)!;
    return writable && value === undefined ? forgottenRequired(trait, key) : [];
  });
}

function disagreements({ onVariants }: Trait): Warning[] {
  const negatives = onVariants?.items.filter((one) => isLive(one) && !one.side.positive) ?? [];
  return negatives.flatMap((no) => {
    const rivals = onVariants!.rivalsOf(no);
    const { length } = no.params;
    return rivals.flatMap((yes) =>
      yes.side.positive && canTie(yes, no, length, rivals) ? variantsMayDisagree(yes, no) : [],
    );
  });
}

export function warningsOn(trait: Trait): Warning[] {
  return [...forgottenContracts(trait), ...disagreements(trait)];
}

/** No run-time trace leads from `mixin(…)` to its subclass, until that is named or constructed. */
export function warningsOnMixins(known: readonly Type[]): Warning[] {
  const traits = listing.traits.items().map(({ type }) => type);
  const made = listing.typesWithOwnerList
    .items()
    .filter(({ mixedIn, isReified }) => mixedIn && !isReified);
  const extended = new Set(made[0] ? [...known, ...traits].flatMap(lineage) : []);
  const inner = new Set(made.flatMap((type) => lineage(type).slice(1)));
  return made.flatMap((type) => {
    const [request] = declaredOn(type, 'members');
    return request && !extended.has(type) && !inner.has(type)
      ? unknownHeir(type, request.location)
      : [];
  });
}
