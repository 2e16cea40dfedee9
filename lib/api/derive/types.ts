import type { FieldInfo, FieldNote } from '../../model/field-info';
import type { Shaped } from '../assign/types';
import type { AnyClass, AnyFunction, Problem } from '../typing/basics';
import type { ClassContext } from '../typing/members';
import type { TraitClass, TypeLike } from '../typing/patterns';

/** The optional last argument of `@derive`. */
export interface DeriveOptions<Key extends string = string> {
  /** Says that instances are meant to have no fields. */
  readonly empty?: boolean;
  /**
   * Builds a new instance from one that exists, for a class whose private state only its
   * constructor can set up. `Clone` then copies into it the fields that can be written.
   */
  construct?(original: object): object;
  /** The public fields that `Eq`, `Hash` and `Ord` use, in this order. They ignore all others. */
  readonly only?: readonly Key[];
}

/** What a contract does for one value. */
interface Resolution {
  /** The value's own class, or `PlainObject`; nothing for a prototype that no class owns. */
  readonly type: TypeLike | undefined;
  /** Whether the value has the contract's trait. */
  readonly hasTrait: boolean;
  /** Whether it also has an implementation, of any kind. */
  readonly isImplemented: boolean;
  /** The function that would run, if it came from a `derive` hook or from `implement(…)`. */
  readonly implementation: AnyFunction | undefined;
  /**
   * Set if that is a method that counts by its name alone, in a class with no `@assign` of the
   * trait. Its author may never have heard of the contract.
   */
  readonly isBorrowed?: true;
  /** False where the answer depends on the value itself, through `Of` or `ClassOf`. */
  readonly holdsForType: boolean;
}

/** What a trait's `derive` hook has to work with. */
export interface DeriveTools {
  /** The fields that `@field` declared. Each one's `skip` is for this trait. */
  readonly fields: readonly FieldInfo[];
  /** The options given to `@derive`. */
  readonly options: DeriveOptions;
  /**
   * Runs `source` as a function body with the bindings in scope, and shows it in verbose mode.
   * Gives `undefined` where generating code is forbidden.
   */
  compile<T>(source: string, bindings: Readonly<Record<string, unknown>>): T | undefined;
  /**
   * Registers a test that `check` runs on each class that these implementations serve, the
   * subclasses that inherit them included. What it throws becomes a miss.
   */
  vet(test: (type: AnyClass) => void): void;
  /** Registers a function that `check` runs on each example. A note never fails a check. */
  note(take: (example: object) => readonly FieldNote[]): void;
}

/** An implementation from a `derive` hook. A method's type, so that it may narrow its parameters. */
export type DerivedFunction = { method(self: object, ...args: unknown[]): unknown }['method'];

/** What `derive(...traits)` returns. */
export interface Deriver<Traits> {
  /** Derives the traits for this class. */
  (target: AnyClass & Shaped<AnyClass, Traits>, context?: ClassContext): void;
}

/** What `derive(...traits, { only })` returns. It holds the class to the fields that are named. */
export interface KeyedDeriver<Traits, Key extends string> {
  /** Derives the traits for this class. */
  <X>(
    target: AnyClass & { prototype: X } & NoInfer<Shaped<AnyClass, Traits> & HasFields<X, Key>>,
    context?: ClassContext,
  ): void;
}

type HasFields<X, Key extends string> = string extends Key
  ? unknown
  : [Key] extends [keyof X]
    ? unknown
    : Problem<`only names ${Exclude<Key, keyof X>}, which is no public field`>;

/** The type of `derive`. */
export interface DeriveDecorator {
  /**
   * Assigns traits to a class and generates their implementations from its fields.
   *
   * @example
   * ```ts
   * @derive(Eq, Hash)
   * class Point {
   *   constructor(readonly x: number, readonly y: number) {}
   * }
   * ```
   */
  <List extends readonly TraitClass[]>(...traits: List): Deriver<List[number]>;
  /** Derives traits that compare some fields alone, as in `@derive(Eq, Hash, { only: ['id'] })`. */
  <List extends readonly TraitClass[], const Key extends string>(
    ...traits: [...List, DeriveOptions<Key> & { readonly only: readonly Key[] }]
  ): KeyedDeriver<List[number], Key>;
  /** Derives traits with options, as in `@derive(Eq, { empty: true })`. */
  <List extends readonly TraitClass[]>(...traits: [...List, DeriveOptions]): Deriver<List[number]>;
  /**
   * Says what a contract would run for a value, and runs nothing. A deriver can so recognise its
   * own implementations in nested values, and walk those itself. The answer is not cached.
   */
  resolve(contract: AnyFunction, value: unknown): Resolution;
  /** As `fieldsOf(type)`, where each field's `skip` is for this trait. */
  fieldsOf(trait: TraitClass, type: TypeLike): FieldInfo[];
  /** Calls `cache.forget()` once, at the next declaration. The cache is held weakly. */
  forgetOnChange(cache: { forget(): void }): void;
  /**
   * Returns what `ask` does, and calls `cache.forget()` once: at the first declaration that could
   * change what `resolve` or `fieldsOf` told `ask` before it returned. The cache is held weakly.
   *
   * @example const plan = derive.track(plans, () => planFor(derive.resolve(Eq.equals, value)));
   */
  track<Result>(cache: { forget(): void }, ask: () => Result): Result;
}
