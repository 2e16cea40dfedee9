import { sideOf } from '../../resolve/sides';
import { requireArity, toArguments, toSide } from '../input/readers';
import type { Side, TraitClass, TraitIn, TraitLike, TypeLike } from '../typing/patterns';

/**
 * Says whether a type has a trait, by returning the side that it is on: `Can(Trait)` or
 * `Cannot(Trait)`. For a relation, pass one type for each position.
 *
 * @example
 * traitOf(Fly, Duck) === Can(Fly); // true
 * traitOf(Fly, Dog).positive; // false
 */
export function traitOf<T extends TraitLike>(
  trait: T,
  ...types: TypeLike[]
): Side<Extract<TraitIn<T>, TraitClass>>;
export function traitOf(trait: unknown, ...types: unknown[]): unknown {
  const { definition } = toSide(trait, 'traitOf');
  const args = toArguments(types.flat(), 'traitOf');
  requireArity(definition, args, 'traitOf');
  return sideOf(definition, args);
}
