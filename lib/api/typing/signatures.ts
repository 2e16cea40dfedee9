// From the type of a contract to the type of its implementations.

import type { AnyFunction } from './basics';
import type { Matched, MatchedClass } from './patterns';
import type { QuickRoles } from './quick';
import type { Returned, Role, Roles, Substitute } from './self';

type FirstOf<List> = List extends readonly [infer First, ...infer Others]
  ? First extends 'other'
    ? FirstOf<Others>
    : First
  : 'other';

/** What a contract selects by: a value (`self`) or a class. `other` means that `F` is no contract. */
export type Receiver<F> =
  FirstOf<QuickRoles<F>> extends 'other'
    ? F extends (...args: infer Params) => unknown
      ? FirstOf<Roles<Params>>
      : 'other'
    : FirstOf<QuickRoles<F>>;

/** The names of a trait's contracts that select by `By`, inherited ones included. */
export type ContractName<Trait, By = 'self' | 'class'> = {
  [K in keyof Trait]-?: Receiver<Trait[K]> extends By ? K : never;
}[keyof Trait];

type WithoutReceiver<Params> = Params extends readonly [infer First, ...infer Others]
  ? Role<First> extends 'other'
    ? [First, ...WithoutReceiver<Others>]
    : Others
  : [];

type SubstituteEach<Params extends unknown[], X> = {
  [K in keyof Params]: Substitute<Params[K], X>;
};

/**
 * The contract `F` as a method of `X`, whose `this` takes the place of the first `Self`.
 *
 * @example type Flying = AsMethod<typeof Fly.fly, Duck>; // (altitude: number) => string
 */
export type AsMethod<F, X> = F extends (...args: infer Params) => infer Result
  ? Signature<SubstituteEach<WithoutReceiver<Params>, X>, Returned<F, Result, X>>
  : never;

/** The contract `F` as a function for a pattern, or for a relation's list of them. */
export type AsFunction<F, Assignee> = F extends (...args: infer Params) => infer Result
  ? [Assignee] extends [readonly unknown[]]
    ? Signature<
        InTurn<Params, Assignee, Matched<Assignee[number]>>,
        Returned<F, Result, Matched<Assignee[number]>>
      >
    : Signature<
        { [K in keyof Params]: Parameter<Params[K], Assignee> },
        Returned<F, Result, Matched<Assignee>>
      >
  : never;

type Parameter<T, P> = Role<T> extends 'class' ? MatchedClass<P> : Substitute<T, Matched<P>>;

// The nth `Self` is the relation's nth type. One elsewhere could be any of them.
type InTurn<Params extends unknown[], Types, Elsewhere> = Types extends readonly [
  infer Type,
  ...infer OtherTypes,
]
  ? Params extends [infer First, ...infer Others]
    ? Role<First> extends 'other'
      ? [Substitute<First, Elsewhere>, ...InTurn<Others, Types, Elsewhere>]
      : [Parameter<First, Type>, ...InTurn<Others, OtherTypes, Elsewhere>]
    : SubstituteEach<Params, Elsewhere>
  : SubstituteEach<Params, Elsewhere>;

/** A function type. Conditional, so that messages spell it out rather than print this name. */
type Signature<Params, Result> = Params extends unknown[]
  ? (...args: Params) => Result
  : AnyFunction;
