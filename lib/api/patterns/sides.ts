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
 * The positive side of a trait: the types that have it. `Can`, `Has`, `Is` and `Positive` are the
 * same function, so use the one that reads best. Given a side, it returns that side.
 *
 * @example
 * assignTo(Dog, Can(Swim));
 * greet.when([Has(Sized)], (items) => `hello, all ${Sized.size(items)} of you`);
 * Is(Primitive) === Positive(Primitive); // true
 */
export function Positive<T extends TraitLike>(
  trait: T,
): Settled<T extends TraitClass ? Side<T, true> : T>;
export function Positive(trait: unknown): unknown {
  return toSide(trait, 'Can(…)');
}
sideWords.set(Positive, true);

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
export function Negative<T extends TraitLike>(trait: T): Opposite<T>;
export function Negative(trait: unknown): unknown {
  return toSide(trait, 'Cannot(…)').opposite;
}
sideWords.set(Negative, false);
