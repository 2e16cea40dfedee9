import { ClassOf, implement, law, required, Self, trait, type SelfClass } from 'binary-traits';
import { declareOnce } from '../runtime/running';
import { sharedClass } from '../runtime/shared';
import { agree } from './agree';
import { classOf } from './probes';

// An editor shows the first overload's text for any that has none.
interface Empty {
  /**
   * The empty value of a class.
   *
   * @example Monoid.empty(String); // ''
   */
  (type: StringConstructor): string;
  (type: NumberConstructor): number;
  (type: BigIntConstructor): bigint;
  (type: BooleanConstructor): boolean;
  <T = never>(type: ArrayConstructor): T[];
  <T = never>(type: SetConstructor): Set<T>;
  // Implementations are held to the last signature.
  <T extends Self>(type: SelfClass<T>): T;
}

interface Concat {
  /**
   * Joins two values of one type, and changes neither.
   *
   * @example Monoid.concat([1], [2]); // [1, 2]
   */
  (a: string, b: string): string;
  (a: number, b: number): number;
  (a: bigint, b: bigint): bigint;
  (a: boolean, b: boolean): boolean;
  <T>(a: readonly T[], b: readonly T[]): T[];
  <T extends Self>(a: T, b: T): T;
}

/**
 * The trait of types whose values can be joined, and that have an empty value which changes nothing
 * when joined. Strings, arrays and sets have it.
 *
 * @example Monoid.concat(Monoid.empty(String), 'abc'); // 'abc'
 */
@sharedClass('Monoid')
export abstract class Monoid {
  /**
   * The empty value of a class.
   *
   * @example Monoid.empty(String); // ''
   */
  declare static empty: Empty;

  /**
   * Joins two values of one type, and changes neither.
   *
   * @example Monoid.concat([1], [2]); // [1, 2]
   */
  declare static concat: Concat;

  /** Law: the empty value changes nothing on the left. */
  static leftIdentity(a: unknown): boolean | Promise<boolean> {
    return agree([a], () => [Monoid.concat(Monoid.empty(classOf(a)), a), a]);
  }

  /** Law: the empty value changes nothing on the right. */
  static rightIdentity(a: unknown): boolean | Promise<boolean> {
    return agree([a], () => [Monoid.concat(a, Monoid.empty(classOf(a))), a]);
  }

  /** Law: it does not matter how joins are grouped. */
  static associative(a: unknown, b: unknown, c: unknown): boolean | Promise<boolean> {
    const { concat } = Monoid;
    return agree([a, b, c], () => [concat(concat(a, b), c), concat(a, concat(b, c))]);
  }
}

declareOnce('Monoid', () => {
  required({ args: [ClassOf(Self)] })(Monoid, 'empty');
  required({ args: [Self, Self], returns: Self })(Monoid, 'concat');
  law(Monoid, 'leftIdentity');
  law(Monoid, 'rightIdentity');
  law(Monoid, 'associative');
  trait({ prefix: ['Is', 'Not'], purpose: 'Joins two values into one, and has an empty value' })(
    Monoid,
  );

  // These offer no examples, since the laws of a user's own traits would be tried on them too.
  implement(Monoid, String, { empty: () => '', concat: (a, b) => a + b });
  implement(Monoid, Array, { empty: (type) => type.of(), concat: (a, b) => a.concat(b) });
  implement(Monoid, Set, { empty: () => new Set(), concat: (a, b) => new Set([...a, ...b]) });
});
