import type { Side as SideNode } from '../model/trait';
import { sideOf } from '../resolve/sides';
import { requireArity, toArguments, toSide } from './input/readers';
import type { Side, TraitClass, TraitIn, TraitLike, TypeLike } from './typing/patterns';

/** The type of `traitOf`. */
export interface TraitOfFn {
  /**
   * The side of a trait that a type is on. A relation takes one type for each position.
   *
   * @example traitOf(Fly, Duck) === Can(Fly);
   */
  <T extends TraitLike>(trait: T, ...types: TypeLike[]): Side<Extract<TraitIn<T>, TraitClass>>;
}

/** The side of a trait that a type is on. */
export const traitOf = function traitOf(trait: unknown, ...types: unknown[]): SideNode {
  const { definition } = toSide(trait, 'traitOf');
  const args = toArguments(types.flat(), 'traitOf');
  requireArity(definition, args, 'traitOf');
  return sideOf(definition, args);
} as unknown as TraitOfFn;
