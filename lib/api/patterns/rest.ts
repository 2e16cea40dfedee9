import { Compound } from '../../model/pattern';
import { toPattern } from '../input/readers';
import type { Matched, Matchable, RestPattern, RuledOut } from '../typing/patterns';
import type { NoPredicate } from '../typing/predicates';

/**
 * A pattern that goes last in a method's list. It matches if all the remaining arguments match
 * the given pattern, or if there are none.
 *
 * @example
 * greet.when([Rest(String)], (...names) => `hello, ${names.join(' and ')}`);
 * greet('Ada', 'Grace'); // 'hello, Ada and Grace'
 */
export function Rest<const P extends Matchable, Result = unknown>(
  pattern: P & NoPredicate<Result>,
): RestPattern<Matched<P>, RuledOut<P>>;
export function Rest(pattern: unknown): unknown {
  return new Compound('Rest', [toPattern(pattern, 'Rest(…)')]);
}
