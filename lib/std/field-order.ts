import type { FieldInfo } from 'binary-traits';
import type { Field } from './layout';

/**
 * One order for all the fields that a family of classes has shown. Instances may lack some, or gain
 * them in different orders, and must still be compared by one rule. A new field never moves an old.
 */
export class FieldOrder {
  private ranks = new Map<unknown, number>();

  /** The fields of two instances, in order, each with what stands for it on either side. */
  align(ours: readonly Field[], theirs: readonly Field[]): [Field?, Field?][] {
    this.learn(ours);
    this.learn(theirs);
    const byRank = new Map<number, [Field?, Field?]>();
    for (const field of ours) byRank.set(this.rankOf(field), [field]);
    for (const field of theirs) {
      const rank = this.rankOf(field);
      byRank.set(rank, [byRank.get(rank)?.[0], field]);
    }
    return [...byRank].sort(([a], [b]) => a - b).map(([, pair]) => pair);
  }

  private rankOf(field: Field): number {
    return this.ranks.get(identify(field))!;
  }

  /** Puts each new field before the known one that follows it in this instance. */
  private learn(fields: readonly Field[]): void {
    const { ranks } = this;
    if (fields.every((field) => ranks.has(identify(field)))) return;
    const before = new Map<unknown, unknown[]>();
    let fresh: unknown[] = [];
    for (const id of fields.map(identify)) {
      if (!ranks.has(id)) fresh.push(id);
      else {
        before.set(id, fresh);
        fresh = [];
      }
    }
    const order = [...ranks.keys()].flatMap((id) => [...(before.get(id) ?? []), id]).concat(fresh);
    this.ranks = new Map(order.map((id, rank) => [id, rank]));
  }
}

/** A parent's and a subclass's private fields may share a name. */
function identify(field: Field): string | symbol | FieldInfo {
  return typeof field === 'string' || field.kind === 'private' ? field : field.key;
}
