import { isSource, resolveContract } from '../resolve/implementations';
import { bestMethods } from '../resolve/methods';
import { toCallable, toSupposed } from './input/readers';
import type { Matchable } from './typing/patterns';

/** Whether calling a trait function or contract on values of these types or patterns selects a method. */
export function hasMethod(fn: (...args: never[]) => unknown, ...types: Matchable[]): boolean {
  const callable = toCallable(fn, 'hasMethod');
  const args = toSupposed(types, 'hasMethod');
  return callable.kind === 'contract'
    ? isSource(resolveContract(callable, args))
    : bestMethods(callable, args).length === 1;
}
