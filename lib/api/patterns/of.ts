import { testOfContents } from '../../dispatch/contents';
import { Compound, type Pattern as PatternNode } from '../../model/pattern';
import type { Argument } from '../../resolve/argument';
import { matchesOf } from '../../resolve/contents';
import { toPattern, toType } from '../input/readers';
import type { AnyClass } from '../typing/basics';
import type { Instance, Matched, Pattern, Matchable } from '../typing/patterns';
import type { NoPredicate } from '../typing/predicates';

type Container<C, Content> = C extends ArrayConstructor
  ? Content[]
  : C extends SetConstructor
    ? Set<Content>
    : C extends MapConstructor
      ? Map<unknown, Content>
      : Instance<C>;

/**
 * The type of `Of`.
 *
 * @example const containerOf: OfFn = Of;
 */
export interface OfFn {
  /**
   * A pattern for a container whose contents all match the given pattern. An empty container
   * matches too.
   *
   * @example
   * hasTrait([1, 2], Of(Array, Number)); // true
   * hasTrait([1, 'two'], Of(Array, Number)); // false
   */
  <C extends AnyClass, const P extends Matchable, Result = unknown>(
    container: C,
    contents: P & NoPredicate<Result>,
  ): Pattern<Container<C, Matched<P>>>;
}

/**
 * A pattern for a container whose contents all match the given pattern. An empty container matches
 * too.
 *
 * @example
 * hasTrait([1, 2], Of(Array, Number)); // true
 * hasTrait([1, 'two'], Of(Array, Number)); // false
 */
export const Of = function of(container: unknown, contents: unknown): PatternNode {
  const parts = [toType(container, 'Of(…)'), toPattern(contents, 'Of(…)')];
  return new Compound('Of', parts, (pattern, argument: Argument) =>
    matchesOf(pattern, argument, testOfContents),
  );
} as unknown as OfFn;
