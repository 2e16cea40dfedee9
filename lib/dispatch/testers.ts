import { toPattern } from '../api/input/readers';
import type { Pattern } from '../model/pattern';
import type { Trait } from '../model/trait';
import type { AnyFunction } from '../model/type';
import { matches } from '../resolve/matches';
import { ofValue } from '../resolve/argument';
import { Dispatcher } from './dispatcher';
import type { Target } from './selector';

const ANSWERS = [false, true].map((constant): Target => ({ run: () => constant, constant }));
const ordinaryHasInstance = Function.prototype[Symbol.hasInstance];

/**
 * Kept on a trait or a side, where V8 reads it as a constant, which it would not under a symbol.
 * Subclasses inherit it.
 */
interface CachedTest {
  readonly owner: object;
  readonly test: AnyFunction;
}

const askedOnce = new WeakSet<Pattern>();
const testers = new WeakMap<Pattern, AnyFunction>();

function testerOf(pattern: Pattern): AnyFunction {
  let test = testers.get(pattern);
  if (!test) {
    const dispatcher = new Dispatcher('hasTrait');
    dispatcher.selector = {
      name: () => `hasTrait(value, ${pattern})`,
      positions: () => [0],
      resolve: (args) => ANSWERS[+matches(pattern, args)],
    };
    testers.set(pattern, (test = dispatcher.entry));
    if (pattern.kind === 'side') cacheTest(pattern, test);
  }
  return test;
}

function cacheTest(owner: object, test: AnyFunction): void {
  Reflect.defineProperty(owner, '~tester', { value: { owner, test }, configurable: true });
}

export function hasTrait(value: unknown, pattern: unknown): unknown {
  // Optional chaining here would keep V8 from inlining the test.
  if (pattern !== undefined && pattern !== null) {
    const cached = (pattern as { '~tester'?: CachedTest })['~tester'];
    if (cached !== undefined && cached.owner === pattern) return cached.test(value);
  }
  const node = toPattern(pattern, 'hasTrait');
  // A pattern that is built anew for each call would never repay a dispatcher.
  if (askedOnce.has(node)) return testerOf(node)(value);
  askedOnce.add(node);
  return matches(node, [ofValue(value)]);
}

/** Makes `value instanceof Trait` ask the resolver. */
export function installInstanceOf({ type, positive, arity }: Trait): void {
  const owner = type.token!;
  const test = arity === 1 ? testerOf(positive) : (value: unknown) => hasTrait(value, positive);
  cacheTest(owner, test);
  Object.defineProperty(owner, Symbol.hasInstance, {
    configurable: true,
    value(this: object, value: unknown): unknown {
      // A plain class that extends the trait inherits this method, and is no trait.
      return this === owner ? test(value) : ordinaryHasInstance.call(this, value);
    },
  });
}
