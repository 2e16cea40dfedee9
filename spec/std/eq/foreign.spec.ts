import { Temporal } from '@js-temporal/polyfill';
import { assign, assignTo, derive, implement, No, registryOf } from 'binary-traits';
import { Clone, Eq, Hash, HashMap, HashSet, Show } from 'binary-traits/std';
import { Long, ObjectId } from 'bson';
import { Decimal } from 'decimal.js';
import { List, Map as ImmutableMap, Record } from 'immutable';
import { DateTime } from 'luxon';

afterEach(() => registryOf(__filename).dispose());

function boxes() {
  @derive(Eq, Hash, Show, Clone)
  class Box {
    constructor(public held: unknown) {}
  }
  return (held: unknown) => new Box(held);
}

class Person extends Record({ name: '', age: 0 }) {}

const MAKERS: [string, (n: number) => object][] = [
  ['a Decimal', (n) => new Decimal(`${n}.50`)],
  ['a DateTime', (n) => DateTime.utc(2020, n)],
  ['a PlainDate', (n) => new Temporal.PlainDate(2020, n, 1)],
  ['a PlainDateTime', (n) => new Temporal.PlainDateTime(2020, n, 1)],
  ['an ObjectId', (n) => ObjectId.createFromTime(n)],
  ['a Long', (n) => Long.fromNumber(n)],
  ['a List', (n) => List([n, List([n])])],
  ['an immutable Map', (n) => ImmutableMap({ n })],
  ['a subclass of Record', (n) => new Person({ age: n })],
];

describe.each(MAKERS)('%s', (_, make) => {
  test('is compared by its own equals, wherever it is in a value', () => {
    const places = [
      boxes(),
      (x) => [x],
      (x) => ({ x }),
      (x) => new Set([x, 0, {}]),
      (x) => new Map([[x, 0]]),
    ];
    for (const place of places) {
      expect([1, 2].map((n) => Eq.equals(place(make(1)), place(make(n))))).toEqual([true, false]);
      expect(Hash.hash(place(make(1)))).toBe(Hash.hash(place(make(1))));
    }
  });

  test('is a key by value', () => {
    const box = boxes();
    expect(new HashSet([1, 2, 1].map((n) => box(make(n)))).size).toBe(2);
    expect(new HashMap([[make(1), 'hit']]).get(make(1))).toBe('hit');
  });

  test('is shared by a clone', () => {
    const box = boxes()(make(1));
    expect(Clone.clone(box).held).toBe(box.held);
  });
});

describe.each([
  ['with no Eq', () => {}],
  [
    'that were assigned Eq',
    () => {
      for (const [, make] of MAKERS) assignTo(make(1).constructor, Eq);
    },
  ],
])('values of different libraries %s', (_, declare) => {
  test("are unequal, and none meets another's equals", () => {
    declare();
    const table = MAKERS.map(([, a]) => MAKERS.map(([, b]) => Eq.equals([a(1)], [b(1)])));
    expect(table).toEqual(MAKERS.map((a) => MAKERS.map((b) => a === b)));
  });
});

test('hashCode tells values apart, and without one they add nothing', () => {
  const hashes = (make) => new Set([1, 2, 3].map((n) => Hash.hash([make(n)]))).size;
  expect([hashes((n) => List([n])), hashes((n) => new Decimal(n))]).toEqual([3, 1]);
});

test('a class that is assigned Eq keeps its hashCode, and its values stay keys', () => {
  for (const Class of [List, Decimal]) assignTo(Class, Eq);
  expect(Hash.hash([List([1])])).not.toBe(Hash.hash([List([2])]));
  expect(new HashSet([1, 2, 1].flatMap((n) => [List([n]), new Decimal(n)])).size).toBe(4);
});

test('a subclass of Record that names its fields is compared by them, defaults included', () => {
  @derive(Eq, { only: ['tags'] })
  class Post extends Record({ tags: List(['new']) }) {}
  expect(Eq.equals(new Post(), new Post({ tags: List(['new']) }))).toBe(true);
});

test('a subclass of Record can derive the traits', () => {
  @derive(Eq, Hash)
  class Pet extends Record({ name: '' }) {}
  const pets = ['Rex', 'Rex', 'Tom'].map((name) => new Pet({ name }));
  expect(new HashSet([...pets, pets[2].set('name', 'Rex')]).size).toBe(2);
});

test('a class that names itself only on its instances is shown by that name', () => {
  expect(Show.show([new Decimal(1)])).toBe('[Decimal {…}]');
});

describe('goes by identity', () => {
  const always = () => true;
  test.each<[string, () => new () => object]>([
    ['a class with no equals', () => class {}],
    [
      'an equals that is a field',
      () =>
        class {
          equals = always;
        },
    ],
    [
      'an equals that is a getter',
      () =>
        class {
          get equals() {
            return always;
          }
        },
    ],
    [
      'an equals that builds a query',
      () =>
        class {
          equals() {
            return this;
          }
        },
    ],
    [
      'a class that opted out of Eq',
      () =>
        assign(No(Eq))(
          class {
            equals() {
              return true;
            }
          },
        ) as never,
    ],
  ])('%s', (_, declare) => {
    const Class = declare();
    const one = new Class();
    expect([one, new Class()].map((other) => Eq.equals([one], [other]))).toEqual([true, false]);
  });
});

test('an equals that calls Eq.equals can be on a cycle', () => {
  class Ring {
    links: Ring[] = [this];
    equals(other: Ring) {
      return Eq.equals(this.links, other.links);
    }
  }
  expect(Eq.equals([new Ring()], [new Ring()])).toBe(true);
});

describe('an equals still meets another class', () => {
  const degrees = () =>
    class {
      kelvin = 1;
      equals(other) {
        return other.kelvin === this.kelvin;
      }
    };

  test('if both classes have @assign', () => {
    const [Celsius, Kelvin] = [degrees(), degrees()];
    for (const Class of [Celsius, Kelvin]) assign(Eq)(Class);
    expect(Eq.equals([new Celsius()], [new Kelvin()])).toBe(true);
  });

  test('if both come from implement', () => {
    const [Celsius, Kelvin] = [degrees(), degrees()];
    for (const Class of [Celsius, Kelvin]) implement(Eq, Class, { equals: (a, b) => a.equals(b) });
    expect(Eq.equals([new Celsius()], [new Kelvin()])).toBe(true);
  });

  test('if the two have it from one ancestor', () => {
    const Degrees = degrees();
    assignTo(Degrees, Eq);
    expect(Eq.equals([new Degrees()], [new (class extends Degrees {})()])).toBe(true);
  });
});
