import { MethodOf, type Pattern as PatternNode } from '../../model/pattern';
import { matchesHasMethod } from '../../resolve/has-method';
import { toCallable } from '../input/readers';
import type { AnyFunction } from '../typing/basics';
import type { Pattern } from '../typing/patterns';

/** The type of `HasMethod`. */
export interface HasMethodFn {
  /** Matches the types for which a trait function or a contract has a method. */
  (fn: AnyFunction): Pattern;
}

/** Matches the types that a function has a method for, as its first argument. */
export const HasMethod = function methodOf(fn: unknown): PatternNode {
  const callable = toCallable(fn, 'HasMethod(…)');
  return (callable.hasMethod ??= new MethodOf(callable, matchesHasMethod));
} as unknown as HasMethodFn;
