import type { AnyFunction } from '../../typing/basics';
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
    : FitsOnceMixed<X, Members, Key> extends true
      ? never
      : Key
  : never;

// Apart, the base and the traits each mean themselves by `this`. In their intersection both mean the
// mixed class, and a method has the signatures of both in order, so each side's last can be read.
type FitsOnceMixed<X, Members, Key extends keyof X & keyof Members> = [
  X[Key],
  Members[Key],
] extends [AnyFunction, AnyFunction]
  ? true extends MentionsThis<X, Key> | MentionsThis<Members, Key>
    ? EitherFits<LastSignature<(Members & X)[Key]>, LastSignature<(X & Members)[Key]>>
    : false
  : MentionsThis<X, Key> | MentionsThis<Members, Key>;

type MentionsThis<Owner, Key extends keyof Owner> =
  AreIdentical<Owner[Key], (Owner & { '~subclass': true })[Key]> extends true ? false : true;

// Assignability would miss a `this` among the parameters of a method, which are compared both ways.
type AreIdentical<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

// As a method, so that its parameters are compared as those of a class's methods are.
type LastSignature<F> = F extends (...args: infer Params) => infer Result
  ? { method(...args: Params): Result }
  : F;

type EitherFits<A, B> = A extends B ? true : B extends A ? true : false;
