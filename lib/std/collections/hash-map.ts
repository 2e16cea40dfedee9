import { examplesFor } from 'binary-traits';
import { badEntry } from '../../errors/std';
import { declareOnce, sharedClass } from '../../state';
import { isObject } from '../../support/reflection';
import { INSPECT } from '../../support/text';
import { addContainer, mapEntries } from '../fields/containers';
import { equip, inspectAs, requireFunction, requireIterable, TABLE } from './common';
import { HashTable } from './hash-table';

function toNative(this: HashMap<unknown, unknown>): Map<unknown, unknown> {
  return new Map(this);
}

/**
 * A `Map` whose keys are compared by value, with `Eq` and `Hash`. Do not change a key that is in it.
 * @example new HashMap([[[1, 2], 'treasure']]).get([1, 2]); // 'treasure'
 */
@sharedClass('HashMap')
export class HashMap<K, V> implements Map<K, V> {
  declare private readonly [TABLE]: HashTable<K, V>;

  static {
    Object.defineProperty(this.prototype, INSPECT, {
      value(this: HashMap<unknown, unknown>, ...args: unknown[]) {
        return inspectAs(this, new Map(this), args);
      },
    });
  }

  constructor(entries?: Iterable<readonly [K, V]> | null) {
    equip(this, new HashTable(), toNative);
    if (entries === undefined || entries === null) return;
    requireIterable(entries, 'new HashMap', 'entries');
    for (const entry of entries) {
      if (!isObject(entry)) throw badEntry(entry);
      this.set(entry[0], entry[1]);
    }
  }

  /** The number of entries. */
  get size(): number {
    return this[TABLE].slots.size;
  }

  get [Symbol.toStringTag](): string {
    return 'HashMap';
  }

  /** The value under the key that equals this one. */
  get(key: K): V | undefined {
    return this[TABLE].find(key)?.value;
  }

  /** Whether some key equals this one. */
  has(key: K): boolean {
    return this[TABLE].find(key) !== undefined;
  }

  /** Stores a value. An equal key that is there already stays, and keeps its place. */
  set(key: K, value: V): this {
    this[TABLE].claim(key, value).value = value;
    return this;
  }

  /** The value under a key, where `value` is stored first if there is none. */
  getOrInsert(key: K, value: V): V {
    return this[TABLE].claim(key, value).value;
  }

  /** The value under a key, where what `compute` returns is stored first if there is none. */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    requireFunction(compute, 'getOrInsertComputed');
    const slot = this[TABLE].find(key);
    if (slot) return slot.value;
    const value = compute(key);
    return (this[TABLE].claim(key, value).value = value);
  }

  /** Removes the entry whose key equals this one, and says whether there was one. */
  delete(key: K): boolean {
    return this[TABLE].delete(key);
  }

  /** Removes every entry. */
  clear(): void {
    this[TABLE].clear();
  }

  /** Calls `visit` for each entry, in order of insertion. */
  forEach(visit: (value: V, key: K, map: HashMap<K, V>) => void, thisArg?: unknown): void {
    requireFunction(visit, 'forEach');
    for (const { key, value } of this[TABLE].slots) visit.call(thisArg, value, key, this);
  }

  /** The keys, in order of insertion. */
  *keys(): MapIterator<K> {
    for (const { key } of this[TABLE].slots) yield key;
  }

  /** The values, in order of insertion. */
  *values(): MapIterator<V> {
    for (const { value } of this[TABLE].slots) yield value;
  }

  /** The `[key, value]` pairs, in order of insertion. */
  *entries(): MapIterator<[K, V]> {
    for (const { key, value } of this[TABLE].slots) yield [key, value];
  }

  [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }
}

declareOnce('HashMap', () => {
  addContainer<HashMap<unknown, unknown>>({
    type: HashMap,
    isKeyed: true,
    entries: mapEntries,
    create: () => new HashMap(),
    fill: (copy, source, convert) => copy[TABLE].refill(source[TABLE], convert),
  });
  examplesFor(HashMap, () => [1, 1, 2].map((value) => new HashMap([[[0], value]])));
});
