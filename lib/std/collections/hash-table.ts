import { hasTrait } from 'binary-traits';
import { contradiction, unhashableKey } from '../../errors/std';
import { isObject, typeNameOf } from '../../support/reflection';
import { decide, equalAny, equalityPlans, type Equals } from '../eq/equality';
import { blame } from '../fields/revoked';
import { getPrototypeOf } from '../fields/values';
import { Hash } from '../hash/hash';
import { hashAny, hashPlans, hashWhole, type HashOf } from '../hash/hashing';

export interface Slot<K, V> {
  readonly key: K;
  value: V;
  /** The next slot whose key has the same hash. */
  next: Slot<K, V> | undefined;
}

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

/** `-0` is stored as `0`. */
export function canonical<K>(key: K): K {
  return key === 0 ? (0 as K) : key;
}

function prototypeOfKey(key: object): unknown {
  try {
    return getPrototypeOf(key);
  } catch (error) {
    throw blame(error, 'Hash.hash', key);
  }
}

/** The store behind `HashMap` and `HashSet`. */
export class HashTable<K, V> {
  /** In order of insertion. Iterating it while it changes behaves as a `Map` does. */
  readonly slots = new Set<Slot<K, V>>();
  private readonly chains = new Map<number, Slot<K, V>>();
  private isIndexed = true;
  /** Keys tend to be of one type. Its code serves any other too, so this only saves look-ups. */
  private keyPrototype: unknown = undefined;
  private epoch = -1;
  private hash: HashOf = hashAny;
  private equals: Equals = equalAny;

  find(key: K): Slot<K, V> | undefined {
    if (!isObject(key) || this.epoch !== hashPlans.epoch) return this.search(key, this.hashOf(key));
    const slot = this.search(key, hashWhole(this.hash, key) >> 2);
    // A key that is found was fit to be stored, so only a miss need look at its type.
    if (!slot && getPrototypeOf(key) !== this.keyPrototype) this.adapt(key);
    return slot;
  }

  /** The slot of a key, which is made, holding `value`, if there is none. */
  claim(key: K, value: V): Slot<K, V> {
    const hash = this.hashOf(key);
    let slot = this.search(key, hash);
    if (!slot) {
      slot = { key: canonical(key), value, next: this.chains.get(hash) };
      this.chains.set(hash, slot);
      this.slots.add(slot);
    }
    return slot;
  }

  delete(key: K): boolean {
    const hash = this.hashOf(key);
    const slot = this.search(key, hash);
    if (!slot) return false;
    let earlier = this.chains.get(hash)!;
    if (earlier !== slot) {
      while (earlier.next !== slot) earlier = earlier.next!;
      earlier.next = slot.next;
    } else if (slot.next) this.chains.set(hash, slot.next);
    else this.chains.delete(hash);
    return this.slots.delete(slot);
  }

  clear(): void {
    this.slots.clear();
    this.chains.clear();
  }

  /** Takes another table's entries. A clone's keys may be unfinished, so they are hashed later. */
  refill(source: HashTable<K, V>, convert: (part: unknown) => unknown): void {
    const slots = [...source.slots];
    this.clear();
    for (const { key, value } of slots) {
      this.slots.add({ key: convert(key) as K, value: convert(value) as V, next: undefined });
    }
    this.isIndexed = false;
  }

  private hashOf(key: unknown): number {
    // Every engine keeps 30 bits as a small integer.
    if (!isObject(key)) return hashWhole(hashAny, key) >> 2;
    const isUsual = prototypeOfKey(key) === this.keyPrototype;
    if (!isUsual || this.epoch !== hashPlans.epoch) this.adapt(key);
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
    if (!this.isIndexed) this.index();
    let slot = this.chains.get(hash);
    const equals = isObject(key) ? this.equals : equalAny;
    while (slot && slot.key !== key && !decide(equals, key, slot.key)) slot = slot.next;
    return slot;
  }

  private index(): void {
    this.chains.clear();
    for (const slot of this.slots) {
      const hash = this.hashOf(slot.key);
      slot.next = this.chains.get(hash);
      this.chains.set(hash, slot);
    }
    this.isIndexed = true;
  }
}
