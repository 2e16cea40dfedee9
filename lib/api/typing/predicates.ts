// A predicate is a `Function`, as every class is, so only what a call returns tells it from a pattern.
// That is inferred, as `Result`, and not read off the pattern's type: a conditional type would stay
// undecided, and so fail, in a user's generic function.
import type { Constructor, Problem } from './basics';
import type { PatternLike } from './patterns';

type Giving<Result> = ((...args: never) => Result) | PatternLike;

type Verdict<Result> = [Result] extends [never]
  ? unknown
  : unknown extends Result
    ? unknown
    : [Result] extends [boolean]
      ? // `Boolean` is a class too.
        | Problem<'a predicate is no pattern: test the value in the body of a method'>
        | Constructor<unknown>
      : unknown;

/** Holds of every pattern but a function that returns a boolean. */
export type NoPredicate<Result> = Giving<Result> & NoInfer<Verdict<Result>>;

/** The same for each item of a list. */
export type NoPredicates<Results> = { [I in keyof Results]: Giving<Results[I]> } & NoInfer<{
  [I in keyof Results]: Verdict<Results[I]>;
}>;
