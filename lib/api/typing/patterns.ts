import type { AnyClass, Constructor } from './basics';

/**
 * Describes a set of values, whose static type is `T`.
 *
 * @example const numbers: Pattern<number[]> = Of(Array, Number);
 */
export interface Pattern<T = unknown> {
  readonly '~matches': T;
  toString(): string;
}

/**
 * The type of `AllOf(…)`, `AnyOf(…)` and `Not(…)`. It matches only values of type `T`: every value
 * of type `Covers`, and none of type `RulesOut`.
 *
 * @example const numeric: Formula<number | bigint> = AnyOf(Number, BigInt);
 */
export interface Formula<T = unknown, Covers = unknown, RulesOut = unknown> extends Pattern<T> {
  readonly '~covers': Covers;
  readonly '~rulesOut': RulesOut;
}

/**
 * A condition on several arguments at once. In `when`, it goes between the patterns and the body.
 *
 * @example const firstChasesSecond: Guard = Can(Chase).on(0, 1);
 */
export interface Guard {
  readonly '~guard': true;
  toString(): string;
}

/**
 * A class declared with `@trait`.
 *
 * @example const abilities: TraitClass[] = [Fly, Swim];
 */
export type TraitClass = Constructor<object>;

/**
 * One of the two sides of a trait. `Can(Fly)` stands for the types that have the trait, and
 * `Cannot(Fly)` for all others.
 *
 * @example const grounded: Side<typeof Fly, false> = Cannot(Fly);
 */
export interface Side<
  T extends TraitClass = TraitClass,
  Positive extends boolean = boolean,
> extends Pattern {
  /** The trait that this is a side of. */
  readonly trait: T;
  /** True for `Can(Fly)`, false for `Cannot(Fly)`. */
  readonly positive: Positive;
  /**
   * Makes a condition that the arguments at these positions, counted from 0, are on this side.
   *
   * @example greet.when([Any, Any], Can(Chase).on(0, 1), () => 'the first chases the second');
   */
  on(...positions: number[]): Guard;
}

/**
 * A side, or a trait by itself, which stands for its positive side.
 *
 * @example const abilities: TraitLike[] = [Swim, Cannot(Fly)];
 */
export type TraitLike = TraitClass | Side;

/**
 * A class, a trait, a primitive's constructor such as `Number`, or a `Pattern`.
 *
 * @example const patterns: PatternLike[] = [Duck, Fly, Number, Not(Null)];
 */
export type PatternLike = AnyClass | Pattern;

/**
 * A primitive value used as a pattern. It matches only that value.
 *
 * @example const verb: Literal = 'GET';
 */
export type Literal = string | number | bigint | boolean | symbol;

/**
 * An object used as a pattern. It matches the objects whose properties match its own.
 *
 * @example const circle: RecordLike = { kind: 'circle', r: Number };
 */
export interface RecordLike {
  readonly [key: string | symbol]: NestedMatchable<[]>;
}

/**
 * How many levels of a record the compiler looks into. It gives up at 100 nested comparisons or
 * instantiations, and each level takes two.
 */
export type CheckedLevels = 32;

/** `Matchable` inside a record. A mistake below the checked levels is found at run time. */
type NestedMatchable<Depth extends unknown[]> =
  | PatternLike
  | Literal
  | {
      readonly [key: string | symbol]: Depth['length'] extends CheckedLevels
        ? unknown
        : NestedMatchable<[...Depth, unknown]>;
    };

/**
 * Anything that can be used as a pattern: a `PatternLike`, a `Literal` or a `RecordLike`.
 *
 * @example const patterns: Matchable[] = [Duck, 'GET', { kind: 'circle' }];
 */
export type Matchable = PatternLike | Literal | RecordLike;

/**
 * A type to ask about: a class, a variant, `Null`, `Undefined`, `PlainObject`, `ClassOf(C)` or
 * `Of(C, T)`.
 *
 * @example const types: TypeLike[] = [Duck, Null, Of(Array, Number)];
 */
export type TypeLike = AnyClass | Pattern;

/**
 * The type of `Any`.
 *
 * @example const anything: AnyPattern = Any;
 */
export interface AnyPattern extends Pattern {
  readonly '~kind': 'any';
}

/**
 * The type of `Null`.
 *
 * @example const nothing: NullPattern = Null;
 */
export interface NullPattern extends Pattern<null> {
  readonly '~kind': 'null';
}

/**
 * The type of `Undefined`.
 *
 * @example const absent: UndefinedPattern = Undefined;
 */
