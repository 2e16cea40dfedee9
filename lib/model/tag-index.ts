// A tag is a place in the arguments that signatures hold to literals. Signatures whose literals differ
// there cannot both apply, so an index by tag keeps the work for each to the few that can.
import type { Key } from '../support/reflection';
import { isLive } from '../support/weak-list';

/** The position of an argument, and then the keys that lead into it. */
export type Path = readonly [position: number, ...keys: Key[]];

/** A path, and the literals of which a pattern demands one there. */
export type TagDemand = readonly [Path, literals: readonly unknown[]];

export interface Tag<T> {
  readonly path: Path;
  readonly byLiteral: Map<unknown, T[]>;
  /** Those that allow other values there. */
  readonly others: T[];
}

function isSamePath(a: Path, b: Path): boolean {
  return a.length === b.length && a.every((key, index) => key === b[index]);
}

export function literalsAt(
  path: Path,
  demands: readonly TagDemand[],
): readonly unknown[] | undefined {
  return demands.find(([other]) => isSamePath(other, path))?.[1];
}

/** Holds items of the type `T`, and is asked about any signature `S`. */
export class TagIndex<T extends S, S extends object> {
  items: T[] = [];
  private tags: Tag<T>[] = [];

  constructor(
    private readonly tagsOf: (signature: S) => TagDemand[],
    items: readonly T[],
  ) {
    for (const item of items) this.add(item);
  }

  add(item: T): void {
    const demands = this.tagsOf(item);
    for (const [path] of demands) {
      if (this.tags.some((tag) => isSamePath(tag.path, path))) continue;
      this.tags.push({ path, byLiteral: new Map(), others: [...this.items] });
    }
    for (const { path, byLiteral, others } of this.tags) {
      const literals = literalsAt(path, demands);
      if (!literals) others.push(item);
      for (const literal of literals ?? []) {
        if (!byLiteral.get(literal)?.push(item)) byLiteral.set(literal, [item]);
      }
    }
    this.items.push(item);
  }

  dropWithdrawn(): void {
    Object.assign(this, new TagIndex(this.tagsOf, this.items.filter(isLive)));
  }

  /** The tag that tells the most items apart, of all or of those that are wanted. */
  mainTag(isWanted: (tag: Tag<T>) => boolean = () => true): Tag<T> | undefined {
    const crowd = ({ byLiteral, others }: Tag<T>): number =>
      others.length + (this.items.length - others.length) / byLiteral.size;
    return this.tags.filter(isWanted).sort((a, b) => crowd(a) - crowd(b))[0];
  }

  /** The items that could apply to a call that the signature applies to. */
  rivalsOf(signature: S): T[] {
    return [...new Set(this.listsFor(signature).flat())].filter(isLive);
  }

  /** The same as they are kept, which takes no time to find. */
  listsFor(signature: S): readonly T[][] {
    const demands = this.tagsOf(signature);
    let fewest: readonly T[][] = [this.items];
    const size = (lists: typeof fewest): number =>
      lists.reduce((sum, { length }) => sum + length, 0);
    for (const { path, byLiteral, others } of this.tags) {
      const lists = literalsAt(path, demands)?.map((literal) => byLiteral.get(literal) ?? []);
      if (lists && size([...lists, others]) < size(fewest)) fewest = [...lists, others];
    }
    return fewest;
  }
}
