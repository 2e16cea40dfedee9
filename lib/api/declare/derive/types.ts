import type { FieldInfo, FieldNote } from '../../../model/field-info';
import type { AnyClass, AnyFunction, Problem } from '../../typing/basics';
import type { ClassContext } from '../../typing/members';
import type { TypeLike } from '../../typing/patterns';
import type { Shaped } from '../assign/types';

/**
 * The optional last argument of `@derive`.
 *
 * @example const byId: DeriveOptions<'id'> = { only: ['id'] };
 */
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
export interface Resolution {
  /** The value's own class, or `PlainObject`; nothing for a prototype that no class owns. */
  readonly type: TypeLike | undefined;
  /** Whether the value has the contract's trait. */
  readonly hasTrait: boolean;
  /** Whether it also has an implementation, of any kind. */
  readonly isImplemented: boolean;
  /** The function that would run, if it came from a `derive` hook or from `implement(…)`. */
  readonly implementation: AnyFunction | undefined;
  /**
   * Set if the implementation is a method that only has the contract's name, in a class with no
   * `@assign` of the trait. Its author may not have meant it for the contract.
   */
  readonly isBorrowed?: true;
  /** False where the answer depends on the value itself, through `Of` or `ClassOf`. */
  readonly holdsForType: boolean;
}

/**
 * The second argument of a trait's `derive` hook: the class's fields, the options of `@derive`, and
 * some helpers.
 *
 * @example const keysOf = (tools: DeriveTools) => tools.fields.map((field) => field.key);
 */
export interface DeriveTools {
  /** The fields that `@field` declared. Each one's `skip` is for this trait. */
  readonly fields: readonly FieldInfo[];
  /** The options given to `@derive`. */
  readonly options: DeriveOptions;
  /**
   * Runs `source` as a function body with the bindings in scope, and shows it in verbose mode.
   * Returns `undefined` where generating code is forbidden.
   *
   * @example
   * const doubler = (tools: DeriveTools) => tools.compile('return (x) => x * n', { n: 2 });
   */
  compile<T>(source: string, bindings: Readonly<Record<string, unknown>>): T | undefined;
  /**
   * Registers a test that `check` runs on each class that uses these implementations, including the
   * subclasses that inherit them. If the test throws, `check` reports a missing implementation.
   *
   * @example
   * const requireName = (tools: DeriveTools) =>
   *   tools.vet((type) => {
   *     if (!type.name) throw new Error('the class needs a name');
   *   });
   */
  vet(test: (type: AnyClass) => void): void;
  /**
   * Registers a function that `check` runs on each example. A note never fails a check.
   *
   * @example
   * const remind = (tools: DeriveTools) =>
   *   tools.note(() => [{ field: 'id', message: 'id is random', help: 'skip it' }]);
   */
  note(take: (example: object) => readonly FieldNote[]): void;
}

/**
 * An implementation that a `derive` hook returns. It is typed as a method, so that it may declare
 * narrower parameters.
 *
 * @example const countKeys: DerivedFunction = (self) => Object.keys(self).length;
 */
export type DerivedFunction = { method(self: object, ...args: unknown[]): unknown }['method'];

/**
 * The class decorator that `derive(...traits)` returns.
 *
 * @example const comparable: Deriver<typeof Eq> = derive(Eq);
 */
export interface Deriver<Traits> {
  /** Derives the traits for this class. */
  (target: AnyClass & Shaped<AnyClass, Traits>, context?: ClassContext): void;
}

/**
 * The class decorator that `derive(...traits, { only })` returns. The compiler requires the class
 * to have the fields that `only` names.
 *
 * @example const entity: KeyedDeriver<typeof Eq, 'id'> = derive(Eq, { only: ['id'] });
 */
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
