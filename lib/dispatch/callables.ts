import { callableName } from '../model/contract';
import type { Callable } from '../model/declarations';
import type { AnyFunction } from '../model/type';
import type { Argument } from '../resolve/argument';
import { shared } from '../runtime/shared';
import { Dispatcher } from './dispatcher';
import type { Target } from './selector';

/** By the functions that users call. */
export const callables = shared('callables', () => new WeakMap<object, Callable>());
export const dispatchers = shared('dispatchers', () => new WeakMap<Callable, Dispatcher>());

/**
 * Makes the function that users call. `describe` declares what that function is. The caller brings
 * `targetOf`, so that a bundle with contracts alone has no code for methods.
 */
export function createCallable<T extends Callable>(
  name: string,
  targetOf: (callable: T, args: Argument[]) => Target,
  describe: (fn: AnyFunction) => T,
): T {
  const dispatcher = new Dispatcher(name);
  const callable = describe(dispatcher.entry);
  dispatcher.selector = {
    callable,
    name: () => callableName(callable),
    resolve: (args) => targetOf(callable, args),
  };
  callables.set(callable.fn, callable);
  dispatchers.set(callable, dispatcher);
  return callable;
}
