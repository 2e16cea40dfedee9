/** An ordered list that keeps none of its items alive, and reads nothing of them: they may be a user's. */
export class WeakSequence<T extends object> {
  private references: WeakRef<T>[] = [];
  private sweepAt = 64;

  /** No fewer than it has items. Unlike those, this costs nothing to read. */
  get size(): number {
    return this.references.length;
  }

  add(item: T): void {
    if (this.references.push(new WeakRef(item)) > this.sweepAt) {
      this.sweepAt = 2 * this.items().length + 64;
    }
  }

  items(): T[] {
    const items: T[] = [];
    this.references = this.references.filter((reference) => {
      const item = reference.deref();
      return this.keeps(item) && items.push(item);
    });
    return items;
  }

  protected keeps(item: T | undefined): item is T {
    return !!item;
  }
}

export function isLive(item: object): boolean {
  return !(item as { withdrawn?: boolean }).withdrawn;
}

/** The same for the package's own objects. It omits those that were withdrawn. */
export class WeakList<T extends object> extends WeakSequence<T> {
  protected override keeps(item: T | undefined): item is T {
    return !!item && isLive(item);
  }
}
