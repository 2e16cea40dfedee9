import type { Side as SideNode } from '../../model/trait';
import { sideOf } from '../../resolve/sides';
import { requireArity, toArguments, toSide } from '../input/readers';
import type { Side, TraitClass, TraitIn, TraitLike, TypeLike } from '../typing/patterns';

/**
 * The type of `traitOf`.
 *
 * @example const sideOf: TraitOfFn = traitOf;
 */
export interface TraitOfFn {
  /**
   * Says whether a type has a trait, by returning the side that it is on: `Can(Trait)` or
   * `Cannot(Trait)`. For a relation, pass one type for each position.
   *
   * @example
   * traitOf(Fly, Duck) === Can(Fly); // true
   * traitOf(Fly, Dog).positive; // false
   */
  <T extends TraitLike>(trait: T, ...types: TypeLike[]): Side<Extract<TraitIn<T>, TraitClass>>;
}

/**
 * Says whether a type has a trait, by returning the side that it is on: `Can(Trait)` or
 * `Cannot(Trait)`. For a relation, pass one type for each position.
 *
 * @example
 * traitOf(Fly, Duck) === Can(Fly); // true
 * traitOf(Fly, Dog).positive; // false
 */
export const traitOf = function traitOf(trait: unknown, ...types: unknown[]): SideNode {
  const { definition } = toSide(trait, 'traitOf');
  const args = toArguments(types.flat(), 'traitOf');
  requireArity(definition, args, 'traitOf');
  return sideOf(definition, args);
} as unknown as TraitOfFn;
