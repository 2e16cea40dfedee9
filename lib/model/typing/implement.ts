import type { Shaped, Subject } from './assign';
import type { AnyClass, AnyFunction, Problem, Spelt } from './basics';
import type { Descriptor, IsStaticAt, KeyAt, OnContext, OnOwner, OwnerAt, Place } from './members';
import type { TraitIn, TraitLike } from './patterns';
import type { AsFunction, AsMethod, ContractName, Receiver } from './signatures';

type ContractAt<Source, Key> = Source extends AnyFunction
  ? Source
  : Key extends keyof Source
    ? Source[Key]
    : undefined;

type AsMemberOf<F, Owner, Static, Key> =
  Receiver<F> extends 'self'
    ? Static extends true
      ? Problem<`${Spelt<Key>} must not be static, as its contract takes Self`>
      : AsMethod<F, Owner>
    : Receiver<F> extends 'class'
      ? Owner extends AnyClass
        ? AsMethod<F, Owner['prototype']>
        : Problem<`${Spelt<Key>} must be static, as its contract takes ClassOf(Self)`>
      : string extends Key
        ? unknown
        : Problem<`${Spelt<Key>} names no contract of this trait`>;

type AsImplementation<Source, Target, Where> = AsMemberOf<
  ContractAt<Source, KeyAt<Where>>,
  OwnerAt<Target, Where>,
  IsStaticAt<Target, Where>,
  KeyAt<Where>
>;

/** What `implement(Fly)` and `implement(Fly.fly)` return. */
export interface Implementer<Source> {
  /** Makes this member the implementation of the contract. */
  <Target, Where extends Place>(
    target: Target & OnOwner<Target, Where, AsImplementation<Source, Target, Where>>,
    where: Where & OnContext<Target, Where, AsImplementation<Source, Target, Where>>,
    descriptor?: Descriptor<Target, Where, AsImplementation<Source, Target, Where>>,
  ): void;
}

/** The functions that implement a trait for a type, a pattern or a relation's types. */
export type Implementations<Trait, For> = [ContractName<Trait>] extends [never]
  ? // The compiler would let any key into `{}`.
    { readonly [key: string]: Problem<'this trait has no contracts'> }
  : { readonly [K in ContractName<Trait>]?: AsFunction<Trait[K], For> };

/** The type of `implement`. */
export interface ImplementFn {
  /**
   * Marks a method or an arrow field as an implementation: of the trait's contract of that name, or
   * of the given contract under any name. The first `Self` becomes `this`. Without decorator syntax:
   * `implement(Fly)(Duck.prototype, 'fly')`.
   *
   * @example
   * ```ts
   * @implement(Fly) fly(altitude: number) { return `flapping at ${altitude} m`; }
   * @implement(Fly.liftoff) leap() { return 'off the pond'; }
   * ```
   */
  <Source extends TraitLike | AnyFunction>(source: Source): Implementer<TraitIn<Source>>;
  /**
   * Assigns a trait and implements it from outside: for a type, for every type that matches a
   * pattern, or for the types of a relation.
   *
   * @example
   * implement(Fly, Rocket, { fly: (rocket, altitude) => rocket.burn(altitude) });
   * implement(Fly, Is(Bird), { fly: () => 'flapping' });
   */
  <Trait extends TraitLike, For extends Subject>(
    trait: Trait,
    subject: For & NoInfer<ShapedIfConcrete<For, Trait>>,
    implementations: NoInfer<Implementations<TraitIn<Trait>, For>>,
  ): void;
}

// An abstract class may be a bare trait, and the compiler cannot see what a blanket will cover.
type ShapedIfConcrete<For, Trait> = For extends new (...args: never) => unknown
  ? Shaped<For, [Trait]>
  : unknown;
