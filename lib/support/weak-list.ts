/** An ordered list that keeps none of its items alive, and omits those that were withdrawn. */
export class WeakList<T extends object> {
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
      return item && !(item as { withdrawn?: boolean }).withdrawn && items.push(item);
    });
    return items;
  }
}
