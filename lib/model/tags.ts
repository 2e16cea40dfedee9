// A tag is a place in the arguments that signatures hold to literals. Signatures whose literals differ
// there cannot both apply, so an index by tag keeps the work for each to the few that can.
import type { Key } from './members';
import type { Pattern } from './pattern';
import type { Signature } from './signature';
import { recordOf } from './values';

/** The position of an argument, and then the keys that lead into it. */
export type Path = readonly [position: number, ...keys: Key[]];

/** A path, and the literals of which a pattern demands one there. */
type Demand = readonly [Path, literals: readonly unknown[]];

export interface Tag<T> {
  readonly path: Path;
  readonly byLiteral: Map<unknown, T[]>;
  /** Those that allow other values there. */
  readonly others: T[];
}

function isSamePath(a: Path, b: Path): boolean {
  return a.length === b.length && a.every((key, index) => key === b[index]);
}

function literalsAt(path: Path, demands: readonly Demand[]): readonly unknown[] | undefined {
  return demands.find(([other]) => isSamePath(other, path))?.[1];
}

function demandsIn(pattern: Pattern, path: Path): Demand[] {
  if (pattern.kind === 'literal') return [[path, [pattern.value]]];
  const record = recordOf(pattern);
  if (record) return record.parts.flatMap((part, n) => demandsIn(part, [...path, record.keys[n]]));
  if (!/^(AllOf|AnyOf|Where)$/.test(pattern.kind) || !('parts' in pattern)) return [];
  const ofParts = pattern.parts.map((part) => demandsIn(part, path));
  if (pattern.kind !== 'AnyOf') return ofParts.flat();
  return ofParts[0].flatMap(([shared]): Demand[] => {
    const lists = ofParts.map((demands) => literalsAt(shared, demands));
    return lists.includes(undefined) ? [] : [[shared, [...new Set(lists.flat())]]];
  });
}

export function tagsOf({ params }: Signature): Demand[] {
  return params.flatMap((param, position) => demandsIn(param, [position]));
}

export function isLive(item: object): boolean {
  return !(item as { withdrawn?: boolean }).withdrawn;
}

export class TagIndex<T extends Signature> {
  items: T[] = [];
  private tags: Tag<T>[] = [];

  constructor(items: readonly T[] = []) {
    for (const item of items) this.add(item);
  }

  add(item: T): void {
    const { items } = this;
    // Withdrawn ones are skipped as they are met, and dropped here, so that hot reload leaks none.
    if (items[0] && !(isLive(items[0]) && isLive(items.at(-1)!))) {
      Object.assign(this, new TagIndex(items.filter(isLive)));
    }
    const demands = tagsOf(item);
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

  /** The tag that tells the most items apart, in one argument or in any. */
  mainTag(position?: number): Tag<T> | undefined {
    const crowd = ({ byLiteral, others }: Tag<T>): number =>
      others.length + (this.items.length - others.length) / byLiteral.size;
    return this.tags
      .filter(({ path }) => path[0] === (position ?? path[0]))
      .sort((a, b) => crowd(a) - crowd(b))[0];
  }

  /** The items that could apply to a call that the signature applies to. */
  rivalsOf(signature: Signature): T[] {
    const demands = tagsOf(signature);
    let fewest: readonly T[][] = [this.items];
    const size = (lists: typeof fewest): number =>
      lists.reduce((sum, { length }) => sum + length, 0);
    for (const { path, byLiteral, others } of this.tags) {
      const lists = literalsAt(path, demands)?.map((literal) => byLiteral.get(literal) ?? []);
      if (lists && size([...lists, others]) < size(fewest)) fewest = [...lists, others];
    }
    return [...new Set(fewest.flat())].filter(isLive);
  }
}
