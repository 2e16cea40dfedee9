import { isSource, resolveContract } from '../../resolve/implementations';
import { bestMethods } from '../../resolve/methods';
import { toCallable, toSupposed } from '../input/readers';
import type { Matchable } from '../typing/patterns';

/**
 * Whether a trait function or a contract would find a method for arguments of these types or
 * patterns. It is false if the call would be ambiguous.
 *
 * @example
 * hasMethod(Fly.fly, Duck); // true
 * hasMethod(Fly.fly, Dog); // false
 */
export function hasMethod(fn: (...args: never[]) => unknown, ...types: Matchable[]): boolean {
  const callable = toCallable(fn, 'hasMethod');
  const args = toSupposed(types, 'hasMethod');
  return callable.kind === 'contract'
    ? isSource(resolveContract(callable, args))
    : bestMethods(callable, args).length === 1;
}
