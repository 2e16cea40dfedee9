import type { TraitFnMembers } from 'binary-traits';
import type { InitialValue, WithInitialValue } from './initial-values';

/** `1 + 1` is not of type `1`. */
type Widened<T> = T extends number
  ? number
  : T extends string
    ? string
    : T extends bigint
      ? bigint
      : T extends boolean
        ? boolean
        : T;

type Open = WithInitialValue & TraitFnMembers<(a: unknown, b: unknown) => unknown>;

/** The type of `add`, `mul`, `min`, `max`, `and` and `or`. */
export interface Operator extends Open {
  /** Exists only for the compiler. */
  readonly '~folds': 'to an item';
  /** Combines two values of one type. */
  <T>(a: T | InitialValue, b: T): Widened<T>;
  /** Combines two values of one type. */
  <T>(a: T, b: T | InitialValue): Widened<T>;
  /** Combines values of two types, by a method whose result the compiler cannot know. */
  (a: object, b: unknown): unknown;
  /** Combines values of two types, by a method whose result the compiler cannot know. */
  (a: unknown, b: object): unknown;
  /** Never called: `reduce` infers from the last signature, and must learn nothing from it. */
  (this: never, a: unknown, b: unknown): never;
}

/** The type of `push`. */
export interface Push extends Open {
  /** Exists only for the compiler. */
  readonly '~folds': 'to an array';
  /** Leaves the collection as it is. */
  <Items extends unknown[] | Set<unknown> | InitialValue>(items: Items, item: InitialValue): Items;
  /** Appends to an array, or starts one. */
  <T>(items: T[] | InitialValue, item: T): T[];
  /** Adds to a set. */
  <T>(items: Set<T>, item: NoInfer<T>): Set<T>;
  /** Adds to a collection that was given a method. */
  <Collection extends object>(
    collection: Exclude<Collection, readonly unknown[] | ReadonlySet<unknown>>,
    item: unknown,
  ): Collection;
  /** Never called: `reduce` infers from the last signature, and must learn nothing from it. */
  (this: never, a: unknown, b: unknown): never;
}

type Folded<Op, T> = Op extends Push ? T[] : Widened<T>;

// `any` would otherwise take these overloads away from calls that have nothing to do with them.
type Known<T> = 0 extends 1 & T ? never : T;

// The standard `reduce` infers its result from the start value, which here says nothing of it.
declare global {
  interface Array<T> {
    /** Folds from an initial value, which is also the result for an empty array. */
    reduce<Op extends Operator | Push, Start extends InitialValue>(
      op: Op,
      start: Known<Start>,
    ): Folded<Op, T> | InitialValue;
  }
  interface ReadonlyArray<T> {
    /** Folds from an initial value, which is also the result for an empty array. */
    reduce<Op extends Operator | Push, Start extends InitialValue>(
      op: Op,
      start: Known<Start>,
    ): Folded<Op, T> | InitialValue;
  }
}
