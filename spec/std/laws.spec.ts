import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { check, examplesFor, Null, PlainObject, Undefined } from 'binary-traits';
import * as std from 'binary-traits/std';
import { Clone, Eq, Hash, Ord, Show } from 'binary-traits/std';
import { Box, BUILT_IN_EXAMPLES, expectEqual, graphOf, Pair } from './values';
import { sketches, tree, unrollAlike } from './values';

const RUNS = { seed: 6, numRuns: 400 };

test('the entry point exports the standard traits, the collections and the base traits', () => {
  expect(Object.keys(std).sort().join(' ')).toBe(
    'AsyncIterate Callable Clone Contiguous Eq Hash HashMap HashSet Indexable Iterate Ord ' +
      'Primitive SameType Show Sized',
  );
});

test('every law holds on examples of every built-in type', () => {
  const examples: typeof BUILT_IN_EXAMPLES = [
    ...BUILT_IN_EXAMPLES,
    [Null, () => [null]],
    [Undefined, () => [undefined]],
    [PlainObject, () => [{}, Object.create(null), { a: 1, b: 2 }, { b: 2, a: 1 }]],
  ];
  for (const [type, values] of examples) {
    examplesFor(type as never, values as never);
    const { misses, untried, upheld } = check(type as never);
    expect([misses, untried]).toEqual([[], []]);
    expect(upheld.length).toBeGreaterThanOrEqual(6);
  }
});

describe('on random nested values', () => {
  test('Eq agrees with util.isDeepStrictEqual, and equal values hash alike', () => {
    const pool = [...fc.sample(tree, RUNS), ...fc.sample(tree, RUNS)].filter(
      (_, n) => n % 400 < 250,
    );
    const hashes = pool.map(Hash.hash);
    const disagreements = pool.flatMap((a, i) =>
      pool.flatMap((b, j) => {
        const isEqual = Eq.equals(a, b);
        const isRight =
          isEqual === isDeepStrictEqual(a, b) && (!isEqual || hashes[i] === hashes[j]);
        return isRight ? [] : [[a, b]];
      }),
    );
    expect(disagreements).toEqual([]);
  });

  test('a clone is equal, shows alike, and shares no object', () => {
    const objectsIn = (value: unknown): unknown[] => {
      if (typeof value !== 'object' || !value) return [];
      const isCollection = value instanceof Map || value instanceof Set;
      return [
        value,
        ...(isCollection ? [...value].flat() : Object.values(value)).flatMap(objectsIn),
      ];
    };
    fc.assert(
      fc.property(tree, (value) => {
        const copy = Clone.clone(value);
        expect(isDeepStrictEqual(copy, value)).toBe(true);
        expectEqual(copy, value);
        expect(Show.show(copy)).toBe(Show.show(value));
        expect(objectsIn(copy).filter((part) => objectsIn(value).includes(part))).toEqual([]);
      }),
      RUNS,
    );
  });

  test('Ord is a total order that agrees with Eq', () => {
    const number = fc.constantFrom(0, -0, 1, NaN, null, undefined);
    const later = fc
      .shuffledSubarray(['p', 'q', 'r'])
      .chain((keys) => fc.tuple(...keys.map((key) => fc.tuple(fc.constant(key), number))));
    const ordered = fc
      .tuple(fc.array(number, { maxLength: 1 }), later)
      .map(([items, entries]) =>
        Object.assign(new Pair(new Box(items), 0), Object.fromEntries(entries)),
      );
    fc.assert(
      fc.property(
        ordered,
        ordered,
        ordered,
        (a, b, c) =>
          Ord.zeroWhenEqual(a, b) && Ord.antisymmetric(a, b) && Ord.transitiveOrder(a, b, c),
      ),
      { ...RUNS, numRuns: 3000 },
    );
  });
});

describe('on random cyclic values, derived and hand-written', () => {
  test('every unrolling of a graph is equal, and hashes alike', () => {
    fc.assert(
      fc.property(sketches, fc.integer({ min: 1, max: 3 }), (nodes, copies) =>
        expectEqual(graphOf(nodes), graphOf(nodes, copies)),
      ),
      RUNS,
    );
  });

  test('two graphs are equal exactly when they unroll to one tree', () => {
    fc.assert(
      fc.property(sketches, fc.nat(4), fc.nat(5), fc.nat(1), (nodes, at, edge, label) => {
        const changed = nodes.map((node, index) =>
          index === at ? { ...node, label, edges: [edge, node.edges[1]] as const } : node,
        );
        expect(Eq.equals(graphOf(nodes), graphOf(changed, 2))).toBe(unrollAlike(nodes, changed));
      }),
      RUNS,
    );
  });

  test('a clone is equal, and shows alike', () => {
    fc.assert(
      fc.property(sketches, (nodes) => {
        const graph = graphOf(nodes);
        const copy = Clone.clone(graph);
        expectEqual(copy, graph);
        expect(Show.show(copy)).toBe(Show.show(graph));
      }),
      RUNS,
    );
  });
});
