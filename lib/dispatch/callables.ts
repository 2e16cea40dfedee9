import type { Callable } from '../model/declarations';
import type { AnyFunction } from '../model/type';
import { shared } from '../runtime/shared';
import { Dispatcher } from './dispatcher';
import { selectorFor } from './selector';

/** By the functions that users call. */
export const callables = shared('callables', () => new WeakMap<object, Callable>());
export const dispatchers = shared('dispatchers', () => new WeakMap<Callable, Dispatcher>());

/** Makes the function that users call. `describe` declares what that function is. */
export function createCallable<T extends Callable>(
  name: string,
  describe: (fn: AnyFunction) => T,
): T {
  const dispatcher = new Dispatcher(name);
  const callable = describe(dispatcher.entry);
  dispatcher.selector = selectorFor(callable);
  callables.set(callable.fn, callable);
  dispatchers.set(callable, dispatcher);
  return callable;
}
