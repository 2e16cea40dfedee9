// A predicate is a `Function`, as every class is, so only what a call returns tells it from a pattern.
// That is inferred, as `Result`, and not read off the pattern's type: a conditional type on that would
// stay undecided, and so fail, in a user's generic function.
import type { Constructor, Problem } from './basics';

// A pattern whose own type is conditional would be matched against these tests, but for `NoInfer`.
/** Holds of every pattern but a function that returns a boolean. `Boolean` is a class too. */
export type NoPredicate<Result> =
  0 extends NoInfer<1 & Result>
    ? unknown
    : [NoInfer<Result>] extends [never]
      ? unknown
      : [NoInfer<Result>] extends [boolean]
        ? | (((...args: never) => Result) & Problem<'a predicate is no pattern'>)
          | Constructor<unknown>
        : unknown;

/** The same for each item of a list. */
export type NoPredicates<Results> = { [I in keyof Results]: NoPredicate<Results[I]> };

/** The same for the options of a contract. */
export interface NoPredicateOptions<Results, Result> {
  readonly args?: NoPredicates<Results>;
  readonly returns?: NoPredicate<Result>;
}
