import type { AnyClass, AnyFunction } from './basics';
import type {
  Covered,
  Formula,
  Guard,
  Instance,
  Matched,
  MatchedClass,
  Pattern,
  PatternLike,
  RestPattern,
  RuledOut,
  SelfClassPattern,
  SelfPattern,
  Side,
  TraitClass,
  TraitLike,
} from './patterns';

type Opposite<T> =
  T extends Side<infer Trait, infer Positive>
    ? Side<Trait, Positive extends true ? false : true>
    : T extends TraitClass
      ? Side<T, false>
      : Formula<unknown, RuledOut<T>, Covered<T>>;

type MatchedByAll<List> = List extends readonly [infer First, ...infer Others]
  ? Matched<First> & MatchedByAll<Others>
  : unknown;

type Container<C, Content> = C extends ArrayConstructor
  ? Content[]
  : C extends SetConstructor
    ? Set<Content>
    : C extends MapConstructor
      ? Map<unknown, Content>
      : Instance<C>;

/** The type of `Positive`, `Can`, `Has` and `Is`. */
export interface PositiveFn {
  /**
   * The positive side of a trait. A side is returned as it is.
   *
   * @example assignTo(Duck, Can(Fly));
   */
  <T extends TraitLike>(trait: T): T extends TraitClass ? Side<T, true> : T;
}

/** The type of `Negative`, `Cannot`, `No` and `IsNot`. */
export interface NegativeFn {
  /**
   * The negative side of a trait, or the opposite of a side.
   *
   * @example assignTo(Penguin, Cannot(Fly));
   */
  <T extends TraitLike>(trait: T): Opposite<T>;
}

/** The type of `Not`. */
export interface NotFn {
  /** Holds for the arguments that the guard rejects. */
  (guard: Guard): Guard;
  /**
   * Matches what the pattern does not. Of a trait it is the negative side.
   *
   * @example Not(AnyOf(Null, Undefined))
   */
  <P extends PatternLike>(pattern: P): Opposite<P>;
}

/** The type of `AllOf`. */
export interface AllOfFn {
  /** Holds where every guard does. */
  (guard: Guard, ...guards: Guard[]): Guard;
  /**
   * Matches what every pattern matches.
   *
   * @example AllOf(Bird, Cannot(Fly))
   */
  <List extends readonly PatternLike[]>(
    ...patterns: List
  ): Formula<MatchedByAll<List>, never, RuledOut<List[number]>>;
}

/** The type of `AnyOf`. */
export interface AnyOfFn {
  /** Holds where at least one guard does. */
  (guard: Guard, ...guards: Guard[]): Guard;
  /**
   * Matches what at least one pattern matches.
   *
   * @example AnyOf(Number, BigInt)
   */
  <List extends readonly PatternLike[]>(
    ...patterns: List
  ): Formula<Matched<List[number]>, Covered<List[number]>, never>;
}

/** The type of `ClassOf`. */
export interface ClassOfFn {
  /** In a contract's `args`, the implementing class itself. Type that parameter as `SelfClass`. */
  (self: SelfPattern): SelfClassPattern;
  /**
   * Matches a class, passed as the argument, whose instances match the pattern.
   *
   * @example create.when([ClassOf(Duck)], (type) => new type());
   */
  <P extends PatternLike>(pattern: P): Pattern<MatchedClass<P>>;
}

/** The type of `Of`. */
export interface OfFn {
  /**
   * Matches a container all of whose contents match the pattern.
   *
   * @example sum.when([Of(Array, Number)], (numbers) => numbers.reduce((a, b) => a + b, 0));
   */
  <C extends AnyClass, P extends PatternLike>(
    container: C,
    contents: P,
  ): Pattern<Container<C, Matched<P>>>;
}

/** The type of `Rest`. */
export interface RestFn {
  /**
   * Last in a list of patterns: matches when all the remaining arguments do.
   *
   * @example largest.when([Rest(Number)], (...numbers) => Math.max(...numbers));
   */
  <P extends PatternLike>(pattern: P): RestPattern<Matched<P>, RuledOut<P>>;
}

/** The type of `HasMethod`. */
export interface HasMethodFn {
  /** Matches the types for which a trait function or a contract has a method. */
  (fn: AnyFunction): Pattern;
}

/** The type of `contentsOf`. */
export interface ContentsOfFn {
  /**
   * Tells `Of` how to read the contents of a class.
   *
   * @example contentsOf(Box, (box) => [box.value]);
   */
  <C extends AnyClass>(container: C, contents: (container: Instance<C>) => Iterable<unknown>): void;
}
