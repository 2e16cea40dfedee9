import { Null, Undefined } from 'binary-traits';
import { shared } from '../../runtime/shared';
import type { Class } from '../../support/reflection';
import { ARRAY_PROTOTYPE, getPrototypeOf, isArray } from './values';

export type Entry = readonly [key: unknown, value: unknown];

/** How to take apart, and rebuild, a class whose state is not in its fields. */
export interface Contents<T = object> {
  readonly isOrdered?: boolean;
  /** Whether the items are also the value's own keys. */
  readonly isIndexed?: boolean;
  /** Whether the entries have values, as a map's do. A set's are `undefined`. */
  readonly isKeyed?: boolean;
  /** Throws, or gives false, for a fake, and for a proxy that cannot reach its target's state. */
  probe(value: T): unknown;
  /** Contents whose order counts. */
  items?(value: T): ArrayLike<unknown>;
  /** Contents whose order is irrelevant. */
  entries?(value: T): Entry[];
  /** A new value. It is complete unless there is a `fill`. */
  create(original: T): T;
  /** Replaces the contents of `copy`, which may be `source` itself. */
  fill?(copy: T, source: T, convert: (part: unknown) => unknown): void;
  /** The text of a value that is not shown as a list. */
  show?(value: T, name: string): string;
}

/** A class that has the standard traits by declaration. */
export interface Container<T = object> extends Contents<T> {
  readonly type: Class;
}

/** The superclass of the typed arrays. Jest's sandbox has two: its `Uint8Array` is the host's. */
export const TYPED_ARRAY_BASES: Uint8ArrayConstructor[] = [
  ...new Set([Int8Array, Uint8Array].map(getPrototypeOf)),
];

const ARRAY: Container<unknown[]> = {
  type: Array,
  isOrdered: true,
  isIndexed: true,
  // A subclass in the old style is no real array, but every method works on it.
  probe: (array) => isArray(array) || getPrototypeOf(array) !== ARRAY_PROTOTYPE,
  items: (array) => array,
  create: () => [],
  fill(copy, source, convert) {
    const { length } = source;
    for (let index = 0; index < length; index++) {
      if (index in source) copy[index] = convert(source[index]);
    }
    copy.length = length;
  },
};

const TYPED_ARRAY: Contents<Uint8Array> = {
  isOrdered: true,
  isIndexed: true,
  probe: ({ length }) => length >= 0,
  items: (array) => array,
  // `slice` would run a subclass's constructor, and a Buffer's shares its memory.
  create: (array) => new globalThis[array[Symbol.toStringTag]](array),
};

function probeCollection(
  collection: ReadonlySet<unknown> | ReadonlyMap<unknown, unknown>,
): unknown {
  return collection.size >= 0 && collection[Symbol.iterator]();
}

export function mapEntries(map: Iterable<Entry>): Entry[] {
  return [...map];
}

export function setEntries(set: Iterable<unknown>): Entry[] {
  return Array.from(set, (member) => [member, undefined]);
}

export const MAP: Container<Map<unknown, unknown>> = {
  type: Map,
  isKeyed: true,
  probe: probeCollection,
  entries: mapEntries,
  create: () => new Map(),
  fill(copy, source, convert) {
    const entries = [...source];
    Map.prototype.clear.call(copy);
    for (const [key, value] of entries) Map.prototype.set.call(copy, convert(key), convert(value));
  },
};

export const SET: Container<Set<unknown>> = {
  type: Set,
  probe: probeCollection,
  entries: setEntries,
  create: () => new Set(),
  fill(copy, source, convert) {
    const members = [...source];
    Set.prototype.clear.call(copy);
    for (const member of members) Set.prototype.add.call(copy, convert(member));
  },
};

const { getTime } = Date.prototype;

/** The time that a date holds, whatever a subclass's `getTime` makes of it. */
function timeOf(date: Date): number {
  try {
    return getTime.call(date);
  } catch {
    return date.getTime(); // A proxy may bind its target's methods.
  }
}

const DATE: Container<Date> = {
  type: Date,
  isOrdered: true,
  probe: (date) => typeof timeOf(date) === 'number',
  items: (date) => [timeOf(date)],
  create: (date) => new Date(timeOf(date)),
  show: (date, name) => `${name}(${new Date(timeOf(date)).toJSON() ?? 'invalid'})`,
};

const REG_EXP: Container<RegExp> = {
  type: RegExp,
  probe: ({ source }) => source,
  items: ({ source, flags }) => [source, flags],
  create: ({ source, flags, lastIndex }) => Object.assign(new RegExp(source, flags), { lastIndex }),
  show: ({ source, flags }) => `/${source}/${flags}`,
};

export const ADDRESS: Container<URL> = {
  type: globalThis.URL,
  isOrdered: true,
  probe: ({ href }) => href,
  items: ({ href }) => [href],
  create: ({ href }) => new URL(href),
  show: ({ href }, name) => `${name}(${href})`,
};

// A bundle may hold any of the traits and collections, and they load in any order.
const known = shared('containers', () => ({
  // A bare sandbox has no `URL`.
  containers: [
    ARRAY,
    ...TYPED_ARRAY_BASES.map((type) => ({ ...TYPED_ARRAY, type })),
    MAP,
    SET,
    DATE,
    REG_EXP,
    ADDRESS,
  ].filter(({ type }) => type) as Container[],
  visitors: [] as ((container: Container) => void)[],
}));

export const containers: readonly Container[] = known.containers;

/** Calls `visit` for each container that there is, and for each that is added later. */
export function forEachContainer(visit: (container: Container) => void): void {
  known.visitors.push(visit);
  for (const container of containers) visit(container);
}

export function addContainer<T extends object>(container: Container<T>): void {
  known.containers.push(container);
  for (const visit of known.visitors) visit(container);
}

export const PRIMITIVES = [Number, String, Boolean, BigInt, Symbol, Null, Undefined];
