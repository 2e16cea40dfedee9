// What the derive benchmark times. Each `prepare` verifies its contender, and gives a loop to time.
import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import { dequal } from 'dequal';
import { circularDeepEqual, deepEqual } from 'fast-equals';
import Immutable from 'immutable';
import rfdc from 'rfdc';
import { derive } from '../../../dist/index.mjs';
import { Clone, Eq, Hash, HashMap } from '../../../dist/std.mjs';

const KEYS = 2048;

/** A real program has many classes, so that no shared call site sees only one. */
const otherClasses = Array.from({ length: 12 }, (_, kind) => {
  const Other = class {
    constructor() {
      this[`field${kind}`] = [kind, { kind }];
    }
  };
  return derive(Eq, Hash, Clone)(Other);
});

/** Gives a library values of the other classes first. */
function warm(fn) {
  for (let call = 0; call < 200; call++) {
    for (const Other of otherClasses) fn(new Other(), new Other());
  }
  return fn;
}

const listOf = (length, make) => Array.from({ length }, (_, n) => make(n));

function prepareEquals(equals, { make, count }) {
  const [ours, theirs] = [listOf(count, make), listOf(count, make)];
  assert.equal(equals(make(1), make(2)), false);
  const run = () => {
    let equal = 0;
    for (let n = 0; n < count; n++) if (equals(ours[n], theirs[n])) equal++;
    return equal;
  };
  return { run, count, expected: count };
}

function prepareClone(clone, { make, count }) {
  const originals = listOf(count, make);
  const copies = originals.map((original) => clone(original));
  assert.equal(JSON.stringify(copies), JSON.stringify(originals));
  const run = () => {
    let fresh = 0;
    for (let n = 0; n < count; n++) if ((copies[n] = clone(originals[n])) !== originals[n]) fresh++;
    return fresh;
  };
  return { run, count, expected: count };
}

/** `keyOf` is timed. `convert` makes a contender's own kind of key beforehand, and is not. */
const maps = {
  HashMap() {
    const other = new HashMap();
    warm((key, value) => other.set(key, value));
    return { create: () => new HashMap(), keyOf: (key) => key };
  },
  'Immutable.Map, hand-written hashCode': ({ make, equals }) => {
    Object.assign(Object.getPrototypeOf(make(0)), {
      equals(other) {
        return equals(this, other);
      },
      hashCode() {
        const { from, to, weights } = this;
        const numbers = [from.x, from.y, to.x, to.y, ...weights];
        return numbers.reduce((hash, number) => (31 * hash + Immutable.hash(number)) | 0, 1);
      },
    });
    for (const [kind, { prototype }] of otherClasses.entries()) {
      const source = `return { hashCode() { return ${kind}; }, equals() { return ${kind} >= 0; } }`;
      Object.assign(prototype, new Function(source)());
    }
    warm((key, twin) => Immutable.Map().set(key, 0).get(twin));
    return { create: () => Immutable.Map(), keyOf: (key) => key };
  },
  'Immutable.Map, Record keys'() {
    const Point = Immutable.Record({ x: 0, y: 0 });
    const Segment = Immutable.Record({ from: null, to: null, weights: null });
    const convert = ({ from, to, weights }) =>
      Segment({ from: Point(from), to: Point(to), weights: Immutable.List(weights) });
    return { create: () => Immutable.Map(), keyOf: (key) => key, convert };
  },
  'Map by JSON.stringify': () => ({ create: () => new Map(), keyOf: (key) => JSON.stringify(key) }),
  'hand-written': ({ equals }) => ({ create: () => new HandMap(equals), keyOf: (key) => key }),
};

/** Unseeded, unordered, and for this one class. */
class HandMap {
  chains = new Map();
  size = 0;

  constructor(equals) {
    this.equals = equals;
  }

  static hash({ from, to, weights }) {
    let hash = ((from.x * 31 + from.y) * 31 + to.x) * 31 + to.y;
    for (const weight of weights) hash = (hash * 31 + weight) & 0x3fffffff;
    return hash;
  }

  find(key, hash) {
    let slot = this.chains.get(hash);
    while (slot && !this.equals(slot.key, key)) slot = slot.next;
    return slot;
  }

  get(key) {
    return this.find(key, HandMap.hash(key))?.value;
  }

  set(key, value) {
    const hash = HandMap.hash(key);
    const slot = this.find(key, hash);
    if (slot) slot.value = value;
    else {
      this.chains.set(hash, { key, value, next: this.chains.get(hash) });
      this.size++;
    }
    return this;
  }
}

const keyMaker =
  ({ convert = (key) => key }, { make }) =>
  (n) =>
    convert(make(n));

function filled({ create, keyOf }, keys) {
  let map = create();
  for (let n = 0; n < keys.length; n++) map = map.set(keyOf(keys[n]), n);
  return map;
}

function prepareGet(contender, shape) {
  const make = keyMaker(contender, shape);
  const map = filled(contender, listOf(KEYS, make));
  const keys = listOf(KEYS, make);
  const { keyOf } = contender;
  assert.equal(map.get(keyOf(make(-1))), undefined);
  const run = () => {
    let found = 0;
    for (let n = 0; n < KEYS; n++) if (map.get(keyOf(keys[n])) === n) found++;
    return found;
  };
  return { run, count: KEYS, expected: KEYS };
}

function prepareSet(contender, shape) {
  const make = keyMaker(contender, shape);
  const keys = listOf(KEYS, make);
  assert.equal(filled(contender, [make(1), make(1)]).size, 1);
  return { run: () => filled(contender, keys).size, count: KEYS, expected: KEYS };
}

const ALL_SHAPES = ['small', 'wide', 'deep'];

/** The first contender is ours. `target` is the least speed-up over `rivals`, on the small shape. */
export const operations = {
  equals: {
    prepare: prepareEquals,
    shapes: ALL_SHAPES,
    target: 3,
    rivals: ['fast-equals', 'dequal'],
    contenders: {
      'Eq.equals': () => warm(Eq.equals),
      'fast-equals': () => warm(deepEqual),
      'fast-equals, cycle-safe': () => warm(circularDeepEqual),
      dequal: () => warm(dequal),
      'util.isDeepStrictEqual': () => warm(isDeepStrictEqual),
      'hand-written': (shape) => shape.equals,
    },
  },
  clone: {
    prepare: prepareClone,
    shapes: ALL_SHAPES,
    target: 1.5,
    rivals: ['rfdc'],
    contenders: {
      'Clone.clone': () => warm(Clone.clone),
      rfdc: () => warm(rfdc()),
      'rfdc, cycle-safe': () => warm(rfdc({ circles: true })),
      structuredClone: () => structuredClone,
      'hand-written': (shape) => shape.clone,
    },
  },
  ...Object.fromEntries(
    Object.entries({ get: prepareGet, set: prepareSet }).map(([name, prepare]) => [
      name,
      {
        prepare,
        shapes: ['small'],
        target: 1,
        rivals: [
          'Immutable.Map, Record keys',
          'Immutable.Map, hand-written hashCode',
          'Map by JSON.stringify',
        ],
        contenders: maps,
      },
    ]),
  ),
};
