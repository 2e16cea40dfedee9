import type { AnyClass, Constructor } from './basics';

/** Describes a set of values, whose static type is `T`. */
export interface Pattern<T = unknown> {
  readonly '~matches': T;
  toString(): string;
}

/**
 * The type of `AllOf(…)`, `AnyOf(…)` and `Not(…)`. It matches only values of type `T`: every value
 * of type `Covers`, and none of type `RulesOut`.
 */
export interface Formula<T = unknown, Covers = unknown, RulesOut = unknown> extends Pattern<T> {
  readonly '~covers': Covers;
  readonly '~rulesOut': RulesOut;
}

/** A condition on several arguments at once, such as `Is(BelongTogether).on(0, 1)`. */
export interface Guard {
  readonly '~guard': true;
  toString(): string;
}

/** A class declared with `@trait`. */
export type TraitClass = Constructor<object>;

/** One of the two sides of a trait: `Can(Fly)` or `Cannot(Fly)`. */
export interface Side<
  T extends TraitClass = TraitClass,
  Positive extends boolean = boolean,
> extends Pattern {
  /** The trait that this is a side of. */
  readonly trait: T;
  /** True for `Can(Fly)`, false for `Cannot(Fly)`. */
  readonly positive: Positive;
  /**
   * Applies this side to the arguments at these positions, counted from 0.
   *
   * @example pair.when([Any, Any], Is(BelongTogether).on(0, 1), (a, b) => 'a match');
   */
  on(...positions: number[]): Guard;
}

/** A side, or a bare trait, which stands for its positive side. */
export type TraitLike = TraitClass | Side;

/** A class, a trait, `Number` and the other primitives' constructors, or a pattern. */
export type PatternLike = AnyClass | Pattern;

/** A value that is a pattern for itself. */
export type Literal = string | number | bigint | boolean | symbol;

/** A pattern for an object, by the patterns of its properties. */
export interface RecordLike {
  readonly [key: string | symbol]: Matchable;
}

/** Any pattern: a `PatternLike`, a literal or a record. */
export type Matchable = PatternLike | Literal | RecordLike;

/** A type to ask about: a class, a variant, `Null`, `Undefined`, `PlainObject`, `ClassOf(C)` or `Of(C, T)`. */
export type TypeLike = AnyClass | Pattern;

/** The type of `Any`. */
export interface AnyPattern extends Pattern {
  readonly '~kind': 'any';
}

/** The type of `Null`. */
export interface NullPattern extends Pattern<null> {
  readonly '~kind': 'null';
}

/** The type of `Undefined`. */
export interface UndefinedPattern extends Pattern<undefined> {
  readonly '~kind': 'undefined';
}

/** The type of `PlainObject`. */
export interface PlainObjectPattern extends Pattern<Record<PropertyKey, unknown>> {
  readonly '~kind': 'plain';
}

/** The type of `Rest(P)`, where each remaining argument is a `T`. */
export interface RestPattern<T = unknown, RulesOut = unknown> extends Pattern<T> {
  readonly '~rulesOut': RulesOut;
  readonly '~kind': 'rest';
}

/** The type of the value `Self`. It is no `Pattern`: it has meaning only in a contract's `args`. */
export interface SelfPattern {
  readonly '~role': 'self';
  toString(): string;
}

/** The type of `ClassOf(Self)`. */
export interface SelfClassPattern {
  readonly '~role': 'class';
  toString(): string;
}

/** Marks a value that is known to have the trait `T`. */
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
