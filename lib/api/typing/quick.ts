// Quick ways to see that an ordinary member is in order. They only ever pass one: whatever they
// cannot settle goes on to the exact check, which also words the error.
//
// `infer Params` builds a labelled tuple type for each function, with its own copy of every array
// method, and that dominated the time to check a large file. These read parameters one by one.
// An absent parameter reads as `unknown`, and `end` makes sure that none goes unread.

import type { IsClass } from './members';
import type { Role, Substitute } from './self';

/** The roles of the first parameters of `F`. */
export type QuickRoles<F> = F extends (
  a: infer A,
  b: infer B,
  c: infer C,
  d: infer D,
  end: unknown,
) => unknown
  ? [Role<A>, Role<B>, Role<C>, Role<D>]
  : [];

/** A type that only fitting methods of `X` have, if the contract `F` takes `Self` first. */
export type QuickMethod<F, X> = F extends (
  self: infer S,
  a: infer A,
  b: infer B,
  c: infer C,
  end: unknown,
) => infer Result
  ? `${Role<S>} ${IsClass<X>}` extends 'self false'
    ? Positional<Substitute<A, X>, Substitute<B, X>, Substitute<C, X>, Substitute<Result, X>>
    : never
  : never;

type Positional<A, B, C, Result> = (a: A, b: B, c: C) => Result;
