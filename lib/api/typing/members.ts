// A member decorator has one signature for both dialects and for its function form. Overloads would
// bury the real error among those of the other dialect, and TypeScript 7 prints only the last.
//
// The facts about a member are inferred from a standard decorator's context. Given a key instead,
// nothing is inferred, and the defaults of the type parameters read the same facts off the owner.

import type { Problem, KeyText } from './basics';

/** The part of a standard decorator's context that the checks read. */
export interface MemberContext<Key, Static, Access> {
  readonly kind: 'method' | 'field';
  readonly name: Key;
  readonly static: Static;
  readonly access: Access;
}

/** Whether a member's owner is a class, so that the member is static. */
export type IsClass<Owner> = 'prototype' extends keyof Owner ? true : false;

/** The type of a member; `unknown` if it is private or protected. */
export type MemberOf<Owner, Key> = Key extends keyof Owner ? Owner[Key] : unknown;

/** The `access` of a standard context, which knows the type of the member. */
export interface Reading<Value> {
  get(object: never): Value;
}

/** The `access` of a standard context, which also knows the owner. */
export interface Access<Owner, Value> {
  get(object: Owner): Value;
}

/** A `Problem` that names the member, if there is a fault and the key is known. */
export type Blame<Key, Fault> = Fault extends string
  ? string extends Key
    ? unknown
    : Problem<`${KeyText<Key>} ${Fault}`>
  : unknown;

// A misfit is restated as a type that an argument must be assignable to. The compiler then explains
// it, and honours the constraints of a generic class, as a conditional type would not.

/** Demands of an owner that its member be `Wanted`: a function type, or a `Problem`. */
export type OnOwner<Owner, Key, Wanted> =
  Wanted extends Problem<string>
    ? Wanted
    : Key extends keyof Owner
      ? { [K in Key]: Wanted }
      : unknown;

/** The same demand on a standard context. Only the owner resolves a polymorphic `this`. */
export type OnContext<Owner, Key, Wanted> =
  Wanted extends Problem<string>
    ? Wanted
    : MemberOf<Owner, Key> extends Wanted
      ? unknown
      : { name: Key; access: Reading<Wanted> };

/** The part of a standard class decorator's context that every class can supply. */
export interface ClassContext {
  readonly kind: 'class';
}
