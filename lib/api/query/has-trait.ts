import { testerOf, testers, type CachedTest } from '../../dispatch/testers';
import { ofValue } from '../../resolve/argument';
import { matches } from '../../resolve/matches';
import { toPattern } from '../input/readers';
import type { Matchable, Matched } from '../typing/patterns';
import type { NoPredicate } from '../typing/predicates';

/**
 * A mark that `hasTrait` adds to the type of a value that passed it. It exists only for the
 * compiler. No `V` has the mark already, not even after a test for a trait that looks the same to
 * the compiler, so the value never becomes `never` in the false branch.
 *
 * @example
 * const pet = new Dog();
 * if (hasTrait(pet, Swim)) pet satisfies Dog & Tested<Dog>;
 */
export interface Tested<V> {
  readonly '~tested': V;
}

// `null` and `undefined` cannot carry a mark, so narrowing would wrongly rule them out.
type Nullable<P> =
  null extends Matched<P> ? unknown : undefined extends Matched<P> ? unknown : never;

/**
 * Whether a value has a trait, or matches any other pattern. It narrows the value's type, so that
 * you can use the trait's instance members. A pattern that says nothing about members, such as a
 * negative side, does not narrow.
 *
 * @example
 * hasTrait(new Duck(), Fly); // true
 * hasTrait([1, 'two'], Of(Array, Number)); // false
 * hasTrait(new Dog(), Cannot(Fly)); // true
 */
export function hasTrait<const P extends Matchable, Result = unknown>(
  value: unknown,
  pattern: P & NoPredicate<Result> & NoInfer<Nullable<P>>,
): boolean;
export function hasTrait<V, const P extends Matchable, Result = unknown>(
  value: V,
  trait: P & NoPredicate<Result>,
): value is V & Matched<P> & Tested<V>;
export function hasTrait(value: unknown, pattern: unknown): unknown {
  // Optional chaining here would keep V8 from inlining the test.
  if (pattern !== undefined && pattern !== null) {
    const cached = (pattern as { '~tester'?: CachedTest })['~tester'];
    if (cached !== undefined && cached.owner === pattern) return cached.test(value);
  }
  const node = toPattern(pattern, 'hasTrait');
  // A pattern that is built anew for each call would never repay a dispatcher.
  if (testers.has(node)) return testerOf(node)(value);
  testers.set(node, undefined);
  return matches(node, [ofValue(value)]);
}
