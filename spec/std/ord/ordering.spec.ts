import fc from 'fast-check';
import { derive } from 'binary-traits';
import { Ord } from 'binary-traits/std';
import { failureOf, text } from '../../support/observe';
import { Box, Crate, Pair, Point } from '../values';

describe('Ord', () => {
  test.each<[string, unknown[]]>([
    ['numbers, with NaN last', [-Infinity, 2, 10, Infinity, NaN]],
    ['strings, by code unit', ['', 'B', 'a', 'ab']],
    ['booleans', [false, true]],
    ['bigints', [-1n, 2n, 10n]],
    ['dates', [new Date(0), new Date(1), new Date(NaN)]],
    ['arrays, as words', [[], [1], [1, 5], [2]]],
    ['typed arrays', [Uint8Array.of(1, 9), Uint8Array.of(2)]],
    ['instances, by field order', [new Point(1, 9), new Point(2, 0), new Point(2, 1)]],
    ['absent values first', [new Box(undefined), new Box(null), new Box(-1)]],
    ['hand-written fields', [new Box(new Crate(1)), new Box(new Crate(2))]],
  ])('sorts %s', (_, sorted) => {
    expect([...sorted].reverse().sort(Ord.compare)).toEqual(sorted);
  });

  test('an optional field keeps its place, whichever instance is seen first', () => {
    @derive(Ord)
    class Row {
      constructor(fields: object) {
        Object.assign(this, fields);
      }
    }
    expect(Ord.compare(new Row({ b: 1 }), new Row({ b: 2 }))).toBe(-1);
    expect(Ord.compare(new Row({ a: 2, b: 1 }), new Row({ a: 1, b: 2 }))).toBe(1);
    expect(Ord.compare(new Row({ b: 9 }), new Row({ a: 1, b: 1 }))).toBe(-1);
    expect(Ord.compare(new Row({ b: 1, a: 2 }), new Row({ a: 2, b: 1 }))).toBe(0);
  });

  test('subclasses sort with their parent, and after it where the fields tie', () => {
    class Twin extends Point {}
    const sorted = [new Twin(0, 0), new Point(1, 1), new Twin(1, 1), new Point(2, 0)];
    expect([...sorted].reverse().sort(Ord.compare)).toStrictEqual(sorted);
  });

  function family() {
    @derive(Ord)
    class Parent {
      constructor(fields: object) {
        Object.assign(this, fields);
      }
    }
    return [Parent, class extends Parent {}, class extends Parent {}];
  }

  test('a subclass goes by its own field order, whatever was compared before', () => {
    const [, A, B] = family();
    expect(Ord.compare(new A({ x: 0, a: 1, b: 2 }), new A({ x: 0, a: 2, b: 1 }))).toBe(-1);
    expect(Ord.compare(new B({ x: 0, b: 1, a: 2 }), new B({ x: 0, b: 2, a: 1 }))).toBe(-1);
    expect(Ord.compare(new B({ x: 0, a: 9 }), new B({ x: 0, b: 1, a: 1 }))).toBe(-1);
    expect(Ord.compare(new A({ x: 0, a: 9, b: 9 }), new B({ x: 1, b: 0, a: 0 }))).toBe(-1);
    expect(Ord.compare(new B({ x: 0, b: 9, a: 9 }), new A({ x: 1, a: 0, b: 0 }))).toBe(-1);
  });

  test('a family has one total order, in which each class sorts as it would alone', () => {
    const keys = fc.shuffledSubarray(['a', 'b', 'c', 'd'], { minLength: 1 });
    const row = fc.tuple(fc.nat(2), keys, fc.nat(15));
    const property = fc.property(fc.array(row, { maxLength: 8 }), (rows) => {
      const build = (classes: ReturnType<typeof family>) =>
        rows.map(
          ([type, keys, bits]) =>
            new classes[type](Object.fromEntries(keys.map((key, at) => [key, (bits >> at) & 1]))),
        );
      const tableOf = (values: object[]) => values.map((a) => values.map((b) => Ord.compare(a, b)));
      const values = build(family());
      const table = tableOf(values);
      const ranks = table.map((orders) => orders.filter((order) => order > 0).length);
      expect(table).toEqual(ranks.map((a) => ranks.map((b) => Math.sign(a - b))));
      const isLast = (_: object, at: number) => rows[at][0] === 2;
      expect(tableOf(values.filter(isLast))).toEqual(tableOf(build(family()).filter(isLast)));
    });
    fc.assert(property, { seed: 6, numRuns: 150 });
  });

  test('maps, sets, records, patterns, errors and symbols have no order', () => {
    const values = [new Map(), new Set(), {}, /a/, new Error(), Symbol()];
    expect(values.filter((value) => (value as object) instanceof Ord)).toEqual([]);
  });

  test('a field with no order is an error that gives its path', () => {
    const shared = new Map([['secret', 1]]);
    const make = () => new Pair(1, [0, new Box(shared)]);
    expect(failureOf(() => Ord.compare(make(), make()))).toBe(text`
      TraitError [missing-trait]: Ord.compare met Map at Pair.right[1].value, which has no order
        help: give the field a key with @field({ by: (value) => … }), leave it out with @field({ skip: [Eq] }), or give its type an order with implement(Ord, …)`);
  });

  test('fields of two types are an error that gives their path', () => {
    expect(failureOf(() => Ord.compare(new Box<unknown>(1), new Box('secret')))).toBe(text`
      TraitError [no-method]: Ord.compare cannot order Number and String at Box.value
        help: compare values of one type, or of subclasses that inherit one derived Ord`);
    expect(failureOf(() => Ord.compare<unknown>(1, 'a'))).toMatch(/no-method/);
  });
});
