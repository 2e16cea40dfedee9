// Where the text of ECMAScript says more than "as a Map does".
import { contentsOf, hasTrait, Of, registryOf } from 'binary-traits';
import { HashMap, HashSet } from 'binary-traits/std';
import { errorOf } from '../../support/messages';

const OPERATIONS = [
  'union',
  'intersection',
  'difference',
  'symmetricDifference',
  'isSubsetOf',
  'isSupersetOf',
  'isDisjointFrom',
];

describe.each([
  ['HashSet', () => new HashSet([1, 2, 3])],
  ['HashMap', () => new HashMap([1, 2, 3].map((n) => [n, n]))],
])('an iterator of %s', (_, make) => {
  test.each(['keys', 'values', 'entries'])('from %s resumes after a loop is left', (method) => {
    const iterator = make()[method]();
    const [first] = iterator;
    expect([first, ...iterator]).toEqual([...make()[method]()]);
  });

  test('stays done once it is done', () => {
    const collection = make() as HashSet<number> & HashMap<number, number>;
    const iterator = collection.keys();
    Array.from(iterator);
    (collection.add ?? collection.set).call(collection, 4, 4);
    expect(iterator.next()).toEqual({ value: undefined, done: true });
  });

  test("inherits the engine's iterator helpers", () => {
    const above = (iterator) => Object.getPrototypeOf(Object.getPrototypeOf(iterator));
    expect(above(make().keys())).toBe(above([].keys()));
  });
});

test('the aliases are the very same functions', () => {
  const [map, set] = [HashMap.prototype, HashSet.prototype];
  expect([map[Symbol.iterator], set[Symbol.iterator], set.keys]).toEqual([
    map.entries,
    set.values,
    set.values,
  ]);
});

describe('a set operation', () => {
  /** A set-like that lists each step taken on it. */
  function watched(members: unknown[], size = members.length) {
    const steps: string[] = [];
    const other = {
      size,
      has: (value) => (steps.push(`has ${value}`), members.includes(value)),
      *keys() {
        try {
          for (const member of members) yield (steps.push(`key ${member}`), member);
        } finally {
          steps.push('closed');
        }
      },
    };
    return { other, steps };
  }

  test.each([
    ['union', [4, 1], [1, 2, 3, 4], ['key 4', 'key 1', 'closed']],
    ['intersection', [3, 1], [3, 1], ['key 3', 'key 1', 'closed']],
    ['intersection', [3, 1, 9], [1, 3], ['has 1', 'has 2', 'has 3']],
    ['difference', [2], [1, 3], ['key 2', 'closed']],
    ['difference', [2, 8, 9], [1, 3], ['has 1', 'has 2', 'has 3']],
    [
      'symmetricDifference',
      [9, 2, 2, 9],
      [1, 3, 9],
      ['key 9', 'key 2', 'key 2', 'key 9', 'closed'],
    ],
    ['isSubsetOf', [1, 2], false, []],
    ['isSubsetOf', [1, 8, 9], false, ['has 1', 'has 2']],
    ['isSupersetOf', [1, 2, 3, 4], false, []],
    ['isSupersetOf', [9, 1], false, ['key 9', 'closed']],
    ['isDisjointFrom', [1, 2], false, ['key 1', 'closed']],
    ['isDisjointFrom', [2, 8, 9], false, ['has 1', 'has 2']],
  ])(
    '%s with %j takes the steps of the standard',
    (operation, members, expected, expectedSteps) => {
      const { other, steps } = watched(members);
      const result = new HashSet([1, 2, 3])[operation](other);
      expect([typeof result === 'boolean' ? result : [...result], steps]).toEqual([
        expected,
        expectedSteps,
      ]);
    },
  );

  test("believes a set-like's has, and an endless size", () => {
    const evens = { size: Infinity, has: (n) => n % 2 === 0, keys: () => [].values() };
    expect([...new HashSet([1, 2, 4]).intersection(evens)]).toEqual([2, 4]);
  });

  test('compares the members of a native set or map by value, whichever side is larger', () => {
    const ours = new HashSet([[1], [2]]);
    const others = [
      new Set([[1]]),
      new Set([[1], [1], [3]]),
      new Map([
        [[1], 0],
        [[3], 0],
        [[4], 0],
      ]),
    ];
    expect(others.map((other) => [...ours.intersection(other)])).toEqual([[[1]], [[1]], [[1]]]);
  });

  test.each(OPERATIONS)(
    '%s gives a plain result, and calls no method of a subclass',
    (operation) => {
      class Guarded extends HashSet<number> {}
      const ours = new Guarded([1, 2]);
      for (const key of ['add', 'has', 'keys', 'values', Symbol.iterator])
        Guarded.prototype[key] = undefined;
      expect(ours[operation](new HashSet([2, 3]))).toStrictEqual(
        new HashSet([1, 2])[operation](new Set([2, 3])),
      );
    },
  );

  test.each([
    ['an array', [1], /got Array, which has no size/],
    ['a negative size', { size: -1, has() {}, keys() {} }, /no size/],
    ['a bigint size', { size: 1n, has() {}, keys() {} }, /no size/],
    ['no has', { size: 1, keys() {} }, /no method has/],
    ['no keys', { size: 1, has() {} }, /no method keys/],
    ['a primitive', 'ab', /got String/],
  ])('refuses %s', (_, other, message) => {
    for (const operation of OPERATIONS) {
      expect(errorOf(() => new HashSet([1])[operation](other)).message).toMatch(message);
    }
  });

  test.each([
    ['no iterator', () => [1]],
    ['an iterator whose steps are no objects', () => ({ next: () => 1 })],
  ])('refuses keys that give %s', (_, keys) => {
    const other = { size: 1, has: () => true, keys } as never;
    expect(errorOf(() => new HashSet().union(other)).message).toMatch(/is no iterator/);
  });
});

