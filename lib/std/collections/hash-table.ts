import { hasTrait } from 'binary-traits';
import { contradiction, unhashableKey } from '../../errors/std';
import { isObject, typeNameOf } from '../../support/reflection';
import { decide, equalAny, equalityPlans, type Equals } from '../eq/equality';
import { blame } from '../fields/revoked';
import { getPrototypeOf } from '../fields/values';
import { Hash } from '../hash/hash';
import { hashAny, hashPlans, hashWhole, type HashOf } from '../hash/hashing';

/** Holds a key that is an object. */
interface Slot<K, V> {
  readonly key: K;
  value: V;
  hash: number;
  /** The next slot in its bucket. */
  next: Slot<K, V> | undefined;
}

const FEWEST_BUCKETS = 8;

/** A key that `Eq` can compare but nothing can hash would make every look-up a search. */
function enforceHashable(key: object): void {
  const plan = hashPlans.planOf(key);
  if (plan.fast || (plan.hasTrait && !plan.derivation)) return;
  const equality = equalityPlans.planOf(key);
  if (!equality.hasTrait || equality.derivation) return;
  // To give a library's class `Eq` must not stop its values from being keys.
  if (equality.isBorrowed && !plan.hasTrait) return;
  const type = typeNameOf(key);
  // Naming `Hash` is also what brings it, and `Eq`, into a bundle that imports only a collection.
  throw hasTrait(key, Hash) ? contradiction('Hash', type) : unhashableKey(type);
}

function prototypeOfKey(key: object): unknown {
  try {
    return getPrototypeOf(key);
  } catch (error) {
    throw blame(error, 'Hash.hash', key);
  }
}

/** The key in an entry of `HashTable.entries`. */
export function keyIn<K>(held: K | Slot<K, unknown>): K {
  return isObject(held) ? (held as Slot<K, unknown>).key : held;
}

export function valueIn<K, V>(held: K | Slot<K, V>, value: V | undefined): V {
  return isObject(held) ? (held as Slot<K, V>).value : value!;
}

/** The store behind `HashMap` and `HashSet`. */
export class HashTable<K, V> {
  /**
   * In order of insertion. A `Map` compares primitives as `Eq` does, so those are its own keys, with
   * their values. An object's slot stands in for it.
   */
  readonly entries = new Map<K | Slot<K, V>, V | undefined>();
  /** Their number is a power of two. There are none until an object is looked up. */
  private buckets: (Slot<K, V> | undefined)[] | undefined = undefined;
  private slotCount = 0;
  /** Keys tend to be of one type. Its code serves any other too, so this only saves look-ups. */
  private keyPrototype: unknown = undefined;
  private epoch = -1;
  private hash: HashOf = hashAny;
  private equals: Equals = equalAny;

  get(key: K): V | undefined {
    return isObject(key) ? this.find(key)?.value : this.entries.get(key);
  }

  has(key: K): boolean {
    return isObject(key) ? this.find(key) !== undefined : this.entries.has(key);
  }

  /** An equal key that is there already stays. */
  set(key: K, value: V): void {
    if (isObject(key)) this.claim(key, value).value = value;
    else this.entries.set(key, value);
  }

  /** The value under a key, where `value` is stored first if there is none. */
  getOrInsert(key: K, value: V): V {
    if (isObject(key)) return this.claim(key, value).value;
    if (!this.entries.has(key)) this.entries.set(key, value);
    return this.entries.get(key)!;
  }

  /** The stored key that equals this one, and its value. */
  find(key: K): Pick<Slot<K, V>, 'key' | 'value'> | undefined {
    if (!isObject(key)) return this.has(key) ? { key, value: this.get(key)! } : undefined;
    if (this.epoch !== hashPlans.epoch) return this.search(key, this.hashOf(key));
    const slot = this.search(key, hashWhole(this.hash, key) >> 2);
    // A key that is found was fit to be stored, so only a miss need look at its type.
    if (!slot && getPrototypeOf(key) !== this.keyPrototype) this.adapt(key);
    return slot;
  }

