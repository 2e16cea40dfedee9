import { examplesFor } from 'binary-traits';
import { needsSet } from '../../errors/std';
import { declareOnce, sharedClass } from '../../state';
import { INSPECT } from '../../support/text';
import { addContainer, setEntries } from '../fields/containers';
import { equip, inspectAs, requireFunction, requireIterable, TABLE } from './common';
import { HashTable } from './hash-table';

/** A set, a map, or anything else that lists its members with `keys()`. */
interface SetLike<T> {
  keys(): Iterator<T>;
}

/** The members of the other side of a set operation, which compares them by value too. */
function toHashSet<T>(other: SetLike<T>, place: string): HashSet<T> {
  if (other instanceof HashSet) return other;
  // An array's keys are its indices.
  if (typeof other?.keys !== 'function' || !('has' in other)) throw needsSet(place, other);
  return new HashSet({ [Symbol.iterator]: () => other.keys() });
}

function select<T>(
  ours: HashSet<T>,
  other: SetLike<unknown>,
  isShared: boolean,
  place: string,
): T[] {
  const theirs = toHashSet(other, place);
  return [...ours].filter((member) => theirs.has(member) === isShared);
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
  declare private readonly [TABLE]: HashTable<T, undefined>;

  static {
    Object.defineProperty(this.prototype, INSPECT, {
      value(this: HashSet<unknown>, ...args: unknown[]) {
        return inspectAs(this, new Set(this), args);
      },
    });
  }

  constructor(members?: Iterable<T> | null) {
    equip(this, new HashTable(), toNative);
    if (members === undefined || members === null) return;
    requireIterable(members, 'new HashSet', 'members');
    for (const member of members) this.add(member);
  }

  /** The number of members. */
  get size(): number {
    return this[TABLE].slots.size;
  }

  get [Symbol.toStringTag](): string {
    return 'HashSet';
  }

  /** Whether some member equals this value. */
  has(value: T): boolean {
    return this[TABLE].find(value) !== undefined;
  }

  /** Adds a value, unless a member equals it. */
  add(value: T): this {
    this[TABLE].claim(value, undefined);
    return this;
  }

  /** Removes the member that equals this value, and says whether there was one. */
  delete(value: T): boolean {
    return this[TABLE].delete(value);
  }

  /** Removes every member. */
  clear(): void {
    this[TABLE].clear();
  }

  /** Calls `visit` for each member, in order of insertion. */
  forEach(visit: (value: T, again: T, set: HashSet<T>) => void, thisArg?: unknown): void {
    requireFunction(visit, 'forEach');
    for (const { key } of this[TABLE].slots) visit.call(thisArg, key, key, this);
  }

  /** The members, in order of insertion. */
  *values(): SetIterator<T> {
    for (const { key } of this[TABLE].slots) yield key;
  }

  /** The same as `values()`. */
  keys(): SetIterator<T> {
    return this.values();
  }

  /** A `[member, member]` pair for each member. */
  *entries(): SetIterator<[T, T]> {
    for (const { key } of this[TABLE].slots) yield [key, key];
  }

  [Symbol.iterator](): SetIterator<T> {
    return this.values();
  }

  /** The members of either set. */
  union<U>(other: SetLike<U>): HashSet<T | U> {
    return new HashSet([...this, ...toHashSet(other, 'union')]);
  }

  /** The members that the other set has too. */
  intersection<U>(other: SetLike<U>): HashSet<T & U> {
    return new HashSet(select(this, other, true, 'intersection') as (T & U)[]);
  }

  /** The members that the other set lacks. */
  difference<U>(other: SetLike<U>): HashSet<T> {
    return new HashSet(select(this, other, false, 'difference'));
  }

  /** The members of exactly one of the sets. */
  symmetricDifference<U>(other: SetLike<U>): HashSet<T | U> {
    const theirs = toHashSet(other, 'symmetricDifference');
    return this.difference(theirs).union(theirs.difference(this));
  }

  /** Whether the other set has every member of this one. */
  isSubsetOf(other: SetLike<unknown>): boolean {
    return select(this, other, false, 'isSubsetOf').length === 0;
  }

  /** Whether this set has every member of the other. */
  isSupersetOf(other: SetLike<unknown>): boolean {
    return toHashSet(other, 'isSupersetOf').isSubsetOf(this);
  }

  /** Whether the sets have no member in common. */
  isDisjointFrom(other: SetLike<unknown>): boolean {
    return select(this, other, true, 'isDisjointFrom').length === 0;
  }
}

declareOnce('HashSet', () => {
  addContainer<HashSet<unknown>>({
    type: HashSet,
    entries: setEntries,
    create: () => new HashSet(),
    fill: (copy, source, convert) => copy[TABLE].refill(source[TABLE], convert),
  });
  examplesFor(HashSet, () => [1, 1, 2].map((member) => new HashSet([[member]])));
});
