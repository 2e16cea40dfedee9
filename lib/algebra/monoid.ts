import { ClassOf, law, required, Self, trait, type SelfClass } from 'binary-traits';
import { agree } from './agree';
import { classOf } from './probes';

interface Empty {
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
  (a: string, b: string): string;
  (a: number, b: number): number;
  (a: bigint, b: bigint): bigint;
  (a: boolean, b: boolean): boolean;
  <T>(a: readonly T[], b: readonly T[]): T[];
  <T extends Self>(a: T, b: T): T;
}

/** A type whose values can be joined, with an empty value that joining ignores. */
@trait({ prefix: ['Is', 'Not'], purpose: 'Joins two values into one, and has an empty value' })
export abstract class Monoid {
  /**
   * The empty value of a class.
   *
   * @example Monoid.empty(String); // ''
   */
  @required({ args: [ClassOf(Self)] })
  static empty: Empty;

  /**
   * Joins two values of one type, and changes neither.
   *
   * @example Monoid.concat([1], [2]); // [1, 2]
   */
  @required({ args: [Self, Self], returns: Self })
  static concat: Concat;

  /** Law: the empty value changes nothing on the left. */
  @law static leftIdentity(a: unknown): boolean | Promise<boolean> {
    return agree([a], () => [Monoid.concat(Monoid.empty(classOf(a)), a), a]);
  }

  /** Law: the empty value changes nothing on the right. */
  @law static rightIdentity(a: unknown): boolean | Promise<boolean> {
    return agree([a], () => [Monoid.concat(a, Monoid.empty(classOf(a))), a]);
  }

  /** Law: it does not matter how joins are grouped. */
  @law static associative(a: unknown, b: unknown, c: unknown): boolean | Promise<boolean> {
    const { concat } = Monoid;
    return agree([a, b, c], () => [concat(concat(a, b), c), concat(a, concat(b, c))]);
  }
}
