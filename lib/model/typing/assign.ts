import type { AnyClass, AnyFunction } from './basics';
import type { Instance, Pattern, Side, TraitClass, TraitLike, TypeLike } from './patterns';
import type { AsMethod, ContractName, Receiver } from './signatures';
import type { ClassContext } from './trait';

/** The optional last argument of `@assign` and `assignTo`. */
export interface AssignOptions {
  /** Marks a base class: its subclasses are checked, it is not. */
  readonly abstract?: boolean;
}

/** One or more sides or bare traits. */
export type Sides = readonly [TraitLike, ...TraitLike[]] | readonly TraitLike[];

// A negative side grants no trait, and so makes no demand.
type Granted<S> = S extends TraitClass ? S : S extends Side<infer Trait, true> ? Trait : never;

type ShapeOf<Trait> = [Trait] extends [never]
  ? unknown
  : [keyof Instance<Trait>] extends [never]
    ? unknown
    : Instance<Trait>;

type Shapes<List> = List extends readonly [infer First, ...infer Others]
  ? ShapeOf<Granted<First>> & Shapes<Others>
  : unknown;

/** Demands of a type the abstract members of the traits that `List` grants. */
export type Shaped<Type, List> =
  unknown extends Shapes<List>
    ? unknown
    : Type extends AnyClass
      ? { prototype: Shapes<List> }
      : Type extends Pattern
        ? Pattern<Shapes<List>>
        : unknown;

// A missing method is for `check` to report, since it may be implemented from another module. A
// class that extends a trait inherits the contracts themselves, which implement nothing.
type MethodName<Owner, Key> = Key extends keyof Owner
  ? Owner[Key] extends AnyFunction
    ? Owner extends AnyClass
      ? Receiver<Owner[Key]> extends 'class'
        ? never
        : Key
      : Key
    : never
  : never;

type Methods<Trait, Names, X> = [Names] extends [never]
  ? unknown
  : { [K in Names & keyof Trait]: AsMethod<Trait[K], X> };

type NamedLike<Trait, C, X> = [Trait] extends [never]
  ? unknown
  : { prototype: Methods<Trait, MethodName<X, ContractName<Trait, 'self'>>, X> } & Methods<
      Trait,
      MethodName<C, ContractName<Trait, 'class'>>,
      X
    >;

type ByName<C extends AnyClass, List> = List extends readonly [infer First, ...infer Others]
  ? NamedLike<Granted<First>, C, C['prototype']> & ByName<C, Others>
  : unknown;

/** What `assign(...sides)` returns. It holds the class to the shapes of `Shaping`. */
export interface Assigner<List, Shaping = List> {
  /** Assigns the sides to this class. */
  <C extends AnyClass>(
    target: C & NoInfer<Shaped<C, Shaping> & ByName<C, List>>,
    context?: ClassContext,
  ): void;
}

type Shaping<List, Options> = Options extends { abstract: true } ? [] : List;

/** The type of `assign`. */
export interface AssignDecorator {
  /**
   * Assigns sides to a class and its subclasses. The compiler checks the traits' abstract members,
   * and every method that is named like a contract.
   *
   * @example
   * ```ts
   * @assign(Can(Fly), Cannot(Swim))
   * class Swift {}
   * ```
   */
  <List extends Sides>(...sides: List): Assigner<List>;
  /**
   * Assigns sides to a base class, which leaves the contracts to its subclasses.
   *
   * @example
   * ```ts
   * @assign(Can(Fly), { abstract: true })
   * abstract class Bird {}
   * ```
   */
  <List extends Sides, const Options extends AssignOptions>(
    ...sides: [...List, Options]
  ): Assigner<List, Shaping<List, Options>>;
}

/** A type, or the types of a relation in order. */
export type Subject = TypeLike | readonly [TypeLike, ...TypeLike[]];

/** The type of `assignTo`. */
export interface AssignToFn {
  /** Assigns sides to a base class, which leaves the contracts to its subclasses. */
  <Type extends Subject, List extends Sides, const Options extends AssignOptions>(
    type: Type & NoInfer<Shaped<Type, Shaping<List, Options>>>,
    ...sides: [...List, Options]
  ): void;
  /**
   * Assigns sides to a type that you cannot decorate, or a relation to a list of types.
   *
   * @example
   * assignTo(String, Has(Length));
   * assignTo([Number, String], Is(BelongTogether));
   */
  <Type extends Subject, List extends Sides>(
    type: Type & NoInfer<Shaped<Type, List>>,
    ...sides: List
  ): void;
}
