import type { FieldInfo } from '../../model/field-info';
import type { Shaped } from '../assign/types';
import type { AnyClass, AnyFunction } from '../typing/basics';
import type { ClassContext } from '../typing/members';
import type { TraitClass, TypeLike } from '../typing/patterns';

/** The optional last argument of `@derive`. */
export interface DeriveOptions {
  /** Says that instances are meant to have no fields. */
  readonly empty?: boolean;
  /**
   * Builds a new instance from one that exists, for a class whose private state only its
   * constructor can set up. `Clone` then copies into it the fields that can be written.
   */
  construct?(original: object): object;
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
  /** False where the answer depends on the value itself, through `Of` or `ClassOf`. */
  readonly holdsForType: boolean;
}

/** What a trait's `derive` hook has to work with. */
export interface DeriveTools {
  /** The fields that `@field` declared. */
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
}

/** An implementation from a `derive` hook. A method's type, so that it may narrow its parameters. */
export type DerivedFunction = { method(self: object, ...args: unknown[]): unknown }['method'];

/** What `derive(...traits)` returns. */
export interface Deriver<Traits> {
  /** Derives the traits for this class. */
  (target: AnyClass & Shaped<AnyClass, Traits>, context?: ClassContext): void;
}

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
  /** Derives traits with options, as in `@derive(Eq, { empty: true })`. */
  <List extends readonly TraitClass[]>(...traits: [...List, DeriveOptions]): Deriver<List[number]>;
  /**
   * Says what a contract would run for a value, and runs nothing. A deriver can so recognise its
   * own implementations in nested values, and walk those itself. The answer is not cached.
   */
  resolve(contract: AnyFunction, value: unknown): Resolution;
  /** Calls `cache.forget()` once, at the next declaration. The cache is held weakly. */
  forgetOnChange(cache: { forget(): void }): void;
}
