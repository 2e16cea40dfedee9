import { needsCallback, needsIterable } from '../../errors/std';
import { typeNameOf } from '../../support/reflection';

// What `HashMap` and `HashSet` have in common.

/** Holds a collection's table. A `#private` field would be out of a proxy's reach. */
export const TABLE = Symbol('table');
const CONTENTS = Symbol('contents');

/**
 * Gives a collection its table, and an enumerable view of its contents. Tools that go by own
 * properties, such as Node's deep equality, would otherwise find every collection empty.
 */
export function equip(collection: object, table: object, contents: () => object): void {
  Object.defineProperty(collection, TABLE, { value: table, writable: true });
  Object.defineProperty(collection, CONTENTS, {
    get: contents,
    enumerable: true,
    configurable: true,
  });
}

type Inspect = (value: unknown, options: object) => string;

/** Node cannot see a cycle through the native copies that it is given. */
const inspecting = new Set<object>();

export function inspectAs(collection: object, native: object, args: unknown[]): string {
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

export function requireIterable(
  given: unknown,
  place: string,
  advice: 'entries' | 'members',
): void {
  if (typeof (given as Iterable<unknown>)[Symbol.iterator] === 'function') return;
  throw needsIterable(place, advice);
}
