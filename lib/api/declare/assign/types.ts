import type { AnyClass, AnyFunction } from '../../typing/basics';
import type { ClassContext } from '../../typing/members';
import type {
  Instance,
  Pattern,
  RecordLike,
  Side,
  TraitLike,
  TypeLike,
} from '../../typing/patterns';
import type { QuickMethod } from '../../typing/quick';
import type { AsMethod, ContractName, Receiver } from '../../typing/signatures';

/**
 * The optional last argument of `@assign` and `assignTo`.
 *
 * @example const asBase: AssignOptions = { abstract: true };
 */
export interface AssignOptions {
  /** Marks a base class: `check` skips it, and checks its subclasses. */
  readonly abstract?: boolean;
}

/** Sides or bare traits. */
export type Sides = readonly TraitLike[];

// A negative side gives no trait, and so makes no demand.
export type Assigned<S> = S extends Side ? (S['positive'] extends true ? S['trait'] : never) : S;

// Inferring one parameter from a union of functions gives the intersection of their demands.
type Demand<T> = (target: T) => void;
type Every<Demands> = [Demands] extends [never]
  ? unknown
  : [Demands] extends [Demand<infer All>]
    ? All
    : never;

// Against two signatures the compiler erases a generic one's type parameters. So a bare `Repo` takes
// any type argument, and `Repo<User>` only its own. `prototype` is `Repo<any>` for both.
type Maker<X> = { new (...args: never[]): X; new (): X };

type ShapeOf<Trait extends AnyClass, X> = Maker<X> & Pick<Trait, keyof Trait> extends Trait
  ? Trait['prototype']
  : Instance<Trait>;

type ShapeDemand<Trait, Type, X> = Trait extends AnyClass
  ? keyof Trait['prototype'] extends never
    ? never
    : Type extends AnyClass
      ? Demand<{ prototype: ShapeOf<Trait, X> }>
      : Type extends Pattern
        ? Demand<Pattern<Trait['prototype']>>
        : never
  : never;

/** Demands of a type the abstract members of the traits that `S`, a union of sides, assigns. */
export type Shaped<Type, S, X = Type extends AnyClass ? Type['prototype'] : never> = Every<
  ShapeDemand<Assigned<S>, Type, X>
>;

// A missing method is for `check` to report, since it may be implemented from another module.
type MethodDemand<Trait, X, Key> = Key extends keyof Trait & keyof X
  ? X[Key] extends QuickMethod<Trait[Key], X>
    ? never
    : [X[Key], Receiver<Trait[Key]>] extends [AnyFunction, 'self']
      ? Demand<{ prototype: { [K in Key]: AsMethod<Trait[Key], X> } }>
      : never
  : never;

// A class that extends a trait inherits the contracts themselves, which implement nothing.
type StaticDemand<Trait, C, X, Key> = Key extends keyof Trait & keyof C
  ? [C[Key], Receiver<C[Key]>] extends [AnyFunction, 'other']
    ? Demand<{ [K in Key]: AsMethod<Trait[Key], X> }>
    : never
  : never;

type ByName<Trait, C, X> = Trait extends unknown
  ? MethodDemand<Trait, X, keyof Trait> | StaticDemand<Trait, C, X, ContractName<Trait, 'class'>>
  : never;

/**
 * The class decorator that `assign(...sides)` returns. The compiler requires the class to have the
 * abstract members of the traits in `Shaping`.
 *
 * @example const swimmer: Assigner<typeof Swim> = assign(Swim);
 */
export interface Assigner<S, Shaping = S> {
  /** Assigns the sides to this class. */
  <C extends AnyClass, X>(
    // `X` is inferred, not read off `C`, which stays generic inside a mixin.
    target: C & { prototype: X } & NoInfer<
        Shaped<AnyClass, Shaping, X> & Every<ByName<Assigned<S>, C, X>>
      >,
    context?: ClassContext,
  ): void;
}

export type Shaping<List extends Sides, Options> = Options extends { abstract: true }
  ? never
  : List[number];

/** A type, or the types of a relation in order. */
export type Assignee = TypeLike | readonly [TypeLike, ...TypeLike[]];

/** A record is let in as an assignee only to be refused with the message `NoRecord`. */
export type AssigneeOrRecord =
  TypeLike | RecordLike | readonly [TypeLike | RecordLike, ...(TypeLike | RecordLike)[]];

// Signatures spell out `Assignee | Problem<NoRecord>`. A name for that union would hide the message,
// and a conditional type would stay undecided in a user's generic function.
export type NoRecord = 'a record is no type: name it with variant(…)';
