import { MethodOf } from '../../model/pattern';
import { matchesHasMethod } from '../../resolve/has-method';
import { toCallable } from '../input/readers';
import type { AnyFunction } from '../typing/basics';
import type { Pattern } from '../typing/patterns';

/**
 * A pattern for the types that some method of a trait function or a contract takes as its first
 * argument.
 *
 * @example
 * greet.when([Dog], () => 'good dog');
 * hasTrait(new Dog(), HasMethod(greet)); // true
 */
export function HasMethod(fn: AnyFunction): Pattern;
export function HasMethod(fn: unknown): unknown {
  const callable = toCallable(fn, 'HasMethod(…)');
  return (callable.hasMethod ??= new MethodOf(callable, matchesHasMethod));
}
