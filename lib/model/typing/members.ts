// A member decorator has one signature for both dialects and for its function form. Overloads would
// bury the real error among those of the other dialect, and TypeScript 7 prints only the last.
//
// Each decorator works out what it wants of the member (a function type, a `Problem`, or `unknown`
// for nothing) and puts that demand on whichever argument leads to the member.

import type { AnyClass, Problem } from './basics';

/** The part of a standard decorator's context that the checks read. */
export interface MemberContext {
  readonly kind: 'method' | 'field';
  readonly name: string | symbol;
  readonly static: boolean;
  readonly access: { has(object: never): boolean; get(object: never): unknown };
}

/** A member decorator's second argument: a context, or else a key. */
export type Place = PropertyKey | MemberContext;

/** The member's key. */
export type KeyAt<Where> = Where extends MemberContext ? Where['name'] : Where;

/** The instance type that has the member, or the class if it is static. */
export type OwnerAt<Target, Where> = Where extends MemberContext
  ? Parameters<Where['access']['has']>[0]
  : Target;

/** Whether the member is static. */
export type IsStaticAt<Target, Where> = Where extends MemberContext
  ? Where['static']
  : Target extends AnyClass
    ? true
    : false;

/** The member's type. Read from the owner where possible, which resolves a polymorphic `this`. */
export type ValueAt<Target, Where> =
  KeyAt<Where> extends keyof OwnerAt<Target, Where>
    ? OwnerAt<Target, Where>[KeyAt<Where>]
    : Where extends MemberContext
      ? ReturnType<Where['access']['get']>
      : unknown;

/** The context of a member named `Key` that has the type `Wanted`. */
export interface Member<Key, Wanted> {
  readonly name: Key;
  readonly access: { get(object: never): Wanted };
}

/** The demand on the first argument, which is the owner in the legacy and function forms. */
export type OnOwner<Target, Where, Wanted> = NoInfer<
  Where extends PropertyKey
    ? Wanted extends Problem<string>
      ? Wanted
      : Where extends keyof Target
        ? { [K in Where]: Wanted }
        : unknown
    : unknown
>;

/**
 * The demand on the second argument in the standard dialect. A misfit is restated as a type to be
 * assigned to, so the compiler explains it, and honours the constraints of a generic class.
 */
export type OnContext<Target, Where, Wanted> = NoInfer<
  Where extends MemberContext
    ? Wanted extends Problem<string>
      ? Wanted
      : [ValueAt<Target, Where>] extends [Wanted]
        ? unknown
        : Member<Where['name'], Wanted>
    : unknown
>;

/** A legacy decorator's third argument: the only way to a method that is private or protected. */
export type Descriptor<Target, Where, Wanted> = NoInfer<
  Where extends keyof Target ? PropertyDescriptor : { value?: Wanted }
>;
