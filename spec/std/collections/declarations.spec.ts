// A collection that was filled before a declaration about its keys.
import { assign, assignTo, derive, field, implement, No, Of } from 'binary-traits';
import { registryOf, traitfn, variant } from 'binary-traits';
import { Clone, Eq, Hash, HashMap, HashSet, Show } from 'binary-traits/std';
import { failureOf, loggedBy } from '../../support/observe';

// Each test makes its own classes, and a variant must not outlive the test that gave it a trait.
afterEach(() => registryOf().dispose());

function newCoin() {
  return class Coin {
    constructor(
      public value: unknown,
      public year = 0,
    ) {}
  };
}

type Valued = InstanceType<ReturnType<typeof newCoin>>;

function compareByValue(type): void {
  implement(Eq, type, { equals: (a: Valued, b: Valued) => a.value === b.value });
}

function hashByValue(type): void {
  implement(Hash, type, { hash: (self: Valued) => Hash.hash(self.value) });
}

test('a set in a static field of its members’ class has them by value', () => {
  @derive(Eq, Hash)
  class Colour {
    static readonly ALL = new HashSet(['red', 'blue', 'red'].map((name) => new this(name)));
    constructor(readonly name: string) {}
  }
  expect([Colour.ALL.size, Colour.ALL.has(new Colour('blue'))]).toEqual([2, true]);
});

describe('once its keys have become equal', () => {
  function staleSet() {
    const Coin = newCoin();
    const coins = [1, 2, 1].map((value) => new Coin(value));
    const set = new HashSet(coins);
    derive(Eq, Hash)(Coin);
    return { set, coins, one: new Coin(1) };
  }

  test.each<[string, (stale: ReturnType<typeof staleSet>) => unknown, unknown]>([
    ['size', ({ set }) => set.size, 2],
    ['has', ({ set, one }) => set.has(one), true],
    ['add', ({ set, one }) => set.add(one).size, 2],
    ['delete', ({ set, one }) => [set.delete(one), set.size], [true, 1]],
    ['iteration', ({ set, coins }) => [...set].map((coin) => coins.indexOf(coin)), [0, 1]],
    ['union', ({ set, one }) => set.union(new Set([one])).size, 2],
    ['isSubsetOf', ({ set, coins }) => set.isSubsetOf(new Set(coins.slice(1))), true],
    ['Eq', ({ set, coins }) => Eq.equals(set, new HashSet(coins.slice(1))), true],
    ['Hash', ({ set, coins }) => Hash.hash(set) === Hash.hash(new HashSet(coins)), true],
    ['Show', ({ set }) => Show.show(set), 'HashSet { Coin {…}, Coin {…} }'],
    ['Clone', ({ set }) => Clone.clone(set).size, 2],
  ])('a set keeps the first, with %s as its next use', (_, use, expected) => {
    expect(use(staleSet())).toEqual(expected);
  });

  test('a map keeps the first key in its place, with the value of the last', () => {
    const Coin = newCoin();
    const first = new Coin(1);
    const map = new HashMap<unknown, string>().set(first, 'a').set('text', 'b');
    map.set(new Coin(1), 'c').set(7, 'd');
    derive(Eq)(Coin);
    expect([...map.values()]).toEqual(['c', 'b', 'd']);
    expect([...map.keys()][0]).toBe(first);
  });

  test('an iterator goes on from where it stood, even on a key that was merged', () => {
    const Coin = newCoin();
    const members = new HashSet([1, 1, 2, 1, 3].map((value) => new Coin(value))).values();
    members.next();
    members.next();
    derive(Eq)(Coin);
    expect([...members].map(({ value }) => value)).toEqual([2, 3]);
  });

  test('a clone that was never searched merges them too', () => {
    const Coin = newCoin();
    const copy = Clone.clone(new HashSet([new Coin(1), new Coin(1)]));
    derive(Eq)(Coin);
    expect(copy.size).toBe(1);
  });
});

type Change = (Coin: ReturnType<typeof newCoin>) => [before: () => unknown, change: () => unknown];

const nothing = () => {};
const digest = {
  digest(this: Valued) {
    return Hash.hash(this.value);
  },
};

