import { isSource, resolveContract } from '../resolve/implementations';
import { bestMethods } from '../resolve/methods';
import { toArguments, toCallable } from './input/readers';
import type { TypeLike } from './typing/patterns';

/** Whether calling a trait function or contract on values of these types selects a method. */
export function hasMethod(fn: (...args: never[]) => unknown, ...types: TypeLike[]): boolean {
  const callable = toCallable(fn, 'hasMethod');
  const args = toArguments(types, 'hasMethod');
  return callable.kind === 'contract'
    ? isSource(resolveContract(callable, args))
    : bestMethods(callable, args).length === 1;
}
