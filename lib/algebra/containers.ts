/* eslint-disable @typescript-eslint/no-explicit-any -- Only `any` fits an invariant class. */

/**
 * List your generic class here, so that `Functor` and `Monad` give results with the right element
 * type. TypeScript cannot abstract over a generic class, so each one must be listed.
 *
 * @example
 * declare module 'binary-traits/algebra' {
 *   interface Containers<T> { Box: Box<T> }
 * }
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unused-vars
export interface Containers<T> {}

type Name = keyof Containers<unknown>;

type Fitting<X, Key extends Name = Name> = Key extends unknown
  ? X extends Containers<any>[Key]
    ? Key
    : never
  : never;

// A subclass fits its parent's entry too, so an entry that fits both ways comes first.
type Exact<X, Key extends Name> = Key extends unknown
  ? Containers<any>[Key] extends X
    ? Key
    : never
  : never;

type EntryOf<X> = [Exact<X, Fitting<X>>] extends [never] ? Fitting<X> : Exact<X, Fitting<X>>;

type ListedElement<X, Key extends Name> = Key extends unknown
  ? X extends Containers<infer T>[Key]
    ? T
    : never
  : never;

/**
 * The type of what a container of type `X` holds.
 *
 * @example type Item = ElementOf<Set<string>>; // string
 */
export type ElementOf<X> = X extends unknown
  ? [EntryOf<X>] extends [never]
    ? X extends readonly (infer T)[] | ReadonlySet<infer T> | Promise<infer T>
      ? T
      : X extends { map(f: (value: infer T) => never): unknown }
        ? T
        : unknown
    : ListedElement<X, EntryOf<X>>
  : never;

/**
 * The container type `X` with elements of type `T`. `Otherwise` is the result for an `X` that is
 * not listed in `Containers`.
 *
 * @example type Labels = Holding<Set<number>, string>; // Set<string>
 */
export type Holding<X, T, Otherwise = Unlisted<X>> = X extends unknown
  ? [EntryOf<X>] extends [never]
    ? X extends readonly unknown[]
      ? T[]
      : X extends ReadonlySet<unknown>
        ? Set<T>
        : X extends Promise<unknown>
          ? Promise<Awaited<T>>
          : Otherwise
    : Containers<T>[EntryOf<X>]
  : never;

type Unlisted<X> = X extends { map(f: never): infer Result } ? Result : unknown;

/** Any container of the same kind as `X`. */
export type Like<X> = X extends readonly unknown[]
  ? readonly unknown[]
  : X extends ReadonlySet<unknown>
    ? ReadonlySet<unknown>
    : Holding<X, any, X extends { map(f: never): infer Result } ? Result : X>;
