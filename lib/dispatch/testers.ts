import type { Pattern } from '../model/pattern';
import type { AnyFunction } from '../model/type';
import { matches } from '../resolve/matches';
import { shared } from '../runtime/shared';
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

/** The patterns that `hasTrait` was asked about, each with its test from the second time on. */
export const testers = shared('testers', () => new WeakMap<Pattern, AnyFunction | undefined>());

export function testerOf(pattern: Pattern): AnyFunction {
  let test = testers.get(pattern);
  if (!test) {
    test = new Dispatcher('hasTrait', {
      name: () => `hasTrait(value, ${pattern})`,
      resolve: (args) => ANSWERS[+matches(pattern, args)],
    }).entry;
    testers.set(pattern, test);
    if (pattern.kind === 'side') cacheTest(pattern, test);
  }
  return test;
}

export function cacheTest(owner: object, test: AnyFunction): void {
  Reflect.defineProperty(owner, '~tester', { value: { owner, test }, configurable: true });
}
