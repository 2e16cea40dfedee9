/** Up to this many objects, searching a list is faster than hashing them. */
const MOST_LISTED = 16;

/** The copy of each object that one clone has met, in the order met. */
export class Copies {
  count = 0;
  /** Originals and their copies alternate. The list is kept between clones, but emptied. */
  private list: unknown[] = Array(2 * MOST_LISTED).fill(undefined);
  private map: Map<unknown, unknown> | undefined = undefined;

  get(original: object): unknown {
    const { list, count } = this;
    if (count > MOST_LISTED) return this.map!.get(original);
    for (let at = 0; at < 2 * count; at += 2) if (list[at] === original) return list[at + 1];
    return undefined;
  }

  add(original: object, copy: unknown): void {
    const count = this.count++;
    if (count >= MOST_LISTED) return this.addToMap(original, copy);
    this.list[2 * count] = original;
    this.list[2 * count + 1] = copy;
  }

  /** The originals and copies added since there were `count`. */
  since(count: number): [unknown, unknown][] {
    return [...(this.map ?? this.listed(this.count))].slice(count);
  }

  clear(): void {
    const { list } = this;
    for (let at = 2 * Math.min(this.count, MOST_LISTED) - 1; at >= 0; at--) list[at] = undefined;
    this.count = 0;
    this.map = undefined;
  }

  private addToMap(original: object, copy: unknown): void {
    (this.map ??= new Map(this.listed(MOST_LISTED))).set(original, copy);
  }

  private listed(length: number): [unknown, unknown][] {
    return Array.from({ length }, (_, index) => [this.list[2 * index], this.list[2 * index + 1]]);
  }
}
