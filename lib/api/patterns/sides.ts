import type { Side as SideNode } from '../../model/trait';
import { state } from '../../state';
import { toSide } from '../input/readers';
import type { Covered, Formula, RuledOut, Side, TraitClass, TraitLike } from '../typing/patterns';

export type Opposite<T> =
  T extends Side<infer Trait, infer Positive>
    ? Side<Trait, Positive extends true ? false : true>
    : T extends TraitClass
      ? Side<T, false>
      : Formula<unknown, RuledOut<T>, Covered<T>>;

// Inferring from the place of the call would strip a generic trait of its statics and its prototype.
type Settled<S> = S extends infer Same ? Same : never;

/** The type of `Positive`, `Can`, `Has` and `Is`. */
export interface PositiveFn {
  /**
   * The positive side of a trait. A side is returned as it is.
   *
   * @example assignTo(Duck, Can(Fly));
   */
  <T extends TraitLike>(trait: T): Settled<T extends TraitClass ? Side<T, true> : T>;
}

/** The type of `Negative`, `Cannot`, `No` and `IsNot`. */
export interface NegativeFn {
  /**
   * The negative side of a trait, or the opposite of a side.
   *
   * @example assignTo(Penguin, Cannot(Fly));
   */
  <T extends TraitLike>(trait: T): Opposite<T>;
}

/** Lets a function stand for a side in the option `side`, whichever copy reads that. */
export function sideWord(isPositive: boolean, word: object): object {
  state.sideWords.set(word, isPositive);
  return word;
}

/** A trait's positive side. `Positive`, `Can`, `Has` and `Is` are one function. */
export const Positive = sideWord(true, function positive(trait: unknown): SideNode {
  return toSide(trait, 'Can(…)');
}) as unknown as PositiveFn;

/** A trait's negative side. `Negative`, `Cannot`, `No` and `IsNot` are one function. */
export const Negative = sideWord(false, function negative(trait: unknown): SideNode {
  return toSide(trait, 'Cannot(…)').opposite;
}) as unknown as NegativeFn;
