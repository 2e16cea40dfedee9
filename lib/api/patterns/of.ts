import { testOfContents } from '../../dispatch/contents';
import { Compound } from '../../model/pattern';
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
 * A pattern for a container whose contents all match the given pattern. An empty container
 * matches too.
 *
 * @example
 * hasTrait([1, 2], Of(Array, Number)); // true
 * hasTrait([1, 'two'], Of(Array, Number)); // false
 */
export function Of<C extends AnyClass, const P extends Matchable, Result = unknown>(
  container: C,
  contents: P & NoPredicate<Result>,
): Pattern<Container<C, Matched<P>>>;
export function Of(container: unknown, contents: unknown): unknown {
  const parts = [toType(container, 'Of(…)'), toPattern(contents, 'Of(…)')];
  return new Compound('Of', parts, (pattern, argument: Argument) =>
    matchesOf(pattern, argument, testOfContents),
  );
}
