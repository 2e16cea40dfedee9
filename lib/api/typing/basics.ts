// Keys that start with `~` exist only for the compiler. They are strings, not unique symbols, so
// that the types of two installed copies fit each other, as their values do.

/** Whatever is no object. */
export type Primitive = string | number | boolean | bigint | symbol | null | undefined | void;

/** Any function. */
export type AnyFunction = (...args: never) => unknown;

/** Any class. No construct signature would do, since none admits a private constructor. */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
export type AnyClass = Function;

/** A class, abstract or not, whose instances are `T`. */
export type Constructor<T> = abstract new (...args: never) => T;

/** Nothing is assignable to it, so the compiler rejects the argument and prints `Message`. */
export interface Problem<Message extends string> {
  readonly '~problem': Message;
}

/** A member's key as a `Problem` spells it. */
export type KeyText<Key> = Key extends string | number ? `${Key}` : 'this member';

/** The first parameter; `unknown` past the end of the list. */
export type Head<Params extends unknown[]> = Params extends [] ? unknown : Params[0];

/** A list without its first element. */
export type Tail<List> = List extends readonly [unknown?, ...infer Others] ? Others : [];
