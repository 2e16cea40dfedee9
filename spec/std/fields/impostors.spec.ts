// Objects that are not what their prototype says.
import { derive, hasTrait, Of, PlainObject } from 'binary-traits';
import { Clone, Eq, Hash, HashMap, HashSet, Ord, Show, Sized } from 'binary-traits/std';
import { enableMapSet, produce } from 'immer';
import { observable } from 'mobx';
import { errorOf } from '../../support/messages';

/** The value behaves as the plain one does, and its clone is a plain one. */
function expectLike(value: object, plain: object, other: object): void {
  expect(
    [plain, other].flatMap((one) => [Eq.equals(value, one), Eq.equals([one], [value])]),
  ).toEqual([true, true, false, false]);
  expect([Hash.hash(value), Show.show(value)]).toEqual([Hash.hash(plain), Show.show(plain)]);
  expect(Eq.equals(Clone.clone(value), plain)).toBe(true);
}

describe('a record whose prototype no class owns', () => {
  function Query() {}
  Query.prototype = Object.create(null);

  test.each([
    ['made as Fastify makes a query', () => new Query()],
    ['on an empty literal', () => Object.create({})],
    ['on a chain of empty objects', () => Object.create(Object.create(Object.create(null)))],
  ])('is a plain object: %s', (_, create) => {
    const record = Object.assign(create(), { page: ['2'] });
    expectLike(record, { page: ['2'] }, { page: ['3'] });
    expect([hasTrait(record, PlainObject), Clone.clone(record).page === record.page]).toEqual([
      true,
      false,
    ]);
  });

  test('is none if it inherits anything', () => {
    expect(hasTrait(Object.create(Object.create({ page: 1 })), PlainObject)).toBe(false);
  });
});

describe("other libraries' maps and sets", () => {
  const state = (n: number) => ({ map: new Map([['a', { n }]]), set: new Set([[n]]) });
  enableMapSet();

  test("Immer's drafts are what they stand for, and their clones outlive them", () => {
    let copy;
    produce(state(1), (draft) => {
      draft.map.get('a')!.n = 2;
      draft.set.clear();
      draft.set.add([2]);
      expectLike(draft, state(2), state(1));
      copy = Clone.clone(draft);
    });
    expect(copy).toEqual(state(2));
  });

  test("so are MobX's observables", () => {
    const store = observable(state(1));
    expectLike(store, state(1), state(2));
    expect(Clone.clone(store)).toStrictEqual(state(1));
    expect(new HashSet([[1]]).isSubsetOf(store.set)).toBe(true);
    expect(hasTrait(store.set, Of(store.set.constructor, Array))).toBe(true);
  });

  test('a class that only implements the interface is no map', () => {
    @derive(Clone)
    class Cache {
      size = 0;
      get [Symbol.toStringTag]() {
        return 'Map';
      }
      has() {}
      *[Symbol.iterator]() {}
    }
    expect([Eq.equals([new Cache()], [new Map()]), Clone.clone(new Cache())]).toEqual([
      false,
      expect.any(Cache),
    ]);
  });

  test('a user’s subclass stays a class of its own', () => {
    class Counted extends Map {
      get size() {
        return super.size;
      }
    }
    expect([Eq.equals(new Counted(), new Map()), Clone.clone(new Counted())]).toEqual([
      false,
      expect.any(Counted),
    ]);
  });

  test('one whose contents a clone would lose is refused', () => {
    const stores = new WeakMap();
    class Remote extends Set {
      constructor() {
        super();
        stores.set(this, []);
      }
      get size() {
        return stores.get(this).length;
      }
      sync() {}
    }
    expect(errorOf(() => Clone.clone(new Remote())).message).toMatch(
      /only its constructor can set up its contents/,
    );
  });
});

const REAL = [
  new Date(0),
  /a/,
  new Map([[1, 2]]),
  new Set([1]),
  Uint8Array.of(1),
  new ArrayBuffer(1),
  new DataView(new ArrayBuffer(1)),
  new URL('a:b'),
  new URLSearchParams('a=1'),
  Object(1),
  Object('a'),
];

describe.each(
  [
    ...[...REAL, [], new Headers(), new HashMap(), new HashSet()].map((real) => [
      'fake',
      real,
      () => Object.create(Object.getPrototypeOf(real)),
    ]),
    ...REAL.map((real) => ['proxy', real, () => new Proxy(real, {})]),
  ].map(([kind, real, make]) => [kind, real.constructor.name, real, make]),
)('a %s of %s', (_, name, real, make) => {
  test('equals itself and nothing real, and has a hash and a text', () => {
    const odd = make();
    expect([Eq.equals(odd, odd), Eq.equals(real, odd), Eq.equals([odd], [real])]).toEqual([
      true,
      false,
      false,
    ]);
    expect([new HashSet([odd, odd, real]).size, Show.show(odd)]).toEqual([2, `${name} {…}`]);
  });

  test('is a TraitError where no answer is sure', () => {
    for (const call of [() => Eq.equals(make(), make()), () => Clone.clone([make()])]) {
      expect(errorOf(call).message).toContain(`has the prototype of ${name}, but not its state`);
    }
  });
});

test('Ord, Sized and Of refuse a fake too', () => {
  const calls = [
    () => Ord.compare(new Date(), Object.create(Date.prototype)),
    () => Sized.size(Object.create(Map.prototype)),
    () => Sized.size(Object.create(Uint8Array.prototype)),
    () => hasTrait(Object.create(Set.prototype), Of(Set, Number)),
  ];
  for (const call of calls) expect(errorOf(call).message).toContain('but not its state');
});

test.each([
  [new Date(1), new Date(2)],
  [new Map([[1, 2]]), new Map([[1, 3]])],
  [new Set([1]), new Set([2])],
])('a proxy that binds the methods of %p is read through them', (real, other) => {
  const proxy = new Proxy(real, {
    get: (target, key) =>
      typeof target[key] === 'function' ? target[key].bind(target) : target[key],
  });
  expectLike(proxy, real, other);
});

test('a revoked proxy is a TraitError', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const value = { parts: new Map([[1, [proxy]]]) };
  const calls = [
    () => Eq.equals({ parts: new Map([[1, [{}]]]) }, value),
    () => Hash.hash(value),
    () => Ord.compare([proxy], [1]),
    () => Show.show(value),
    () => Clone.clone(value),
    () => new HashSet([proxy]),
  ];
  expect(errorOf(() => Show.show(proxy)).code).toBe('missing-trait');
  for (const call of calls) expect(errorOf(call).message).toContain('met a revoked proxy');
});

test("a TypeError of the user's own passes through", () => {
  const mine = new TypeError('mine');
  const value = {
    get part() {
      throw mine;
    },
  };
  expect(() => Hash.hash(value)).toThrow(mine);
});

test('a date goes by the time that it holds, whatever its getTime says', () => {
  class Shifted extends Date {
    getTime() {
      return super.getTime() + 1000;
    }
  }
  const stubbed = Object.assign(new Date(1), { getTime: () => 2 });
  expect([
    +Clone.clone(new Shifted(5)),
    Eq.equals(stubbed, new Date(1)),
    Ord.compare(stubbed, new Date(2)),
  ]).toEqual([5, true, -1]);
});
