import { Clone, Eq, Hash, HashMap, HashSet, Ord, Show } from 'binary-traits/std';
import { failureOf, text } from '../../support/observe';
import { Box, chainOf, Crate, expectEqual, expectUnequal, Pair, Point, ringOf } from '../values';

describe('long chains', () => {
  // Each is far longer than the stack is deep.
  test.each<[number, string, (next: unknown) => unknown]>([
    [100_000, 'instances', (next) => new Pair(1, next)],
    [20_000, 'arrays', (next) => [next]],
    [20_000, 'records', (next) => ({ next })],
    [20_000, 'maps', (next) => new Map([['next', next]])],
    [10_000, 'sets', (next) => new Set([next, [1]])],
  ])('%d %s can be compared, hashed and cloned', (length, _, link) => {
    const [chain, other] = [0, 1].map((end) => chainOf(length, end, link));
    const copy = Clone.clone(chain);
    expect(copy === chain).toBe(false);
    expect([Eq.equals(chain, copy), Eq.equals(chain, other)]).toEqual([true, false]);
    const hash = Hash.hash(chain);
    expect([Hash.hash(copy) === hash, Hash.hash(other) === hash]).toEqual([true, false]);
  });

  test('100,000 instances can be ordered', () => {
    const [a, b] = [0, 1].map((end) => chainOf(100_000, end, (next) => new Box(next)));
    expect(Ord.compare(a, b)).toBe(-1);
  });

  test('200 hand-written links can be passed, and more are a limit', () => {
    const mixed = (length: number) => chainOf(length, 0, (next) => new Box(new Crate(next)));
    expectEqual(Clone.clone(mixed(200)), mixed(200));
    expect(Ord.compare(mixed(200), mixed(200))).toBe(0);
    const [a, b] = [mixed(600), mixed(600)];
    for (const fn of [Hash.hash, Ord.compare, Clone.clone]) {
      expect(failureOf(() => fn(a, b))).toMatch(/\[limit\]: more than 200 nested calls/);
    }
    expect(failureOf(() => Eq.equals(a, b))).toBe(text`
      TraitError [limit]: more than 200 nested calls of Eq.equals in one value
        help: derive the trait for the links of a long chain: derived links can nest to any depth`);
  });
});

describe('shared references', () => {
  const doubling = (end: number) => chainOf(60, end, (next) => new Pair(next, next)) as Pair;

  test('a value that unrolls to 2⁶⁰ leaves is no trouble', () => {
    expectEqual(doubling(0), doubling(0));
    expectUnequal(doubling(0), doubling(1));
    expect(Ord.compare(doubling(0), doubling(0))).toBe(0);
    const copy = Clone.clone(doubling(0));
    expect(copy.left === copy.right).toBe(true);
  });

  test('sharing makes no difference to a hash', () => {
    const row = () => Array(2000).fill(0);
    expectEqual(Array(600).fill(row()), Array.from({ length: 600 }, row));
  });

  test('a clone shares what the original does, hand-written or not', () => {
    const parts = [
      new Point(1, 2),
      new Crate(1),
      new Date(0),
      ...Array.from({ length: 20 }, () => []),
    ];
    const [first, second] = Clone.clone([[...parts], [...parts]]);
    expect(first.map((part, at) => part === second[at] && part !== parts[at])).not.toContain(false);
  });
});

describe('cycles', () => {
  test('rings are equal when they repeat one pattern', () => {
    expectEqual(ringOf([1, 2]), ringOf([1, 2, 1, 2, 1, 2]));
    expectEqual(ringOf([1]), new Pair(1, ringOf([1, 1])));
    expectUnequal(ringOf([1, 2]), ringOf([1, 2, 1]));
    expect(Ord.compare(ringOf([1, 2]), ringOf([1, 2, 1, 2]))).toBe(0);
    expect(Ord.compare(ringOf([1, 2]), ringOf([1, 2, 1]))).toBe(1);
  });

  test('a hash sees the far side of a long ring', () => {
    const ring = (odd: number) => ringOf(Array(20_000).fill(0).with(10_000, odd));
    expectEqual(Clone.clone(ring(1)), ring(1));
    expect(Hash.hash(ring(1))).not.toBe(Hash.hash(ring(2)));
  });

  test('a graph whose every node leads to every other ends', () => {
    const clique = () => {
      const nodes = Array.from({ length: 40 }, (_, id) => new Pair(id, null));
      for (const node of nodes) node.right = new Set(nodes);
      return nodes[0];
    };
    expectEqual(Clone.clone(clique()), clique());
    expect(Show.show(clique()).length).toBeLessThan(40 ** 4);
  });

  test('a clone keeps a cycle through a hand-written link', () => {
    const parent = new Crate(null);
    parent.value = [new Box(parent), new Box(parent)];
    const { value: copy } = Clone.clone(new Box(parent));
    expect(copy === parent).toBe(false);
    expect((copy.value as Box[]).map(({ value }) => value === copy)).toEqual([true, true]);
  });

  test('a cloned hashed collection finds keys that lead back to its owner', () => {
    const owner = new Box<unknown>(null);
    const key = new Pair(
      1,
      chainOf(300, 0, (next) => [next]),
    );
    owner.value = new HashMap([[key, owner]]);
    const copy = Clone.clone(owner);
    expect((copy.value as HashMap<Pair, Box>).get(key) === copy).toBe(true);
    expect(new HashSet([ringOf([1]), ringOf([1, 1])]).size).toBe(1);
  });
});
