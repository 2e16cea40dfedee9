import type { Callable } from '../../model/declarations';
import { MethodOf, type Pattern as PatternNode } from '../../model/pattern';
import { toCallable } from '../input/readers';
import type { AnyFunction } from '../typing/basics';
import type { Pattern } from '../typing/patterns';

/** The type of `HasMethod`. */
export interface HasMethodFn {
  /** Matches the types for which a trait function or a contract has a method. */
  (fn: AnyFunction): Pattern;
}

/** The `HasMethod` pattern of each function that has one. */
export const methodPatterns = new WeakMap<Callable, MethodOf>();

/** Matches the types that a function has a method for, as its first argument. */
export const HasMethod = function methodOf(fn: unknown): PatternNode {
  const callable = toCallable(fn, 'HasMethod(…)');
  if (!methodPatterns.has(callable)) methodPatterns.set(callable, new MethodOf(callable));
  return methodPatterns.get(callable)!;
} as unknown as HasMethodFn;
