import { isObject } from '../../support/reflection';
import { decide, equalAny, equalityPlans, type Equals } from '../eq/equality';
import { getPrototypeOf, untracked } from '../fields/values';
import { hashAny, hashLeaf, hashPlans, hashWhole, type HashOf } from '../hash/hashing';
import { keyRules } from './key-rules';
import { canonical, enforceHashable, isText, prototypeOfKey } from './keys';
import { Slots, type Slot } from './slots';

const FEWEST_BUCKETS = 8;

type Buckets<K, V> = (Slot<K, V> | undefined)[];

function link<K, V>(buckets: Buckets<K, V>, slot: Slot<K, V>): void {
  const at = slot.hash & (buckets.length - 1);
  slot.next = buckets[at];
  buckets[at] = slot;
}

/** The store behind `HashMap` and `HashSet`. */
export class HashTable<K, V> {
  private readonly slots = new Slots<K, V>();
  private readonly byText = new Map<K, Slot<K, V>>();
  /** For all other keys. Their number is a power of two, and there are none until a key is hashed. */
  private buckets: Buckets<K, V> | undefined = undefined;
  /** The epoch of the rules in which the keys were last known to be distinct and in their buckets. */
  private epoch = -1;
  private stamp = keyRules.newStamp();
  /** Keys tend to be of one type. Its code serves any other too, so this only saves look-ups. */
  private keyPrototype: unknown = undefined;
  private codeEpoch = -1;
  private hash: HashOf = hashAny;
  private equals: Equals = equalAny;

  get size(): number {
    this.refresh();
    return this.slots.size;
  }

  /** A declaration may come between two steps. */
  [Symbol.iterator](): Iterator<Slot<K, V>, undefined> {
    const slots = this.slots[Symbol.iterator]();
    return { next: () => (this.refresh(), slots.next()) };
  }

  find(key: K): Slot<K, V> | undefined {
    if (isText(key)) return this.byText.get(key);
    if (!isObject(key) || this.codeEpoch !== keyRules.epoch)
      return this.search(key, this.hashOf(key));
    const slot = this.search(key, hashWhole(this.hash, key) >> 2);
    // A key that is found was fit to be stored, so only a miss need look at its type.
    if (!slot && getPrototypeOf(key) !== this.keyPrototype) this.adapt(key);
    return slot;
  }

  /** The slot of a key, which is made, holding `value`, if there is none. */
  claim(key: K, value: V): Slot<K, V> {
    if (isText(key)) return this.byText.get(key) ?? this.addText(key, value);
    const { count } = untracked;
    const hash = this.hashOf(key);
    let slot = this.search(key, hash);
    if (!slot) {
      const buckets = this.bucketsInUse();
      link(buckets, (slot = this.slots.add(canonical(key), value, hash)));
      if (isObject(key)) keyRules.extend(this.stamp, count);
      if (this.hashedCount > buckets.length) this.resize(4 * buckets.length);
    }
    return slot;
  }

  delete(key: K): boolean {
    if (isObject(key)) this.adaptTo(key);
    const slot = this.find(key);
    if (!slot) return false;
    if (isText(key)) this.byText.delete(key);
    // A hand-written `equals` may have deleted it meanwhile.
    else if (!this.unlink(slot)) return false;
    this.slots.delete(slot);
    return true;
  }

  clear(): void {
    this.slots.clear();
    this.byText.clear();
    this.buckets = undefined;
    this.stamp = keyRules.newStamp();
  }

  /** Takes another table's entries. A clone's keys may be unfinished, so they are hashed later. */
  refill(source: HashTable<K, V>, convert: (part: unknown) => unknown): void {
    const slots = [...source];
    const { epoch, stamp } = source;
    this.clear();
    for (const slot of slots) {
      const [key, value] = [convert(slot.key) as K, convert(slot.value) as V];
      if (isText(key)) this.addText(key, value);
      else this.slots.add(key, value, 0);
    }
    this.buckets = undefined;
    this.epoch = epoch;
    this.stamp = { ...stamp };
  }