  delete(key: K): boolean {
    if (!isObject(key)) return this.entries.delete(key);
    const slot = this.search(key, this.hashOf(key));
    if (!slot || !this.entries.delete(slot)) return false;
    const buckets = this.buckets!;
    const at = slot.hash & (buckets.length - 1);
    let earlier = buckets[at]!;
    if (earlier === slot) buckets[at] = slot.next;
    else {
      while (earlier.next !== slot) earlier = earlier.next!;
      earlier.next = slot.next;
    }
    if (8 * --this.slotCount < buckets.length - FEWEST_BUCKETS) this.resize(buckets.length / 2);
    return true;
  }

  clear(): void {
    this.entries.clear();
    this.buckets = undefined;
    this.slotCount = 0;
  }

  /** Takes another table's entries. A clone's keys may be unfinished, so they are hashed later. */
  refill(source: HashTable<K, V>, convert: (part: unknown) => unknown): void {
    const entries = [...source.entries];
    this.clear();
    for (const [held, stored] of entries) {
      const [key, value] = [convert(keyIn(held)) as K, convert(valueIn(held, stored)) as V];
      if (isObject(key)) this.entries.set({ key, value, hash: 0, next: undefined }, undefined);
      else this.entries.set(key, value);
    }
    this.buckets = undefined;
  }

  /** The slot of a key, which is made, holding `value`, if there is none. */
  private claim(key: K & object, value: V): Slot<K, V> {
    const hash = this.hashOf(key);
    let slot = this.search(key, hash);
    if (slot) return slot;
    const buckets = this.buckets ?? this.index();
    slot = { key, value, hash, next: undefined };
    link(buckets, slot);
    this.entries.set(slot, undefined);
    if (++this.slotCount > buckets.length) this.resize(4 * buckets.length);
    return slot;
  }

  private hashOf(key: object): number {
    const isUsual = prototypeOfKey(key) === this.keyPrototype;
    if (!isUsual || this.epoch !== hashPlans.epoch) this.adapt(key);
    // Every engine keeps 30 bits as a small integer.
    return hashWhole(this.hash, key) >> 2;
  }

  private adapt(key: object): void {
    enforceHashable(key);
    const { fast } = hashPlans.planOf(key);
    this.hash = fast ?? hashAny;
    this.equals = equalityPlans.planOf(key).fast ?? equalAny;
    this.keyPrototype = fast && getPrototypeOf(key);
    this.epoch = hashPlans.epoch;
  }

  private search(key: K, hash: number): Slot<K, V> | undefined {
    const buckets = this.buckets ?? this.index();
    for (let slot = buckets[hash & (buckets.length - 1)]; slot; slot = slot.next) {
      if (slot.hash === hash && (slot.key === key || decide(this.equals, key, slot.key)))
        return slot;
    }
    return undefined;
  }

  private resize(length: number): void {
    const buckets = new Array<Slot<K, V> | undefined>(length);
    for (let slot of this.buckets!) {
      while (slot) {
        const { next } = slot;
        link(buckets, slot);
        slot = next;
      }
    }
    this.buckets = buckets;
  }

  private index(): (Slot<K, V> | undefined)[] {
    const slots = [...this.entries.keys()].filter(isObject) as Slot<K, V>[];
    let length = FEWEST_BUCKETS;
    while (length < slots.length) length *= 2;
    const buckets = new Array<Slot<K, V> | undefined>(length);
    for (const slot of slots) {
      slot.hash = this.hashOf(slot.key as object);
      link(buckets, slot);
    }
    this.slotCount = slots.length;
    return (this.buckets = buckets);
  }
}

function link<K, V>(buckets: (Slot<K, V> | undefined)[], slot: Slot<K, V>): void {
  const at = slot.hash & (buckets.length - 1);
  slot.next = buckets[at];
  buckets[at] = slot;
}
