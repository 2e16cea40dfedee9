import { forgottenRequired, unknownHeir } from '../errors/reviews';
import type { Trait } from '../model/trait';
import { lineage, type Type } from '../model/type';
import { declaredOn } from '../registry/store';
import { state } from '../state';
import type { Warning } from './review';

/** A static field with no value looks like a contract to the compiler, and is nothing at run time. */
export function warningsOn(trait: Trait): Warning[] {
  const owner = trait.type.token!;
  return Reflect.ownKeys(owner).flatMap((key) => {
    const { value, writable } = Object.getOwnPropertyDescriptor(owner, key)!;
    return writable && value === undefined ? forgottenRequired(trait, key) : [];
  });
}

/** No run-time trace leads from `mixin(…)` to its subclass, until that is named or constructed. */
export function warningsOnMixins(known: readonly Type[]): Warning[] {
  const traits = state.traits.items().map(({ type }) => type);
  const made = state.typesWithOwnerList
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
