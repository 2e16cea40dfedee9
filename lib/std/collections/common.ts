import { needsCallback, needsIterable, wrongReceiver } from '../errors';
import { typeNameOf } from '../../support/reflection';
import { INSPECT } from '../../support/text';
import type { HashTable } from './hash-table';

// What `HashMap` and `HashSet` have in common.

const CONTENTS = Symbol('contents');

interface Storage {
  /**
   * Gives a collection its table, and an enumerable view of its contents. Tools that go by own
   * properties, such as Node's deep equality, would otherwise find every collection empty.
   */
  equip(collection: object, table: object): void;
  /** It refuses anything but a collection of this kind. */
  tableOf<K, V>(collection: unknown): HashTable<K, V>;
}

export function storageFor(kind: string, toNative: (this: never) => object): Storage {
  // A `#private` field would be out of a proxy's reach.
  const key = Symbol('table');
  return {
    equip(collection, table) {
      Object.defineProperty(collection, key, { value: table, writable: true });
      Object.defineProperty(collection, CONTENTS, {
        get: toNative,
        enumerable: true,
        configurable: true,
      });
    },
    tableOf(collection) {
      const table = (collection as Record<symbol, never> | undefined)?.[key];
      if (table) return table;
      throw wrongReceiver(kind);
    },
  };
}

/** Gives a prototype the tag and the aliases that the standard asks for, and a text for Node. */
export function completePrototype(
  prototype: object,
  kind: string,
  aliases: Record<string | symbol, unknown>,
  toNative: (this: never) => object,
): void {
  for (const key of Reflect.ownKeys(aliases)) {
    Object.defineProperty(prototype, key, {
      value: aliases[key],
      writable: true,
      configurable: true,
    });
  }
  Object.defineProperty(prototype, Symbol.toStringTag, { value: kind, configurable: true });
  Object.defineProperty(prototype, INSPECT, {
    value(this: never, ...args: unknown[]) {
      return inspectAs(this, toNative.call(this), args);
    },
  });
}

type Inspect = (value: unknown, options: object) => string;

/** Node cannot see a cycle through the native copies that it is given. */
const inspecting = new Set<object>();

function inspectAs(collection: object, native: object, args: unknown[]): string {
  const [depth, options, inspect] = args as [number | null, object, Inspect];
  const name = typeNameOf(collection);
  if (inspecting.has(collection)) return '[Circular]';
  if (depth !== null && depth < 0) return `[${name}]`;
  inspecting.add(collection);
  try {
    return inspect(native, { ...options, depth }).replace(/^\w+/, () => name);
  } finally {
    inspecting.delete(collection);
  }
}

export function requireFunction(given: unknown, place: string): void {
  if (typeof given !== 'function') throw needsCallback(place);
}

/** It reads the iterator's method once, as the standard does. */
export function toIterable<T>(
  given: Iterable<T>,
  place: string,
  advice: 'entries' | 'members',
): Iterable<T> {
  const iterate = (given as Iterable<unknown> | undefined)?.[Symbol.iterator];
  if (typeof iterate !== 'function') throw needsIterable(place, advice);
  return { [Symbol.iterator]: () => iterate.call(given) as Iterator<T> };
}
