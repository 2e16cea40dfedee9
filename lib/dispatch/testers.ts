import type { Pattern } from '../model/pattern';
import type { AnyFunction } from '../model/type';
import { matches } from '../resolve/matches';
import { state } from '../runtime/shared';
import { Dispatcher } from './dispatcher';
import type { Target } from './selector';

export const ANSWERS = [false, true].map((constant): Target => ({ run: () => constant, constant }));

/**
 * Kept on a trait or a side, where V8 reads it as a constant, which it would not under a symbol.
 * Subclasses inherit it.
 */
export interface CachedTest {
  readonly owner: object;
  readonly test: AnyFunction;
}

export function testerOf(pattern: Pattern): AnyFunction {
  let test = state.testers.get(pattern);
  if (!test) {
    const dispatcher = new Dispatcher('hasTrait');
    dispatcher.selector = {
      name: () => `hasTrait(value, ${pattern})`,
      positions: () => [0],
      resolve: (args) => ANSWERS[+matches(pattern, args)],
    };
    state.testers.set(pattern, (test = dispatcher.entry));
    if (pattern.kind === 'side') cacheTest(pattern, test);
  }
  return test;
}

export function cacheTest(owner: object, test: AnyFunction): void {
  Reflect.defineProperty(owner, '~tester', { value: { owner, test }, configurable: true });
}
