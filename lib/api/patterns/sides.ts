import type { Side as SideNode } from '../../model/trait';
import { sideWords, toSide } from '../input/readers';
import type { Covered, Formula, RuledOut, Side, TraitClass, TraitLike } from '../typing/patterns';

export type Opposite<T> =
  T extends Side<infer Trait, infer Positive>
    ? Side<Trait, Positive extends true ? false : true>
    : T extends TraitClass
      ? Side<T, false>
      : Formula<unknown, RuledOut<T>, Covered<T>>;

// Inferring from the place of the call would strip a generic trait of its statics and its prototype.
type Settled<S> = S extends infer Same ? Same : never;

/**
 * The type of `Positive`, `Can`, `Has` and `Is`.
 *
 * @example const Does: PositiveFn = Can;
 */
export interface PositiveFn {
  /**
   * The positive side of a trait: the types that have it. `Can`, `Has`, `Is` and `Positive` are the
   * same function, so use the one that reads best. Given a side, it returns that side.
   *
   * @example
   * assignTo(Dog, Can(Swim));
   * greet.when([Has(Sized)], (items) => `hello, all ${Sized.size(items)} of you`);
   * Is(Primitive) === Positive(Primitive); // true
   */
  <T extends TraitLike>(trait: T): Settled<T extends TraitClass ? Side<T, true> : T>;
}

/**
 * The type of `Negative`, `Cannot`, `No` and `IsNot`.
 *
 * @example const Lacks: NegativeFn = Cannot;
 */
export interface NegativeFn {
  /**
   * The negative side of a trait: the types that do not have it. `Cannot`, `No`, `IsNot` and
   * `Negative` are the same function, so use the one that reads best. Given a side, it returns the
   * opposite side.
   *
   * @example
   * assignTo(Penguin, Cannot(Fly));
   * hasTrait([], IsNot(Primitive)); // true
   * No(Fly) === Negative(Fly); // true
   */
  <T extends TraitLike>(trait: T): Opposite<T>;
}

/** Lets a function stand for a side in the option `side`, whichever copy reads that. */
export function sideWord(isPositive: boolean, word: object): object {
  sideWords.set(word, isPositive);
  return word;
}

/**
 * The positive side of a trait: the types that have it. `Can`, `Has`, `Is` and `Positive` are the
 * same function, so use the one that reads best. Given a side, it returns that side.
 *
 * @example
 * assignTo(Dog, Can(Swim));
 * greet.when([Has(Sized)], (items) => `hello, all ${Sized.size(items)} of you`);
 * Is(Primitive) === Positive(Primitive); // true
 */
export const Positive = sideWord(true, function positive(trait: unknown): SideNode {
  return toSide(trait, 'Can(…)');
}) as unknown as PositiveFn;

/**
 * The negative side of a trait: the types that do not have it. `Cannot`, `No`, `IsNot` and
 * `Negative` are the same function, so use the one that reads best. Given a side, it returns the
 * opposite side.
 *
 * @example
 * assignTo(Penguin, Cannot(Fly));
 * hasTrait([], IsNot(Primitive)); // true
 * No(Fly) === Negative(Fly); // true
 */
export const Negative = sideWord(false, function negative(trait: unknown): SideNode {
  return toSide(trait, 'Cannot(…)').opposite;
}) as unknown as NegativeFn;
