import { testerOf, type CachedTest } from '../dispatch/testers';
import { ofValue } from '../resolve/argument';
import { matches } from '../resolve/matches';
import { state } from '../state';
import { toPattern } from './input/readers';
import type { Matchable, Matched } from './typing/patterns';
import type { NoPredicate } from './typing/predicates';

/**
 * Marks a value of type `V` that passed a test. No `V` has the mark already, not even after a test
 * for a trait that looks the same to the compiler, so the false branch never becomes `never`.
 */
export interface Tested<V> {
  readonly '~tested': V;
}

// `null` and `undefined` cannot carry a mark, so narrowing would wrongly rule them out.
type Nullable<P> =
  null extends Matched<P> ? unknown : undefined extends Matched<P> ? unknown : never;

/** The type of `hasTrait`. */
export interface HasTraitFn {
  /** Whether a value is on a negative side, or matches a pattern that says nothing of its shape. */
  <const P extends Matchable, Result = unknown>(
    value: unknown,
    pattern: P & NoPredicate<Result> & NoInfer<Nullable<P>>,
  ): boolean;
  /**
   * Whether a value has a trait or matches a pattern. Narrows it to the trait's abstract members.
   *
   * @example if (hasTrait(animal, Fly)) Fly.liftoff(animal);
   */
  <V, const P extends Matchable, Result = unknown>(
    value: V,
    trait: P & NoPredicate<Result>,
  ): value is V & Matched<P> & Tested<V>;
}

/** Whether a value has a trait, or matches any other pattern. */
export const hasTrait = function hasTrait(value: unknown, pattern: unknown): unknown {
  // Optional chaining here would keep V8 from inlining the test.
  if (pattern !== undefined && pattern !== null) {
    const cached = (pattern as { '~tester'?: CachedTest })['~tester'];
    if (cached !== undefined && cached.owner === pattern) return cached.test(value);
  }
  const node = toPattern(pattern, 'hasTrait');
  // A pattern that is built anew for each call would never repay a dispatcher.
  if (state.testers.has(node)) return testerOf(node)(value);
  state.testers.set(node, undefined);
  return matches(node, [ofValue(value)]);
} as unknown as HasTraitFn;
