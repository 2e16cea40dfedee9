import { examplesFor } from 'binary-traits';
import { declareOnce } from '../../runtime/running';
import { sharedClass } from '../../runtime/shared';
import { addContainer, setEntries } from '../fields/containers';
import { completePrototype, requireFunction, storageFor, toIterable } from './common';
import { HashTable } from './hash-table';
import { iterate } from './iterators';
import { toOperand, type Members, type SetLike } from './set-operations';
import * as operations from './set-operations';

declare const BRAND: unique symbol;
const { equip, tableOf } = storageFor('HashSet', toNative);

/** The result of an operation is never of a subclass, and no `add` sees its members. */
function around<T>(table: Members): HashSet<T> {
  const set = new HashSet<T>();
  equip(set, table);
  return set;
}

function toNative(this: HashSet<unknown>): Set<unknown> {
  return new Set(this);
}

/**
 * A `Set` whose members are compared by value, with `Eq` and `Hash`. Do not change one that is in it.
 * @example new HashSet([[1, 2], [1, 2]]).size; // 1
 */
@sharedClass('HashSet')
export class HashSet<T> implements Set<T> {
  // It keeps a native set from passing for this class.
  declare private readonly [BRAND]: never;
  declare readonly [Symbol.toStringTag]: string;

  static {
    const { values } = this.prototype;
    completePrototype(
      this.prototype,
      'HashSet',
      { keys: values, [Symbol.iterator]: values },
      toNative,
    );
  }

  static get [Symbol.species](): typeof HashSet {
    return this;
  }

  constructor(members: Iterable<T> | null = null) {
    equip(this, new HashTable());
    if (members === null) return;
    const { add } = this;
    requireFunction(add, 'the method add of a HashSet');
    for (const member of toIterable(members, 'new HashSet', 'members')) add.call(this, member);
  }

  /** The number of members. */
  get size(): number {
    return tableOf<T, undefined>(this).size;
  }

  /**
   * Whether some member equals this value.
   *
   * @example new HashSet([[1, 2]]).has([1, 2]); // true
   */
  has(value: T): boolean {
    return tableOf<T, undefined>(this).find(value) !== undefined;
  }

  /**
   * Adds a value, unless a member equals it.
   *
   * @example new HashSet([[1, 2]]).add([1, 2]).size; // 1
   */
  add(value: T): this {
    tableOf<T, undefined>(this).claim(value, undefined);
    return this;
  }

  /** Removes the member that equals this value, and says whether there was one. */
  delete(value: T): boolean {
    return tableOf<T, undefined>(this).delete(value);
  }

  /** Removes every member. */
  clear(): void {
    tableOf<T, undefined>(this).clear();
  }

  /** Calls `visit` for each member, in order of insertion. */
  forEach(
    visit: (value: T, again: T, set: HashSet<T>) => void,
    thisArg: unknown = undefined,
  ): void {
    const table = tableOf<T, undefined>(this);
    requireFunction(visit, 'forEach');
    for (const { key } of table) visit.call(thisArg, key, key, this);
  }

  /** The members, in order of insertion. */
  values(): SetIterator<T> {
    return iterate(tableOf<T, undefined>(this), ({ key }) => key);
  }

  // `completePrototype` makes these two the very function that `values` is.

  /** The same as `values()`. */
  keys(): SetIterator<T> {
    return this.values();
  }

  [Symbol.iterator](): SetIterator<T> {
    return this.values();
  }

  /** A `[member, member]` pair for each member. */
  entries(): SetIterator<[T, T]> {
    return iterate(tableOf<T, undefined>(this), ({ key }) => [key, key]);
  }

  /**
   * The members of either set.
   *
   * @example [...new HashSet([[1], [2]]).union(new HashSet([[2], [3]]))]; // [[1], [2], [3]]
   */
  union<U>(other: SetLike<U>): HashSet<T | U> {
    return around(operations.union(tableOf(this), toOperand(other, 'union')));
  }

  /**
   * The members that the other set has too.
   *
   * @example [...new HashSet([[1], [2]]).intersection(new HashSet([[2], [3]]))]; // [[2]]
   */
  intersection<U>(other: SetLike<U>): HashSet<T & U> {
    return around(operations.intersection(tableOf(this), toOperand(other, 'intersection')));
  }

  /**
   * The members that the other set lacks.
   *
   * @example [...new HashSet([[1], [2]]).difference(new HashSet([[2], [3]]))]; // [[1]]
   */
  difference<U>(other: SetLike<U>): HashSet<T> {
    return around(operations.difference(tableOf(this), toOperand(other, 'difference')));
  }

  /** The members of exactly one of the sets. */
  symmetricDifference<U>(other: SetLike<U>): HashSet<T | U> {
    return around(
      operations.symmetricDifference(tableOf(this), toOperand(other, 'symmetricDifference')),
    );
  }

  /** Whether the other set has every member of this one. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return operations.isSubsetOf(tableOf(this), toOperand(other, 'isSubsetOf'));
  }

  /** Whether this set has every member of the other. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return operations.isSupersetOf(tableOf(this), toOperand(other, 'isSupersetOf'));
  }

  /** Whether the sets have no member in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return operations.isDisjointFrom(tableOf(this), toOperand(other, 'isDisjointFrom'));
  }
}

declareOnce('HashSet', () => {
  addContainer<HashSet<unknown>>({
    type: HashSet,
    // Reading `size` may hash the keys, and a probe's error is taken for a fake's.
    probe: (collection) => tableOf(collection) && collection[Symbol.iterator](),
    entries: setEntries,
    create: () => new HashSet(),
    fill: (copy, source, convert) => tableOf(copy).refill(tableOf(source), convert),
  });
  examplesFor(HashSet, () => [1, 1, 2].map((member) => new HashSet([[member]])));
});
