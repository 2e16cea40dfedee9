import type {
  Matched,
  PatternLike,
  Side,
  TraitClass,
  TraitIn,
  TraitLike,
  TypeLike,
} from './patterns';

/**
 * Marks a value of type `V` that passed a test. No `V` has the mark already, not even after a test
 * for a trait that looks the same to the compiler, so the false branch never becomes `never`.
 */
export interface Tested<V> {
  readonly '~tested': V;
}

// `null` and `undefined` cannot carry a mark, so narrowing would wrongly rule them out.
type Nullable<P> =
  null extends Matched<P> ? unknown : undefined extends Matched<P> ? unknown : never;

/** The type of `hasTrait`. */
export interface HasTraitFn {
  /** Whether a value is on a negative side, or matches a pattern that says nothing of its shape. */
  <P extends PatternLike>(value: unknown, pattern: P & NoInfer<Nullable<P>>): boolean;
  /**
   * Whether a value has a trait or matches a pattern. Narrows it to the trait's abstract members.
   *
   * @example if (hasTrait(animal, Fly)) Fly.liftoff(animal);
   */
  <V, P extends PatternLike>(value: V, trait: P): value is V & Matched<P> & Tested<V>;
}

/** The type of `traitOf`. */
export interface TraitOfFn {
  /**
   * The side of a trait that a type is on. A relation takes one type for each position.
   *
   * @example traitOf(Fly, Duck) === Can(Fly);
   */
  <T extends TraitLike>(trait: T, ...types: TypeLike[]): Side<Extract<TraitIn<T>, TraitClass>>;
}

/** The type of `isTrait`. */
export interface IsTraitFn {
  /** Whether a value is a trait or a side of one. */
  (value: unknown): value is (TraitClass & Tested<unknown>) | Side;
}
