import type { Instance, Side } from '../../typing/patterns';
import type { Assigned } from '../assign/types';

/**
 * The class that `mixin` returns. Under `isolatedDeclarations`, annotate a constant with it.
 *
 * @example const Base: Mixed<typeof Service, Repo<string>> = mixin(Service, Repo<string>);
 */
// Only with `any[]` does the compiler add the members to the base's own constructor.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Mixed<Base, Members> = Base & (abstract new (...args: any[]) => Members);

/** A side, or a trait that can be constructed with no arguments, as it will be. */
export type Mixable = Side | (abstract new () => object);

type MembersOfOne<S> = [Assigned<S>] extends [never] ? unknown : Instance<Assigned<S>>;

export type MembersOf<List> = List extends readonly [infer First, ...infer Others]
  ? MembersOfOne<First> & MembersOf<Others>
  : unknown;

// No type tells an abstract member, which the base's must fit, from a provided one, which must fit
// the base's. So the base is held to those of the traits' members that do not fit its own.
export type Misfit<X, Members, Key = keyof Members> = Key extends keyof X & keyof Members
  ? Members[Key] extends X[Key]
    ? never
    : Key
  : never;
