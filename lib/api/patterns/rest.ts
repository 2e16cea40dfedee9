import { Compound, type Pattern as PatternNode } from '../../model/pattern';
import { toPattern } from '../input/readers';
import type { Matched, Matchable, RestPattern, RuledOut } from '../typing/patterns';
import type { NoPredicate } from '../typing/predicates';

/** The type of `Rest`. */
export interface RestFn {
  /**
   * Last in a list of patterns: matches when all the remaining arguments do.
   *
   * @example largest.when([Rest(Number)], (...numbers) => Math.max(...numbers));
   */
  <const P extends Matchable, Result = unknown>(
    pattern: P & NoPredicate<Result>,
  ): RestPattern<Matched<P>, RuledOut<P>>;
}

/** Last in a method's list: matches all remaining arguments. */
export const Rest = function rest(pattern: unknown): PatternNode {
  return new Compound('Rest', [toPattern(pattern, 'Rest(…)')]);
} as unknown as RestFn;
