/** Up to this many objects, searching a list is faster than hashing them. */
const MOST_LISTED = 16;

interface Link {
  readonly original: object;
  readonly copy: unknown;
  readonly earlier: Link | undefined;
}

/** The copy of each object that one clone has met, in the order met. */
export class Copies {
  count = 0;
  /** New links cost less than a list that is kept, where the collector has to note each write. */
  private last: Link | undefined = undefined;
  private map: Map<unknown, unknown> | undefined = undefined;

  get(original: object): unknown {
    if (this.count > MOST_LISTED) return this.map!.get(original);
    for (let link = this.last; link !== undefined; link = link.earlier) {
      if (link.original === original) return link.copy;
    }
    return undefined;
  }

  add(original: object, copy: unknown): void {
    if (this.count++ >= MOST_LISTED) this.addToMap(original, copy);
    else this.last = { original, copy, earlier: this.last };
  }

  /** The originals and copies added since there were `count`. */
  since(count: number): [unknown, unknown][] {
    return [...(this.map ?? this.listed())].slice(count);
  }

  clear(): void {
    this.count = 0;
    this.last = this.map = undefined;
  }

  private addToMap(original: object, copy: unknown): void {
    (this.map ??= new Map(this.listed())).set(original, copy);
  }

  private listed(): [unknown, unknown][] {
    const pairs: [unknown, unknown][] = [];
    for (let link = this.last; link; link = link.earlier) pairs.push([link.original, link.copy]);
    return pairs.reverse();
  }
}
