import type { AnyClass, Primitive } from './basics';

/**
 * A member of the union `Self`, which lets the compiler tell `Self` from `unknown`. You may see it
 * in a compiler error, but you need not write it.
 *
 * @example type Mark = Extract<Self, SelfMark>;
 */
export interface SelfMark {
  readonly '~self'?: true;
}

/**
 * In a contract, stands for the type that implements the trait. A call accepts any value there, and
 * an implementation is checked with its own type there.
 *
 * @example
 * ```@trait class Call { @required static sound: (self: Self) => string; }```
 *
 * ```@trait class Max { @required static max: <T extends Self>(a: T, b: T) => T; }```
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export type Self = {} | null | undefined | SelfMark;

/**
 * In a contract, stands for the implementing class itself. It is the type of the parameter that
 * `args` lists as `ClassOf(Self)`.
 *
 * @example type Parse = <T extends Self>(type: SelfClass<T>, text: string) => T;
 */
export interface SelfClass<T = Self> extends AnyClass {
  readonly prototype: T;
  readonly '~selfClass'?: true;
}

// An index signature, and `any`, have every key without carrying any mark.
type Marked<T, Mark> = T extends unknown
  ? string extends keyof T
    ? never
    : Mark extends keyof T
      ? true
      : never
  : never;

/** What a parameter of type `T` stands for: the implementing value, its class, or neither. */
export type Role<T> =
  true extends Marked<T, '~self'>
    ? 'self'
    : true extends Marked<T, '~selfClass'>
      ? 'class'
      : 'other';

/** The role of each parameter. */
export type Roles<Params> = { [K in keyof Params]-?: Role<Params[K]> };

/** `T` with `X` wherever it says `Self`. */
export type Substitute<T, X> = true extends Mentions<T> ? Replace<T, X> : T;

/**
 * What an implementation for `X` may return, where the contract `F` returns `Result`.
 *
 * `Self | null` is the same type as `Self`, so the two must be treated alike. It is safe to allow
 * `null` for both, as their callers get a `Self`. The callers of `<T extends Self>(x: T) => T` get
 * a `T`, and so the test is of what `F` gives its callers.
 */
export type Returned<F, Result, X> =
  true extends Mentions<Result>
    ? | Replace<Result, X>
      | Replace<Result, X | CanGive<F, Result, null> | CanGive<F, Result, undefined>>
      | Beside<Result>
    : Result;

type CanGive<F, Result, Nothing> = F extends (
  ...args: never[]
) => Replace<Result, object | Exclude<null | undefined, Nothing>>
  ? never
  : Nothing;

// The `false` of `Self | false`.
type Beside<Result> = Role<Result> extends 'self' ? Others<Result> : never;

type Others<T> = T extends null | undefined ? never : object extends T ? never : T;

type Replace<T, X> = Role<T> extends 'self' ? X : ReplaceInside<T, X>;

type ReplaceInside<T, X> = T extends readonly unknown[]
  ? { [K in keyof T]: Substitute<T[K], X> }
  : Role<T> extends 'class'
    ? SelfClass<X>
    : T extends (...args: infer Args) => infer Result
      ? (...args: Extract<Substitute<Args, X>, unknown[]>) => Substitute<Result, X>
      : T extends object
        ? ReplaceInContainer<T, X>
        : T;

type ReplaceInContainer<T, X> =
  T extends Promise<infer V>
    ? Promise<Substitute<V, X>>
    : T extends ReadonlyMap<infer K, infer V>
      ? T extends Map<K, V>
        ? Map<Substitute<K, X>, Substitute<V, X>>
        : ReadonlyMap<Substitute<K, X>, Substitute<V, X>>
      : T extends ReadonlySet<infer V>
        ? T extends Set<V>
          ? Set<Substitute<V, X>>
          : ReadonlySet<Substitute<V, X>>
        : T extends Iterable<infer V>
          ? Iterable<Substitute<V, X>>
          : T extends AsyncIterable<infer V>
            ? AsyncIterable<Substitute<V, X>>
            : { [K in keyof T]: Substitute<T[K], X> };

// Types without `Self` must come through untouched: mapping a class would lose its private members.
// The depth is bounded because types can be recursive.
type Mentions<T, Depth extends unknown[] = []> = [T] extends [Primitive]
  ? false
  : Role<T> extends 'other'
    ? Depth['length'] extends 3
      ? false
      : MentionsInside<T, [...Depth, unknown]>
    : true;

type MentionsInside<T, Depth extends unknown[]> = T extends Primitive
  ? false
  : T extends readonly unknown[]
    ? MentionsIn<T, number, Depth>
    : T extends (...args: infer Args) => infer Result
      ? MentionsIn<Args, number, Depth> | Mentions<Result, Depth>
      : T extends Promise<infer V> | Iterable<infer V> | AsyncIterable<infer V>
        ? Mentions<V, Depth>
        : MentionsIn<T, keyof T, Depth>;

// Key by key, since a union with `unknown` would swallow the mark.
type MentionsIn<T, Key extends keyof T, Depth extends unknown[]> = {
  [K in keyof T]: Mentions<T[K], Depth>;
}[Key];
