import { examplesFor } from 'binary-traits';
import { declareOnce } from '../../runtime/running';
import { sharedClass } from '../../runtime/shared';
import { isObject } from '../../support/reflection';
import { badEntry } from '../errors';
import { addContainer, mapEntries } from '../fields/containers';
import { completePrototype, requireFunction, storageFor, toIterable } from './common';
import { HashTable } from './hash-table';
import { iterate } from './iterators';
import { canonical } from './keys';

declare const BRAND: unique symbol;
const { equip, tableOf } = storageFor('HashMap', toNative);

function toNative(this: HashMap<unknown, unknown>): Map<unknown, unknown> {
  return new Map(this);
}

/**
 * A `Map` whose keys are compared by value, with `Eq` and `Hash`. Do not change a key that is in it.
 * @example new HashMap([[[1, 2], 'treasure']]).get([1, 2]); // 'treasure'
 */
@sharedClass('HashMap')
export class HashMap<K, V> implements Map<K, V> {
  // It keeps a native map from passing for this class.
  declare private readonly [BRAND]: never;
  declare readonly [Symbol.toStringTag]: string;

  static {
    const aliases = { [Symbol.iterator]: this.prototype.entries };
    completePrototype(this.prototype, 'HashMap', aliases, toNative);
  }

  /**
   * Sorts items into lists by the key that `keyOf` gives each, as `Map.groupBy` does.
   *
   * @example
   * HashMap.groupBy([1, 2, 3], (n) => ({ odd: n % 2 === 1 })).get({ odd: true }); // [1, 3]
   */
  static groupBy<K, T>(items: Iterable<T>, keyOf: (item: T, index: number) => K): HashMap<K, T[]> {
    requireFunction(keyOf, 'HashMap.groupBy');
    const groups = new HashMap<K, T[]>();
    const table = tableOf<K, T[]>(groups);
    let index = 0;
    for (const item of toIterable(items, 'HashMap.groupBy', 'members')) {
      table.claim(keyOf(item, index++), []).value.push(item);
    }
    return groups;
  }

  static get [Symbol.species](): typeof HashMap {
    return this;
  }

  constructor(entries: Iterable<readonly [K, V]> | null = null) {
    equip(this, new HashTable());
    if (entries === null) return;
    const { set } = this;
    requireFunction(set, 'the method set of a HashMap');
    for (const entry of toIterable(entries, 'new HashMap', 'entries')) {
      if (!isObject(entry)) throw badEntry(entry);
      set.call(this, entry[0], entry[1]);
    }
  }

  /** The number of entries. */
  get size(): number {
    return tableOf<K, V>(this).size;
  }

  /**
   * The value under the key that equals this one.
   *
   * @example new HashMap([[new Point(1, 2), 'well']]).get(new Point(1, 2)); // 'well'
   */
  get(key: K): V | undefined {
    return tableOf<K, V>(this).find(key)?.value;
  }

  /** Whether some key equals this one. */
  has(key: K): boolean {
    return tableOf<K, V>(this).find(key) !== undefined;
  }

  /**
   * Stores a value. If the map already has an equal key, that key stays and keeps its place.
   *
   * @example new HashMap<number[], string>().set([1, 2], 'old').set([1, 2], 'new').size; // 1
   */
  set(key: K, value: V): this {
    tableOf<K, V>(this).claim(key, value).value = value;
    return this;
  }

  /**
   * Returns the value under a key. If there is none, it first stores `value`.
   *
   * @example new HashMap<number[], string>().getOrInsert([0, 0], 'empty'); // 'empty'
   */
  getOrInsert(key: K, value: V): V {
    return tableOf<K, V>(this).claim(key, value).value;
  }

  /**
   * Returns the value under a key. If there is none, it first stores what `compute` returns.
   *
   * @example new HashMap<number[], number>().getOrInsertComputed([2, 3], ([x, y]) => x * y); // 6
   */
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    const table = tableOf<K, V>(this);
    requireFunction(compute, 'getOrInsertComputed');
    const slot = table.find(key);
    if (slot) return slot.value;
    const value = compute(canonical(key));
    return (table.claim(key, value).value = value);
  }

  /** Removes the entry whose key equals this one, and says whether there was one. */
  delete(key: K): boolean {
    return tableOf<K, V>(this).delete(key);
  }

  /** Removes every entry. */
  clear(): void {
    tableOf<K, V>(this).clear();
  }

  /** Calls `visit` for each entry, in order of insertion. */
  forEach(
    visit: (value: V, key: K, map: HashMap<K, V>) => void,
    thisArg: unknown = undefined,
  ): void {
    const table = tableOf<K, V>(this);
    requireFunction(visit, 'forEach');
    for (const { key, value } of table) visit.call(thisArg, value, key, this);
  }

  /** The keys, in order of insertion. */
  keys(): MapIterator<K> {
    return iterate(tableOf<K, V>(this), ({ key }) => key);
  }

  /** The values, in order of insertion. */
  values(): MapIterator<V> {
    return iterate(tableOf<K, V>(this), ({ value }) => value);
  }

  /** The `[key, value]` pairs, in order of insertion. */
  entries(): MapIterator<[K, V]> {
    return iterate(tableOf<K, V>(this), ({ key, value }) => [key, value]);
  }

  // `completePrototype` makes it the very function that `entries` is.
  [Symbol.iterator](): MapIterator<[K, V]> {
    return this.entries();
  }
}

declareOnce('HashMap', () => {
  addContainer<HashMap<unknown, unknown>>({
    type: HashMap,
    isKeyed: true,
    // Reading `size` may hash the keys, and a probe's error is taken for a fake's.
    probe: (collection) => tableOf(collection) && collection[Symbol.iterator](),
    entries: mapEntries,
    create: () => new HashMap(),
    fill: (copy, source, convert) => tableOf(copy).refill(tableOf(source), convert),
  });
  examplesFor(HashMap, () => [1, 1, 2].map((value) => new HashMap([[[0], value]])));
});
