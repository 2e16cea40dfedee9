import { Compound, type Pattern as PatternNode } from '../../model/pattern';
import { toPattern } from '../input/readers';
import type { Matched, Matchable, RestPattern, RuledOut } from '../typing/patterns';
import type { NoPredicate } from '../typing/predicates';

/**
 * The type of `Rest`.
 *
 * @example const remaining: RestFn = Rest;
 */
export interface RestFn {
  /**
   * A pattern that goes last in a method's list. It matches if all the remaining arguments match
   * the given pattern, or if there are none.
   *
   * @example
   * greet.when([Rest(String)], (...names) => `hello, ${names.join(' and ')}`);
   * greet('Ada', 'Grace'); // 'hello, Ada and Grace'
   */
  <const P extends Matchable, Result = unknown>(
    pattern: P & NoPredicate<Result>,
  ): RestPattern<Matched<P>, RuledOut<P>>;
}

/**
 * A pattern that goes last in a method's list. It matches if all the remaining arguments match the
 * given pattern, or if there are none.
 *
 * @example
 * greet.when([Rest(String)], (...names) => `hello, ${names.join(' and ')}`);
 * greet('Ada', 'Grace'); // 'hello, Ada and Grace'
 */
export const Rest = function rest(pattern: unknown): PatternNode {
  return new Compound('Rest', [toPattern(pattern, 'Rest(…)')]);
} as unknown as RestFn;