test('-0 is stored, and handed to callbacks, as 0', () => {
  const minusZero = { size: 1, has: () => true, keys: () => [-0].values() };
  expect([
    new HashMap().getOrInsertComputed(-0, (key) => key),
    ...HashMap.groupBy([1], () => -0).keys(),
    ...new HashSet().union(minusZero),
    ...new HashSet([0, 1]).intersection(minusZero),
  ]).toEqual([0, 0, 0, 0]);
});

test('groupBy sorts items by the value of their keys, and passes each index', () => {
  const groups = HashMap.groupBy('abcd', (_, index) => [index % 2]);
  expect([...groups]).toEqual([
    [[0], ['a', 'c']],
    [[1], ['b', 'd']],
  ]);
});

test("a constructor adds through a subclass's method, and closes the iterator if that throws", () => {
  class Full extends HashSet<number> {
    add(): never {
      throw new RangeError('full');
    }
  }
  const members = (function* () {
    yield* [1, 2];
  })();
  expect(() => new Full(members)).toThrow('full');
  expect(members.next().done).toBe(true);
});

test.each<[string, () => unknown]>([
  ['a method on nothing', () => HashMap.prototype.get.call(undefined, 1)],
  ['a method on a native map', () => HashMap.prototype.keys.call(new Map())],
  ["a set's method on a HashMap", () => HashSet.prototype.add.call(new HashMap(), 1)],
  ['size of the prototype', () => HashSet.prototype.size],
  ['next on something else', () => new HashSet().keys().next.call({})],
  ['groupBy with no items', () => HashMap.groupBy(undefined as never, String)],
  ['groupBy with no callback', () => HashMap.groupBy([], undefined as never)],
])('%s is a TraitError', (_, misuse) => {
  expect(errorOf(misuse).code).toBe('invalid-declaration');
});

describe('Of', () => {
  afterEach(() => registryOf(__filename).dispose());
  const map = new HashMap([['a', 1]]);

  test("knows a set's members and a map's values", () => {
    expect([Number, String].map((type) => hasTrait(new HashSet([1]), Of(HashSet, type)))).toEqual([
      true,
      false,
    ]);
    expect([Number, String].map((type) => hasTrait(map, Of(HashMap, type)))).toEqual([true, false]);
  });

  test('can still be taught otherwise', () => {
    contentsOf(HashMap, (taught) => taught.keys());
    expect(hasTrait(map, Of(HashMap, String))).toBe(true);
  });
});
