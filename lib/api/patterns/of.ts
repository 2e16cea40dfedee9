import { testOfContents } from '../../dispatch/contents';
import { Compound, type Pattern as PatternNode } from '../../model/pattern';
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

/** The type of `Of`. */
export interface OfFn {
  /**
   * Matches a container all of whose contents match the pattern.
   *
   * @example sum.when([Of(Array, Number)], (numbers) => numbers.reduce((a, b) => a + b, 0));
   */
  <C extends AnyClass, const P extends Matchable, Result = unknown>(
    container: C,
    contents: P & NoPredicate<Result>,
  ): Pattern<Container<C, Matched<P>>>;
}

/** Matches a container all of whose contents match the pattern. */
export const Of = function of(container: unknown, contents: unknown): PatternNode {
  const parts = [toType(container, 'Of(…)'), toPattern(contents, 'Of(…)')];
  return new Compound('Of', parts, (pattern, argument) =>
    matchesOf(pattern, argument, testOfContents),
  );
} as unknown as OfFn;
