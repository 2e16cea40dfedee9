/** An entry of a hash table. */
export class Slot<K, V> {
  /** The next slot in its bucket. */
  next: Slot<K, V> | undefined = undefined;
  later: Slot<K, V> | undefined = undefined;

  /** A slot that was removed keeps `earlier`, by which an iterator that stands on it finds its way back. */
  constructor(
    readonly key: K,
    public value: V,
    public hash: number,
    public earlier: Slot<K, V> | undefined,
  ) {}
}

/** Slots in order of insertion. Iterating it while it changes behaves as a `Map` does. */
export class Slots<K, V> {
  size = 0;
  /** It stands before the first slot, and is no entry. */
  private readonly head = new Slot(undefined as K, undefined as V, 0, undefined);
  private last = this.head;

  add(key: K, value: V, hash: number): Slot<K, V> {
    this.size++;
    return (this.last = this.last.later = new Slot(key, value, hash, this.last));
  }

  delete(slot: Slot<K, V>): void {
    const { earlier, later } = slot;
    // A paused iterator must not keep every entry that comes after it.
    slot.later = undefined;
    earlier!.later = later;
    if (later) later.earlier = earlier;
    else this.last = earlier!;
    this.size--;
  }

  clear(): void {
    while (this.size > 0) this.delete(this.head.later!);
  }

  [Symbol.iterator](): Iterator<Slot<K, V>, undefined> {
    let slot: Slot<K, V> | undefined = this.head;
    return {
      next() {
        while (slot?.earlier && slot.earlier.later !== slot) slot = slot.earlier;
        slot = slot?.later;
        return slot ? { value: slot, done: false } : { value: undefined, done: true };
      },
    };
  }
}