describe.each<[string, Change]>([
  ['implement', (Coin) => [nothing, () => [compareByValue(Coin), hashByValue(Coin)]]],
  ['@derive', (Coin) => [nothing, () => derive(Eq, { only: ['value'] })(Coin)]],
  [
    '@field',
    (Coin) => [() => derive(Eq, Hash)(Coin), () => field({ skip: true })(Coin.prototype, 'year')],
  ],
  [
    'the withdrawal of a negative side',
    (Coin) => [
      () => {
        Object.assign(Coin.prototype, {
          equals(this: Valued, other: Valued) {
            return other.value === this.value;
          },
        });
        assignTo(Coin, No(Eq));
      },
      () => registryOf().dispose(),
    ],
  ],
  [
    'a module that runs again',
    (Coin) => [
      () => derive(Eq, Hash)(Coin),
      () => [registryOf().dispose(), derive(Eq, Hash, { only: ['value'] })(Coin)],
    ],
  ],
  [
    '@implement on another method',
    (Coin) => [
      () => {
        Object.assign(Coin.prototype, digest, {
          hash(this: Valued) {
            return this.year;
          },
        });
        compareByValue(Coin);
        assign(Hash)(Coin as never);
      },
      () => implement(Hash.hash)(Coin.prototype as never, 'digest' as never, undefined as never),
    ],
  ],
])('after %s', (_, prepare) => {
  test.each<[string, (coin: object) => unknown]>([
    ['itself', (coin) => coin],
    ['deep in plain data', (coin) => [{ purse: new Map([[1, coin]]) }]],
    ['in another collection', (coin) => new HashSet([coin])],
  ])('a key is found by the new rule, if it is the value %s', (_, keyOf) => {
    const Coin = newCoin();
    const [before, change] = prepare(Coin);
    before();
    const set = new HashSet([keyOf(new Coin(1, 1990)), keyOf(new Coin(2, 1991))]);
    const probe = () => set.has(keyOf(new Coin(2, 2000)));
    expect(probe()).toBe(false);
    // This forgets the plans, and the set catches up without making new ones.
    loggedBy(nothing);
    expect(set.size).toBe(2);
    change();
    expect(probe()).toBe(true);
  });
});

test('keys whose traits were withdrawn go by identity', () => {
  const Coin = derive(Eq, Hash)(newCoin()) as never as ReturnType<typeof newCoin>;
  const coin = new Coin(1);
  const set = new HashSet([coin]);
  registryOf().dispose();
  expect([set.has(coin), set.has(new Coin(1))]).toEqual([true, false]);
});

test('keys merge where only a hand-written Eq looks at the part that changed', () => {
  const [Purse, Coin] = [newCoin(), newCoin()];
  implement(Eq, Purse, { equals: (a, b: Valued) => Eq.equals([a.value], [b.value]) });
  implement(Hash, Purse, { hash: () => 0 });
  const set = new HashSet([new Purse(new Coin(1)), new Purse(new Coin(1))]);
  expect(set.size).toBe(2);
  derive(Eq)(Coin);
  expect(set.size).toBe(1);
});

test('keys follow each variant that gets the traits', () => {
  const kinds = ['gold', 'tin'];
  const set = new HashSet(
    kinds.flatMap((kind) => [1, 2].map((year) => ({ kind, value: kind, year }))),
  );
  const sizes = kinds.map((kind) => {
    const Kind = variant(kind, { kind });
    compareByValue(Kind);
    hashByValue(Kind);
    return set.size;
  });
  expect(sizes).toEqual([3, 2]);
});

test('keys follow an implementation for a container of one type', () => {
  const set = new HashSet([['a'], ['A']]);
  const Words = Of(Array, String);
  const lower = (words) => String(words).toLowerCase();
  implement(Eq, Words, { equals: (a, b) => lower(a) === lower(b) });
  implement(Hash, Words, { hash: (words) => Hash.hash(lower(words)) });
  expect([...set]).toEqual([['a']]);
});

test.each<[string, (Coin, keyOf) => void]>([
  [
    'a by',
    (Coin, keyOf) => {
      field({ by: keyOf })(Coin.prototype, 'value');
      derive(Eq, Hash)(Coin);
    },
  ],
  [
    'a hand-written hash',
    (Coin, keyOf) => {
      implement(Eq, Coin, { equals: (a: Valued, b: Valued) => keyOf(a.value) === keyOf(b.value) });
      implement(Hash, Coin, { hash: (self: Valued) => Hash.hash(keyOf(self.value)) });
    },
  ],
])('keys follow a trait function that %s calls', (_, give) => {
  const keyOf = traitfn('keyOf').when([String], (text) => text);
  const Coin = newCoin();
  give(Coin, keyOf);
  const coins = new HashSet(['a', 'A', 'b'].map((value) => new Coin(value)));
  keyOf.when(['A'], () => 'a');
  expect([coins.size, coins.has(new Coin('A'))]).toEqual([2, true]);
  keyOf.when(['b'], () => 'a');
  expect(coins.size).toBe(1);
});

test('keys that can no longer be hashed make each use throw, until they can', () => {
  const Coin = newCoin();
  const set = new HashSet<unknown>([[0], new Coin(1), new Coin(1), 7]);
  compareByValue(Coin);
  const uses = [
    () => set.size,
    () => set.has([0]),
    () => set.has([0]),
    () => [...set],
    () => Eq.equals(set, new HashSet()),
    () => Show.show(set),
  ];
  for (const use of uses) expect(failureOf(use)).toMatch(/Coin has a hand-written Eq, but no Hash/);
  hashByValue(Coin);
  expect([set.has(7), set.size, set.has(new Coin(1))]).toEqual([true, 3, true]);
});
