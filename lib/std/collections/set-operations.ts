// The set operations of ECMAScript, step for step, on tables. The sizes decide which side is walked.
import { needsSet, type SetLack } from '../errors';
import { isObject, nativeNameOf } from '../../support/reflection';
import { equalityPlans } from '../eq/equality';
import { HashTable } from './hash-table';

/** A set, a map, or anything else with their `size`, `has` and `keys`. */
export interface SetLike<T> {
  readonly size: number;
  has(value: T): boolean;
  keys(): Iterator<T>;
}

export type Members = HashTable<unknown, undefined>;

/** The other side of an operation, of which each property was read once. */
export interface Operand {
  readonly size: number;
  has(value: unknown): boolean;
  /** Calls the other's `keys`, and reads the result's `next`, at once. */
  keys(): Iterable<unknown>;
}

function collect(members: Iterable<unknown>): Members {
  const table: Members = new HashTable();
  for (const member of members) table.claim(member, undefined);
  return table;
}

function* membersOf(table: Members): Iterable<unknown> {
  for (const { key } of table) yield key;
}

/** Whether `has` is that of a `Set` or a `Map`, or of a proxy or a facade for one. */
function isNativeOrLike(other: object, has: unknown, keys: unknown): boolean {
  if (nativeNameOf(has) === 'has' && nativeNameOf(keys)) return true;
  const { identity } = equalityPlans.planOf(other).layout;
  return (identity === Set || identity === Map) && !Object.hasOwn(other, 'has');
}

export function toOperand(given: unknown, place: string): Operand {
  const refuse = (lack?: SetLack): never => {
    throw needsSet(place, given, lack);
  };
  if (!isObject(given)) return refuse();
  const other = given as SetLike<unknown>;
  const stated: unknown = other.size;
  const isNumeric = typeof stated !== 'bigint' && typeof stated !== 'symbol';
  const size = isNumeric ? Math.trunc(+(stated as number)) : NaN;
  if (!(size >= 0)) refuse('size');
  const { has } = other;
  if (typeof has !== 'function') refuse('has');
  const { keys } = other;
  if (typeof keys !== 'function') refuse('keys');
  const operand: Operand = {
    size,
    has: (value) => !!has.call(other, value),
    keys() {
      const iterator = keys.call(other);
      const next = isObject(iterator) && iterator.next;
      if (typeof next !== 'function') return refuse('iterator');
      const steps = {
        next() {
          const step = next.call(iterator);
          return isObject(step) ? step : refuse('iterator');
        },
        return() {
          const { return: close } = iterator;
          const step = close ? close.call(iterator) : { done: true as const, value: undefined };
          return isObject(step) ? step : refuse('iterator');
        },
      };
      return { [Symbol.iterator]: () => steps };
    },
  };
  if (!isNativeOrLike(other, has, keys)) return operand;
  // Its `has` goes by identity, so the answer would depend on which side is the smaller.
  const table = collect(operand.keys());
  return {
    size: table.size,
    has: (value) => !!table.find(value),
    keys: () => membersOf(table),
  };
}

export function union(ours: Members, other: Operand): Members {
  const keys = other.keys();
  const result = collect(membersOf(ours));
  for (const key of keys) result.claim(key, undefined);
  return result;
}

export function intersection(ours: Members, other: Operand): Members {
  const result = collect([]);
  const walksOurs = ours.size <= other.size;
  for (const key of walksOurs ? membersOf(ours) : other.keys()) {
    // The result holds our own member, where the other's is merely equal to it.
    const shared = walksOurs ? other.has(key) && { key } : ours.find(key);
    if (shared) result.claim(shared.key, undefined);
  }
  return result;
}

export function difference(ours: Members, other: Operand): Members {
  const result = collect(membersOf(ours));
  const walksOurs = ours.size <= other.size;
  for (const key of walksOurs ? membersOf(result) : other.keys()) {
    if (!walksOurs || other.has(key)) result.delete(key);
  }
  return result;
}

export function symmetricDifference(ours: Members, other: Operand): Members {
  const keys = other.keys();
  const result = collect(membersOf(ours));
  for (const key of keys) {
    if (ours.find(key)) result.delete(key);
    else result.claim(key, undefined);
  }
  return result;
}

export function isSubsetOf(ours: Members, other: Operand): boolean {
  if (ours.size > other.size) return false;
  for (const key of membersOf(ours)) if (!other.has(key)) return false;
  return true;
}

export function isSupersetOf(ours: Members, other: Operand): boolean {
  if (ours.size < other.size) return false;
  for (const key of other.keys()) if (!ours.find(key)) return false;
  return true;
}

export function isDisjointFrom(ours: Members, other: Operand): boolean {
  const walksOurs = ours.size <= other.size;
  for (const key of walksOurs ? membersOf(ours) : other.keys()) {
    if (walksOurs ? other.has(key) : ours.find(key)) return false;
  }
  return true;
}
