import type { AnyClass, AnyFunction, Problem, KeyText } from '../../typing/basics';
import type { Access, MemberContext, MemberOf, OnContext, OnOwner } from '../../typing/members';
import type { QuickMethod } from '../../typing/quick';
import type { AsFunction, AsMethod, ContractName, Receiver } from '../../typing/signatures';
import type { Shaped } from '../assign/types';

type ContractAt<Source, Key> = Source extends AnyFunction
  ? Source
  : Key extends keyof Source
    ? Source[Key]
    : undefined;

type AsMember<F, Owner, Key> = unknown extends F
  ? unknown
  : Receiver<F> extends 'self'
    ? Owner extends AnyClass
      ? Problem<`${KeyText<Key>} must not be static, as its contract takes Self`>
      : AsMethod<F, Owner>
    : Receiver<F> extends 'class'
      ? Owner extends AnyClass
        ? AsMethod<F, Owner['prototype']>
        : Problem<`${KeyText<Key>} must be static, as its contract takes ClassOf(Self)`>
      : string extends Key
        ? unknown
        : Problem<`${KeyText<Key>} names no contract of this trait`>;

// The quick test stays outermost: where a generic class leaves it undecided, the compiler accepts
// an argument that suits both branches.
type OfOwner<F, Owner, Key> =
  MemberOf<Owner, Key> extends QuickMethod<F, Owner>
    ? unknown
    : OnOwner<Owner, Key, AsMember<F, Owner, Key>>;

type OfContext<F, Owner, Key, Value> =
  Value extends QuickMethod<F, Owner> ? unknown : OnContext<Owner, Key, AsMember<F, Owner, Key>>;

// In the legacy dialect, the only way to a method that is private or protected.
type OfDescriptor<F, Owner, Key> = Key extends keyof Owner
  ? unknown
  : { value?: AsMember<F, Owner, Key>; '~name'?: Key };

/**
 * The method decorator that `implement(Fly)` and `implement(Fly.fly)` return.
 *
 * @example const forFly: Implementer<typeof Fly> = implement(Fly);
 */
export interface Implementer<Source> {
  /** Makes this member the implementation of the contract. */
  <Target, Key extends PropertyKey, Owner = undefined, Value = undefined>(
    target: Target &
      NoInfer<Owner extends undefined ? OfOwner<ContractAt<Source, Key>, Target, Key> : unknown>,
    where:
      | Key
      | (MemberContext<Key, boolean, Access<Owner, Value>> &
          NoInfer<
            Owner extends undefined
              ? unknown
              : OfContext<ContractAt<Source, Key>, Owner, Key, Value>
          >),
    descriptor?: NoInfer<
      Owner extends undefined ? OfDescriptor<ContractAt<Source, Key>, Target, Key> : unknown
    >,
  ): void;
}

/**
 * The function type `F`, marked with its contract's name so that compiler errors show that name.
 *
 * @example const fly: Implementation<'fly', (duck: Duck) => string> = () => 'flapping';
 */
export type Implementation<Name, F> = F & { readonly '~name'?: Name };

/**
 * The last argument of `implement(Trait, Type, …)`: the functions that implement a trait for a
 * type, a pattern or a relation's types.
 *
 * @example
 * const flight: Implementations<typeof Fly, typeof Rocket> = { fly: (rocket) => rocket.burn(1) };
 */
export type Implementations<Trait, For> = unknown extends Trait
  ? Readonly<Record<PropertyKey, AnyFunction>>
  : [ContractName<Trait>] extends [never]
    ? // The compiler would let any key into `{}`.
      { readonly [key: string]: Problem<'this trait has no contracts'> }
    : { readonly [K in ContractName<Trait>]?: Implementation<K, AsFunction<Trait[K], For>> };

// An abstract class may be a bare trait, and the compiler cannot see what a blanket will cover.
export type ShapedIfConcrete<For, Trait> = For extends new (...args: never) => unknown
  ? Shaped<For, Trait>
  : unknown;
