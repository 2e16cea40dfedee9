import { inspect, isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { assign, hasTrait, Is, traitfn, traitOf, Any, Not } from 'binary-traits';
import {
  AsyncIterate,
  Callable,
  Clone,
  Contiguous,
  Eq,
  Hash,
  HashMap,
  HashSet,
} from 'binary-traits/std';
import { Indexable, Iterate, Primitive, SameType, Sized } from 'binary-traits/std';
import { failureOf, text } from '../../support/observe';
import { chainOf, Point } from '../values';

/** Every third of these has one hash. */
@assign(Hash)
class Clashing {
  constructor(readonly id: number) {}
  equals(other: unknown): boolean {
    return other instanceof Clashing && other.id === this.id;
  }
  hash(): number {
    return this.id % 3;
  }
}

describe('HashMap', () => {
  test.each<[string, (id: number) => unknown]>([
    ['derived', (id) => new Point(id, 0)],
    ['colliding', (id) => new Clashing(id)],
    ['mixed', (id) => [id, `${id}`, [id], new Point(id, id)][id % 4]],
  ])('behaves as a Map does, with %s keys', (_, keyOf) => {
    const steps = fc.array(
      fc.tuple(fc.constantFrom('set', 'set', 'delete'), fc.nat(11), fc.nat()),
      { size: 'medium' },
    );
    fc.assert(
      fc.property(steps, (taken) => {
        const [ours, model] = [new HashMap<unknown, number>(), new Map<number, number>()];
        for (const [step, id, value] of taken) {
          expect([ours.has(keyOf(id)), ours.get(keyOf(id))]).toEqual([
            model.has(id),
            model.get(id),
          ]);
          if (step === 'delete') expect(ours.delete(keyOf(id))).toBe(model.delete(id));
          else expect(ours.set(keyOf(id), value).size).toBe(model.set(id, value).size);
        }
        expect([...ours]).toEqual([...model].map(([id, value]) => [keyOf(id), value]));
      }),
      { seed: 6, numRuns: 50 },
    );
  });

  test('finds each key as it grows, shrinks and is cloned', () => {
    const keyOf = (id: number) => (id % 5 ? [id, -id] : id);
    const spans = fc.array(fc.tuple(fc.boolean(), fc.nat(200), fc.nat(400)), { maxLength: 6 });
    const ids = [...Array(600).keys()];
    fc.assert(
      fc.property(spans, (taken) => {
        let ours = new HashMap<unknown, number>();
        const model = new Map<number, number>();
        for (const [adds, start, length] of taken) {
          for (const id of ids.slice(start, start + length)) {
            if (adds) ours.set(keyOf(id), model.set(id, length).get(id)!);
            else expect(ours.delete(keyOf(id))).toBe(model.delete(id));
          }
          if (length % 3 === 0) ours = Clone.clone(ours);
          expect(ids.map((id) => ours.get(keyOf(id)))).toEqual(ids.map((id) => model.get(id)));
        }
        expect([...ours]).toEqual([...model].map(([id, value]) => [keyOf(id), value]));
      }),
      { seed: 6, numRuns: 30 },
    );
  });

  test('keeps the first of equal keys, and treats NaN and -0 as a Map does', () => {
    const first = new Point(1, 2);
    const map = new HashMap<unknown, number>([
      [first, 1],
      [NaN, 2],
      [-0, 3],
      [new Point(1, 2), 4],
    ]);
    expect([...map.keys()]).toEqual([first, NaN, 0]);
    expect([[...map.keys()][0] === first, [...map.values()], map.get(NaN)]).toEqual([
      true,
      [4, 2, 3],
      2,
    ]);
  });

  test('iterates what is added meanwhile, and not what is deleted or cleared', () => {
    const map = new HashMap([
      [[1], 'a'],
      [[2], 'b'],
    ]);
    const seen: string[] = [];
    map.forEach(function (this: string[], value, _key, same) {
      this.push(value);
      if (value === 'a') same.set([3], 'c').set([4], 'd').delete([2]);
      if (value === 'c') same.clear();
    }, seen);
    expect([seen, map.size]).toEqual([['a', 'c'], 0]);
  });

  test('inserts a default only where a key is missing', () => {
    const map = new HashMap<number[], string>();
    const got = [
      map.getOrInsert([1], 'a'),
      map.getOrInsertComputed([1], String),
      map.getOrInsertComputed([2], String),
    ];
    expect([got, map.size]).toEqual([['a', 'a', '2'], 2]);
  });

  test('takes a key with no trait by identity, and refuses one that only Eq knows', () => {
    const key = () => 1;
    expect([key, () => 1].map((fn) => new HashMap([[key, 1]]).has(fn))).toEqual([true, false]);
    @assign(Eq)
    class Vague {
      equals(): boolean {
        return true;
      }
    }
    expect(failureOf(() => new HashMap([[new Vague(), 1]]))).toBe(text`
      TraitError [missing-trait]: Vague has a hand-written Eq, but no Hash to be a key
        help: add @assign(Hash) to Vague, and hash() { return Hash.hash([…what equals compares]); }`);
  });

  test('says what is wrong with its arguments', () => {
    expect(failureOf(() => new HashMap({ a: 1 } as never))).toMatch(
      /needs an iterable\n.*Object.entries/,
    );
    expect(failureOf(() => new HashMap(['ab'] as never))).toMatch(/got String as an entry/);
    expect(failureOf(() => new HashMap().forEach(1 as never))).toMatch(/forEach needs a function/);
    expect(failureOf(() => new HashSet().union([1]))).toMatch(/union needs a set, but got Array/);
  });

  test('prints its contents in Node', () => {
    expect(inspect(new HashMap([[[1], new HashSet([2])]]))).toBe(
      'HashMap(1) { [ 1 ] => HashSet(1) { 2 } }',
    );
    const cyclic = new HashMap<number, unknown>();
    expect(inspect(cyclic.set(1, cyclic), { depth: null })).toBe('HashMap(1) { 1 => [Circular] }');
  });
});

describe('HashSet', () => {
  const ours = new HashSet([[1], [2], [1]]);
  const theirs = new Set([[2], [3]]);

  test('holds each value once, in order of insertion', () => {
    const set = new HashSet(ours).add([0]).add([2]);
    expect([set.delete([1]), set.delete([1]), set.has([0])]).toEqual([true, false, true]);
    expect([...set.entries()]).toEqual([
      [[2], [2]],
      [[0], [0]],
    ]);
  });

  test('combines with any set by value', () => {
    expect([...ours.union(theirs)]).toEqual([[1], [2], [3]]);
    expect([...ours.intersection(theirs)]).toEqual([[2]]);
    expect([...ours.difference(theirs)]).toEqual([[1]]);
    expect([...ours.symmetricDifference(theirs)]).toEqual([[1], [3]]);
    expect([ours.isSubsetOf(theirs), ours.isSubsetOf(ours.union(theirs))]).toEqual([false, true]);
    expect([ours.isSupersetOf(theirs), ours.isSupersetOf(new Set([[1]]))]).toEqual([false, true]);
    expect([ours.isDisjointFrom(theirs), ours.isDisjointFrom(new Set())]).toEqual([false, true]);
  });
});

describe('keys crafted to collide', () => {
  const COUNT = 4096;
  const spelt = <T>(n: number, zero: T, one: T): T[] =>
    Array.from({ length: 12 }, (_, bit) => (n & (1 << bit) ? one : zero));

  test.each<[string, (n: number) => unknown]>([
    ['under 31 × h + c', (n) => spelt(n, 'Aa', 'BB').join('')],
    ['in their low bits', (n) => BigInt(n) << 64n],
    ['when cut to 32 bits', (n) => n * 2 ** 32],
    ['by flipping top bits in pairs', (n) => spelt(n, [0, 0], [1 << 31, 1 << 31]).flat()],
    [
      'by flipping the top bits of a key and its value',
      (n) => spelt(n, 0, 1 << 31).map((bit) => new Map([[bit, bit]])),
    ],
    ['under a sum of fields', (n) => new Point(n, COUNT - n)],
    ['by swapping keys and values', (n) => spelt<object>(n, { a: 'b' }, { b: 'a' })],
    ['near their roots', (n) => chainOf(110, n, (next) => [next])],
  ])('%s are spread', (_, keyOf) => {
    const hashes = new Set(Array.from({ length: COUNT }, (_, n) => Hash.hash(keyOf(n))));
    expect(hashes.size).toBeGreaterThan(COUNT - 4);
  });
});

describe('base traits', () => {
  class Countdown {
    *[Symbol.iterator]() {
      yield 1;
    }
  }
  const values = {
    array: [1],
    string: 'a',
    bytes: Buffer.from('a'),
    map: new Map(),
    hashed: new HashSet(),
    countdown: new Countdown(),
    generator: new Countdown()[Symbol.iterator](),
    stream: (async function* () {})(),
    record: {},
    arrow: async () => {},
    class: Point,
    number: 1,
    null: null,
  };

  test.each([
    [Iterate, 'array string bytes map hashed countdown generator'],
    [AsyncIterate, 'stream'],
    [Callable, 'arrow class'],
    [Indexable, 'array string bytes'],
    [Sized, 'array string bytes map hashed'],
    [Primitive, 'string number null'],
    [Contiguous, 'bytes'],
  ])('%p holds of %s', (trait, names) => {
    const holders = Object.entries(values).filter(([, value]) => hasTrait(value, trait));
    expect(holders.map(([name]) => name).join(' ')).toBe(names);
  });

  test('Sized gives a length or a size', () => {
    expect(['ab', [1], new HashSet([1, 2, 3])].map(Sized.size)).toEqual([2, 1, 3]);
  });

  test('SameType relates a type to itself only', () => {
    class Twin extends Point {}
    const alike = traitfn<(a: unknown, b: unknown) => boolean>('alike')
      .when([Any, Any], Is(SameType).on(0, 1), () => true)
      .when([Any, Any], () => false);
    expect([alike(1, 2), alike(1, 'a'), alike({}, {})]).toEqual([true, false, true]);
    expect(traitOf(SameType, Point, Twin)).toBe(Not(SameType));
  });
});

describe('to other tools', () => {
  const mapOf = (...ids: number[]) => new HashMap(ids.map((id) => [new Clashing(id), id]));

  test('collections are deeply equal exactly when their contents are', () => {
    expect(isDeepStrictEqual(mapOf(0, 3), mapOf(3, 0))).toBe(true);
    expect(isDeepStrictEqual(new HashMap([[1, 2]]), new HashMap([[1, 4]]))).toBe(false);
    expect(isDeepStrictEqual(new HashSet([[1], [2]]), new HashSet([[2], [1]]))).toBe(true);
    expect(isDeepStrictEqual(new HashSet([1]), new HashSet([2]))).toBe(false);
    expect(mapOf(0, 3)).toEqual(mapOf(0, 3));
  });

  test('a failed expectation shows the contents', () => {
    const compare = () => expect(new HashSet(['ours'])).toEqual(new HashSet(['theirs']));
    expect(compare).toThrow(/theirs[^]*ours/);
  });

  test('a proxy of a collection works', () => {
    const map = new Proxy(mapOf(1), {}).set(new Clashing(2), 2);
    expect([map.get(new Clashing(1)), map.size, Eq.equals(map, mapOf(1, 2))]).toEqual([1, 2, true]);
    expect([...new Proxy(new HashSet([1, 2]), {}).difference(new Set([1]))]).toEqual([2]);
  });
});
