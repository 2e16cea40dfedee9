import { MethodOf, type Pattern as PatternNode } from '../../model/pattern';
import { matchesHasMethod } from '../../resolve/has-method';
import { toCallable } from '../input/readers';
import type { AnyFunction } from '../typing/basics';
import type { Pattern } from '../typing/patterns';

/**
 * The type of `HasMethod`.
 *
 * @example const acceptedBy: HasMethodFn = HasMethod;
 */
export interface HasMethodFn {
  /**
   * A pattern for the types that some method of a trait function or a contract takes as its first
   * argument.
   *
   * @example
   * greet.when([Dog], () => 'good dog');
   * hasTrait(new Dog(), HasMethod(greet)); // true
   */
  (fn: AnyFunction): Pattern;
}

/**
 * A pattern for the types that some method of a trait function or a contract takes as its first
 * argument.
 *
 * @example
 * greet.when([Dog], () => 'good dog');
 * hasTrait(new Dog(), HasMethod(greet)); // true
 */
export const HasMethod = function methodOf(fn: unknown): PatternNode {
  const callable = toCallable(fn, 'HasMethod(…)');
  return (callable.hasMethod ??= new MethodOf(callable, matchesHasMethod));
} as unknown as HasMethodFn;