  private get hashedCount(): number {
    return this.slots.size - this.byText.size;
  }

  private addText(key: K, value: V): Slot<K, V> {
    const slot = this.slots.add(key, value, 0);
    this.byText.set(key, slot);
    return slot;
  }

  private hashOf(key: unknown): number {
    // Every engine keeps 30 bits as a small integer.
    if (!isObject(key)) return hashLeaf(key) >> 2;
    this.refresh();
    this.adaptTo(key);
    return hashWhole(this.hash, key) >> 2;
  }

  private adaptTo(key: object): void {
    const isUsual = prototypeOfKey(key) === this.keyPrototype;
    if (!isUsual || this.codeEpoch !== this.epoch) this.adapt(key);
  }

  private adapt(key: object): void {
    enforceHashable(key);
    const { fast } = hashPlans.planOf(key);
    this.hash = fast ?? hashAny;
    this.equals = equalityPlans.planOf(key).fast ?? equalAny;
    this.keyPrototype = fast && getPrototypeOf(key);
    this.codeEpoch = this.epoch;
  }

  private refresh(): void {
    if (this.epoch !== keyRules.epoch) this.catchUp();
  }

  private catchUp(): void {
    // This comes first, since a hand-written hash may read the collection.
    this.epoch = keyRules.epoch;
    if (keyRules.isOutdated(this.stamp, this.hashedCount)) this.index(true);
  }

  private search(key: K, hash: number): Slot<K, V> | undefined {
    const buckets = this.bucketsInUse();
    for (let slot = buckets[hash & (buckets.length - 1)]; slot; slot = slot.next) {
      if (slot.hash !== hash) continue;
      if (slot.key === key || decide(isObject(key) ? this.equals : equalAny, key, slot.key))
        return slot;
    }
    return undefined;
  }

  private unlink(slot: Slot<K, V>): boolean {
    const buckets = this.bucketsInUse();
    const at = slot.hash & (buckets.length - 1);
    let before = buckets[at];
    if (before === slot) buckets[at] = slot.next;
    else {
      while (before && before.next !== slot) before = before.next;
      if (!before) return false;
      before.next = slot.next;
    }
    if (16 * this.hashedCount < buckets.length - FEWEST_BUCKETS) this.resize(buckets.length / 4);
    return true;
  }

  private bucketsInUse(): Buckets<K, V> {
    if (!this.buckets) this.refresh();
    return this.buckets ?? this.index(false);
  }

  private resize(length: number): void {
    const buckets: Buckets<K, V> = new Array(length);
    for (let slot of this.buckets!) {
      while (slot) {
        const { next } = slot;
        link(buckets, slot);
        slot = next;
      }
    }
    this.buckets = buckets;
  }

  private index(mayHaveEquals: boolean): Buckets<K, V> {
    let length = FEWEST_BUCKETS;
    while (length < this.hashedCount) length *= 4;
    const buckets: Buckets<K, V> = (this.buckets = new Array(length));
    const stamp = (this.stamp = keyRules.newStamp());
    const { count } = untracked;
    try {
      for (const slot of this.slots) {
        if (isText(slot.key)) continue;
        slot.hash = this.hashOf(slot.key);
        const first = mayHaveEquals && this.search(slot.key, slot.hash);
        if (first) this.merge(first, slot);
        else link(buckets, slot);
      }
    } catch (error) {
      // Each use tries again, until a declaration has mended the keys.
      this.epoch = this.codeEpoch = -1;
      this.buckets = undefined;
      stamp.isFragile = true;
      throw error;
    } finally {
      keyRules.extend(stamp, count);
    }
    return buckets;
  }

  /** The result is what adding the two entries in order would now give. */
  private merge(first: Slot<K, V>, later: Slot<K, V>): void {
    first.value = later.value;
    this.slots.delete(later);
  }
}
