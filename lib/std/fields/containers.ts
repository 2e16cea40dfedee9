import { Null, Undefined } from 'binary-traits';
import { shared } from '../../state';
import type { Class } from '../../support/reflection';

export type Entry = readonly [key: unknown, value: unknown];

/** How to take apart, and rebuild, a class whose state is not in its fields. */
export interface Container<T = object> {
  readonly type: Class;
  readonly isOrdered?: boolean;
  /** Whether the items are also the value's own keys. */
  readonly isIndexed?: boolean;
  /** Whether the entries have values, as a map's do. A set's are `undefined`. */
  readonly isKeyed?: boolean;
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

/** The superclass of the typed arrays. Jest's sandbox has two: its `Uint8Array` is the host's. */
export const TYPED_ARRAY_BASES: Uint8ArrayConstructor[] = [
  ...new Set([Int8Array, Uint8Array].map(Object.getPrototypeOf)),
];

const ARRAY: Container<unknown[]> = {
  type: Array,
  isOrdered: true,
  isIndexed: true,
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

const TYPED_ARRAY: Omit<Container<Uint8Array>, 'type'> = {
  isOrdered: true,
  isIndexed: true,
  items: (array) => array,
  // `slice` would run a subclass's constructor, and a Buffer's shares its memory.
  create: (array) => new globalThis[array[Symbol.toStringTag]](array),
};

export function mapEntries(map: Iterable<Entry>): Entry[] {
  return [...map];
}

export function setEntries(set: Iterable<unknown>): Entry[] {
  return Array.from(set, (member) => [member, undefined]);
}

const MAP: Container<Map<unknown, unknown>> = {
  type: Map,
  isKeyed: true,
  entries: mapEntries,
  create: () => new Map(),
  fill(copy, source, convert) {
    const entries = [...source];
    Map.prototype.clear.call(copy);
    for (const [key, value] of entries) Map.prototype.set.call(copy, convert(key), convert(value));
  },
};

const SET: Container<Set<unknown>> = {
  type: Set,
  entries: setEntries,
  create: () => new Set(),
  fill(copy, source, convert) {
    const members = [...source];
    Set.prototype.clear.call(copy);
    for (const member of members) Set.prototype.add.call(copy, convert(member));
  },
};

const DATE: Container<Date> = {
  type: Date,
  isOrdered: true,
  items: (date) => [date.getTime()],
  create: (date) => new Date(date.getTime()),
  show: (date, name) => `${name}(${Number.isNaN(date.getTime()) ? 'invalid' : date.toISOString()})`,
};

const REG_EXP: Container<RegExp> = {
  type: RegExp,
  items: ({ source, flags }) => [source, flags],
  create: ({ source, flags, lastIndex }) => Object.assign(new RegExp(source, flags), { lastIndex }),
  show: ({ source, flags }) => `/${source}/${flags}`,
};

const ADDRESS: Container<URL> = {
  type: globalThis.URL,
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
