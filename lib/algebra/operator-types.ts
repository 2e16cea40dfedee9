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

/**
 * The type of `add`, `mul`, `min`, `max`, `and` and `or`.
 *
 * @example const operators: Operator[] = [add, mul, min, max];
 */
export interface Operator extends Open {
  /** Exists only for the compiler. */
  readonly '~folds': 'to an item';
  // These two have no doc comment, so that a call shows the text of its own operator.
  <T>(a: T | InitialValue, b: T): Widened<T>;
  <T>(a: T, b: T | InitialValue): Widened<T>;
  /**
   * Combines values of two types, by a method that you added. The compiler cannot know its result.
   *
   * @example
   * mul.when([Point, Number], ({ x, y }, n) => new Point(x * n, y * n));
   * mul(new Point(1, 2), 10); // Point { x: 10, y: 20 }
   */
  (a: object, b: unknown): unknown;
  /**
   * Combines values of two types, by a method that you added. The compiler cannot know its result.
   *
   * @example
   * mul.when([Number, Point], (n, { x, y }) => new Point(x * n, y * n));
   * mul(10, new Point(1, 2)); // Point { x: 10, y: 20 }
   */
  (a: unknown, b: object): unknown;
  // Never called: `reduce` infers from the last signature, and must learn nothing from it.
  (this: never, a: unknown, b: unknown): never;
}

/**
 * The type of `push`.
 *
 * @example const append: Push = push;
 */
export interface Push extends Open {
  /** Exists only for the compiler. */
  readonly '~folds': 'to an array';
  /**
   * Given an initial value as the item, returns the collection unchanged.
   *
   * @example push([1], INIT); // [1]
   */
  <Items extends unknown[] | Set<unknown> | InitialValue>(items: Items, item: InitialValue): Items;
  /**
   * Appends an item to an array, in place, and returns the array. Given an initial value, it starts
   * a new array.
   *
   * @example
   * push([1], 2); // [1, 2]
   * push(INIT, 'first'); // ['first']
   */
  <T>(items: T[] | InitialValue, item: T): T[];
  /**
   * Adds an item to a set, in place, and returns the set.
   *
   * @example push(new Set([1]), 2).size; // 2
   */
  <T>(items: Set<T>, item: NoInfer<T>): Set<T>;
  /**
   * Adds an item to another kind of collection, by a method that you added with `push.when`.
   *
   * @example
   * class Stack { items: unknown[] = []; }
   * push.when([Stack], (stack, item) => (stack.items.push(item), stack));
   * push(new Stack(), 1).items; // [1]
   */
  <Collection extends object>(
    collection: Exclude<Collection, readonly unknown[] | ReadonlySet<unknown>>,
    item: unknown,
  ): Collection;
  // Never called: `reduce` infers from the last signature, and must learn nothing from it.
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
