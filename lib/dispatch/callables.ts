import type { Callable } from '../model/declarations';
import type { AnyFunction } from '../model/type';
import { state } from '../runtime/shared';
import { Dispatcher } from './dispatcher';
import { selectorFor } from './selector';

/** Makes the function that users call. `describe` declares what that function is. */
export function createCallable<T extends Callable>(
  name: string,
  describe: (fn: AnyFunction) => T,
): T {
  const dispatcher = new Dispatcher(name);
  const callable = describe(dispatcher.entry);
  dispatcher.selector = selectorFor(callable);
  state.callables.set(callable.fn, callable);
  state.dispatchers.set(callable, dispatcher);
  return callable;
}