export interface UndefinedPattern extends Pattern<undefined> {
  readonly '~kind': 'undefined';
}

/**
 * The type of `PlainObject`.
 *
 * @example const data: PlainObjectPattern = PlainObject;
 */
export interface PlainObjectPattern extends Pattern<Record<PropertyKey, unknown>> {
  readonly '~kind': 'plain';
}

/**
 * The type of `Rest(P)`, where each remaining argument is a `T`.
 *
 * @example const numbers: RestPattern<number> = Rest(Number);
 */
export interface RestPattern<T = unknown, RulesOut = unknown> extends Pattern<T> {
  readonly '~rulesOut': RulesOut;
  readonly '~kind': 'rest';
}

/**
 * The type of the value `Self`. It is not a `Pattern`: it has a meaning only in a contract's
 * `args`.
 *
 * @example const implementer: SelfPattern = Self;
 */
export interface SelfPattern {
  readonly '~role': 'self';
  toString(): string;
}

/**
 * The type of `ClassOf(Self)`.
 *
 * @example const implementingClass: SelfClassPattern = ClassOf(Self);
 */
export interface SelfClassPattern {
  readonly '~role': 'class';
  toString(): string;
}

/**
 * Marks a value that is known to have the trait `T`. It exists only for the compiler.
 *
 * @example
 * const launch = (flier: Bearer<typeof Fly>) => Fly.liftoff(flier);
 * greet.when([Can(Fly)], (flier) => launch(flier));
 */
export interface Bearer<T> {
  readonly '~trait': T;
}

/** The trait of a side, or a bare trait itself. */
export type TraitIn<T> = T extends Side<infer Trait> ? Trait : T;

/** The instances of a class. */
export type Instance<C> =
  C extends Constructor<infer I> ? I : C extends { prototype: infer I } ? I : never;

/**
 * The static type of the values that match `P`.
 *
 * @example type N = Matched<typeof Number>; // number
 */
export type Matched<P> =
  P extends Pattern<infer T>
    ? P extends Side<infer Trait, true>
      ? Instance<Trait> & Bearer<Trait>
      : T
    : P extends (...args: never) => unknown
      ? MatchedByBuiltIn<P>
      : P extends AnyClass
        ? Instance<P>
        : P extends Literal
          ? P
          : P extends RecordLike
            ? { -readonly [K in keyof P]: Matched<P[K]> }
            : Instance<P>;

type MatchedByBuiltIn<C> = C extends NumberConstructor
  ? number
  : C extends StringConstructor
    ? string
    : C extends BooleanConstructor
      ? boolean
      : C extends BigIntConstructor
        ? bigint
        : C extends SymbolConstructor
          ? symbol
          : C extends ObjectConstructor
            ? object
            : Instance<C>;

/** The static type of the classes that match `ClassOf(P)`. */
export type MatchedClass<P> = P extends ObjectConstructor
  ? Constructor<object>
  : // An abstract class may be a trait, whose static members its bearers do not have.
    P extends (new (...args: never) => unknown) | BigIntConstructor | SymbolConstructor
    ? P
    : Constructor<Matched<P>>;

/**
 * The types all of whose values match `P`. A class covers none: to the compiler a subclass that
 * adds no member, such as `TypeError`, is the same type as its parent.
 */
export type Covered<P> =
  P extends Formula<unknown, infer Covers>
    ? Covers
    : P extends NullPattern | UndefinedPattern
      ? P['~matches']
      : P extends ArrayConstructor
        ? readonly unknown[]
        : P extends PrimitiveConstructor | ObjectConstructor | FunctionConstructor
          ? Matched<P>
          : P extends Literal
            ? CoveredByLiteral<P>
            : P extends PatternLike
              ? never
              : { [K in keyof P]: Covered<P[K]> };

// A pattern of the type `string` is one string, but no one knows which.
type CoveredByLiteral<P> = string extends P
  ? never
  : number extends P
    ? never
    : bigint extends P
      ? never
      : symbol extends P
        ? never
        : P;

type PrimitiveConstructor =
  | NumberConstructor
  | StringConstructor
  | BooleanConstructor
  | BigIntConstructor
  | SymbolConstructor;

/** The types none of whose values match `P`, as far as a negation says so. */
export type RuledOut<P> = P extends { readonly '~rulesOut': infer Out }
  ? Out
  : P extends Side<infer Class, false>
    ? Covered<Class>
    : never;
