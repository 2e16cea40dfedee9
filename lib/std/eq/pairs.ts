/** Pairs of objects that are taken to be equal while they are compared. This ends a cycle. */
export class Pairs {
  /** Most objects meet one partner only, and need no set. */
  private readonly firstPartners = new Map<object, object>();
  private readonly otherPartners = new Map<object, Set<object>>();
  private readonly trail: object[] = [];

  /** A point to go back to. */
  get mark(): number {
    return this.trail.length;
  }

  /** Adds a pair, and says whether it is new. */
  add(a: object, b: object): boolean {
    const first = this.firstPartners.get(a);
    if (first === b) return false;
    if (first === undefined) this.firstPartners.set(a, b);
    else {
      const others = this.otherPartners.get(a) ?? new Set();
      if (others.has(b)) return false;
      this.otherPartners.set(a, others.add(b));
    }
    this.trail.push(a, b);
    return true;
  }

  /** Drops the pairs added since `mark`: they may rest on one that proved unequal. */
  rollBack(mark: number): void {
    const { trail } = this;
    if (mark === 0 && trail.length > 0) {
      this.firstPartners.clear();
      this.otherPartners.clear();
      trail.length = 0;
    }
    while (trail.length > mark) {
      const b = trail.pop()!;
      const a = trail.pop()!;
      if (!this.otherPartners.get(a)?.delete(b)) this.firstPartners.delete(a);
    }
  }
}
