// Keys that start with `~` exist only for the compiler. They are strings, not unique symbols, so
// that the types of two installed copies fit each other, as their values do.

/** Whatever is no object. */
export type Primitive = string | number | boolean | bigint | symbol | null | undefined | void;

/**
 * Any function.
 *
 * @example const callback: AnyFunction = Math.max;
 */
export type AnyFunction = (...args: never) => unknown;

/**
 * Any class. It is `Function`, because no construct signature accepts a private constructor.
 *
 * @example const classes: AnyClass[] = [Duck, Date];
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-function-type
export type AnyClass = Function;

/**
 * A class, abstract or not, whose instances are `T`.
 *
 * @example const species: Constructor<Bird> = Duck;
 */
export type Constructor<T> = abstract new (...args: never) => T;

/**
 * Carries a message into a compiler error. No value has this type, so the compiler rejects the
 * argument and prints `Message`. If you see it in an error, read the message.
 *
 * @example type OnlyText<T> = T extends string ? T : Problem<'must be a string'>;
 */
export interface Problem<Message extends string> {
  readonly '~problem': Message;
}

/** A member's key as a `Problem` spells it. */
export type KeyText<Key> = Key extends string | number ? `${Key}` : 'this member';

/** The first parameter; `unknown` past the end of the list. */
export type Head<Params extends unknown[]> = Params extends [] ? unknown : Params[0];

/** A list without its first element. */
export type Tail<List> = List extends readonly [unknown?, ...infer Others] ? Others : [];
