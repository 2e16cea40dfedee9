import type { FieldInfo } from 'binary-traits';
import type { Field } from '../fields/layout';

type FieldId = string | symbol | FieldInfo;

/** A place in a family's order. Instances that have no field there count as missing it. */
interface Column {
  rank: number;
}

/** The columns of one class, in that class's own order. */
export type Columns = ReadonlyMap<FieldId, Column>;

/**
 * One list of columns for a family of classes, which makes its order total. Each class's own order
 * runs through the list: a class shares the column of a field where that keeps its order, and
 * otherwise gets a new one. A new column never moves an old, so no answer ever changes.
 */
export class FieldOrder {
  private all: Column[] = [];
  private readonly byField = new Map<FieldId, Column[]>();
  private readonly byClass = new WeakMap<object, Columns>();

  /** Gives a place to each of these fields of an instance, and returns the places of its class. */
  learn(type: object, fields: readonly Field[]): Columns {
    const known = this.byClass.get(type) ?? new Map<FieldId, Column>();
    if (fields.every((field) => known.has(identify(field)))) return known;
    const columns = this.place(merge([...known.keys()], fields.map(identify)), known);
    this.byClass.set(type, columns);
    return columns;
  }

  private place(ids: readonly FieldId[], known: Columns): Columns {
    const ceilings = [...known.values()].map(({ rank }) => rank);
    const columns = new Map<FieldId, Column>();
    let floor = -1;
    let passed = 0;
    for (const id of ids) {
      const ceiling = ceilings[passed] ?? Infinity;
      const namesakes = this.byField.get(id) ?? [];
      let column = known.get(id);
      if (column) passed++;
      column ??= namesakes.find(({ rank }) => floor < rank && rank < ceiling);
      if (column) floor = column.rank;
      else this.byField.set(id, [...namesakes, (column = { rank: NaN })]);
      columns.set(id, column);
    }
    this.all = merge(this.all, [...columns.values()]);
    this.all.forEach((column, rank) => (column.rank = rank));
    return columns;
  }
}

/** The fields of two instances, in order, each with what stands for it on either side. */
export function align(
  ours: readonly Field[],
  ourColumns: Columns,
  theirs: readonly Field[],
  theirColumns: Columns,
): [Field?, Field?][] {
  const byRank = new Map<number, [Field?, Field?]>();
  for (const field of ours) byRank.set(ourColumns.get(identify(field))!.rank, [field]);
  for (const field of theirs) {
    const { rank } = theirColumns.get(identify(field))!;
    byRank.set(rank, [byRank.get(rank)?.[0], field]);
  }
  return [...byRank].sort(([a], [b]) => a - b).map(([, pair]) => pair);
}

/** Puts each new item before the old one that follows it in `seen`, or else last. */
function merge<T>(old: readonly T[], seen: readonly T[]): T[] {
  const before = new Map<T, T[]>(old.map((item) => [item, []]));
  let fresh: T[] = [];
  for (const item of seen) {
    if (!before.has(item)) fresh.push(item);
    else {
      before.set(item, fresh);
      fresh = [];
    }
  }
  return old.flatMap((item) => [...before.get(item)!, item]).concat(fresh);
}

/** A parent's and a subclass's private fields may share a name. */
function identify(field: Field): FieldId {
  return typeof field === 'string' || field.kind === 'private' ? field : field.key;
}
