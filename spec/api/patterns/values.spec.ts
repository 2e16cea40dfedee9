import { AllOf, ambiguities, Any, AnyOf, assign, dispatchTable, End, explain } from 'binary-traits';
import { hasMethod, hasTrait, implement, Not, Null, Of, PlainObject, Rest } from 'binary-traits';
import { traitfn, Undefined, Where } from 'binary-traits';
import { errorOf } from '../../support/messages';
import { expectColdAndHot, failureOf, placeless, text } from '../../support/observe';
import { orders } from '../../support/orders';
import { many, newTrait } from '../../support/traits';

/** A function whose methods return their indexes. */
const numbered = (...patterns) =>
  patterns.reduce((fn, pattern, index) => fn.when([pattern], () => index), traitfn('f'));
const expectAnswers = (fn, ...cases) =>
  expectColdAndHot(...cases.map(([value, answer]) => [() => fn(value), answer]));

test('a literal matches that value, NaN matches itself, and 0 matches -0', () => {
  const STOP = Symbol('stop');
  expectAnswers(
    numbered('1', 1, 1n, true, STOP, NaN, -0, '', Number, Any),
    ...['1', 1, 1n, true, STOP, NaN, 0, '', 2].map((value, index) => [value, index]),
    [-0, 6],
    ...[false, Symbol('stop'), new String('1'), null, undefined].map((value) => [value, 9]),
  );
});

test('a record matches any object by its own and inherited properties, and no primitive', () => {
  const KEY = Symbol('key');
  class Shape {
    get kind() {
      return 'a';
    }
  }
  expectAnswers(
    numbered(
      { kind: 'a' },
      { kind: 'b', size: Undefined },
      { kind: 'b', size: Null },
      { length: 3 },
      { [KEY]: String },
      Any,
    ),
    ...[{ kind: 'a', more: 1 }, new Shape(), Object.assign(() => {}, { kind: 'a' })].map(
      (value) => [value, 0],
    ),
    [{ kind: 'b' }, 1],
    [{ kind: 'b', size: null }, 2],
    [[1, 2, 3], 3],
    [{ [KEY]: '' }, 4],
    ...['abc', null, { kind: 'b', size: 1 }, Object.create(null)].map((value) => [value, 5]),
  );
});

test('they work inside formulas, Of and Rest, in hasTrait and in a blanket', () => {
  const Urgent = newTrait();
  implement(Urgent, { level: AnyOf(1, 2) }, {});
  const all = traitfn('all')
    .when([Rest({ ok: true })], () => 'all')
    .when([Any], () => 'not all');
  expectColdAndHot(
    [() => [hasTrait({ level: 2 }, Urgent), hasTrait({ level: 3 }, Urgent)], [true, false]],
    [
      () =>
        [[{ id: 1 }], [{ id: 1 }, { id: 2 }]].map((rows) => hasTrait(rows, Of(Array, { id: 1 }))),
      [true, false],
    ],
    [
      () => ['a', 'b', 3].map((value) => hasTrait(value, AllOf(String, Not('a')))),
      [false, true, false],
    ],
    [() => [all({ ok: true }, { ok: true }), all({ ok: true }, { ok: false })], ['all', 'not all']],
    [() => [hasTrait(0, 0), hasTrait('', false)], [true, false]],
  );
});

describe('which wins', () => {
  const Fly = newTrait();
  @assign(Fly)
  class Duck {
    name = 'Mabel';
  }
  test.each([
    ['a record that asks more', { a: 1, b: { c: 2 } }, { a: 1 }, { a: 1, b: { c: 2 } }],
    ['a literal over its type, in a record', { a: 1 }, { a: Number }, { a: 1 }],
    ['a literal over an AnyOf that has it', 'a', AnyOf('a', 'b'), 'a'],
    ['a value over a class', { name: 'Mabel' }, Duck, new Duck()],
    ['a value over a trait', AnyOf({ name: 'Mabel' }, 7), Fly, new Duck()],
    ['a record over Object', { name: String }, Object, new Duck()],
    ['any record over PlainObject', { name: String }, PlainObject, { name: '' }],
  ])('%s', (_, winner, loser, value) => {
    for (const patterns of orders([winner, loser]))
      expect(patterns[numbered(...patterns)(value)]).toBe(winner);
  });

  test.each([
    ['two records of different keys', { a: 1 }, { b: 2 }, { a: 1, b: 2 }],
    ['a class and a record with no value', { name: String }, Duck, new Duck()],
    ['a class and a Not', Not({ name: 'Rex' }), Duck, new Duck()],
  ])('%s tie', (_, first, second, value) => {
    const fn = numbered(first, second);
    expect([errorOf(() => fn(value)).code, ambiguities(fn).length]).toEqual(['ambiguous', 1]);
  });

  test('different literals at one key never tie, and an overlap that a literal hits is an error', () => {
    expect(ambiguities(numbered({ type: 'a', x: 1 }, { type: 'b', y: 1 }, 'a', 'b'))).toEqual([]);
    const [tie] = ambiguities(numbered({ type: AnyOf('a', 'b') }, { type: AnyOf('b', 'c') }));
    expect([tie.severity, tie.types]).toEqual(['error', ['{ type: "b" }']]);
  });

  test.each([
    [
      { a: 1, b: 2 },
      { b: 2, a: 1 },
    ],
    [AllOf({ a: 1 }, { b: 2 }), { a: 1, b: 2 }],
    [AnyOf(true, false), Boolean],
    [{ a: Any }, Object],
    [0, -0],
  ])('%s and %s are one method', (first, second) => {
    for (const pair of orders([first, second]))
      expect(errorOf(() => numbered(...pair)).code).toBe('conflict');
  });
});

test('End beats a Rest, and refuses further arguments', () => {
  const sum = traitfn('sum')
    .when([Number, End], () => 'one')
    .when([Number, Rest(Number)], () => 'many');
  expectColdAndHot(
    [() => sum(1), 'one'],
    [() => sum(1, 2), 'many'],
    [() => sum(1, undefined), 'no-method'],
  );
  expect(explain(sum, Number)).toMatch(/^sum\(Number\) selects \(Number, End\)/);
  expect(errorOf(() => sum.when([End, Number], String)).help).toBe(
    'put End last in the list of a method',
  );
});

describe('a record is refused if it', () => {
  const nest = (depth) => many(depth, String).reduce((inner) => ({ inner }), 1);
  test('is empty, holds a raw undefined, null or array, or is a module', () => {
    const namespace = Object.create(null, {
      [Symbol.toStringTag]: { value: 'Module' },
      a: { value: 1, enumerable: true },
    });
    for (const bad of [
      {},
      { a: {} },
      { a: undefined },
      { a: null },
      { a: [1] },
      [1],
      namespace,
      jest.requireActual('binary-traits'),
      new Date(),
    ]) {
      expect(errorOf(() => numbered(bad)).code).toBe('invalid-declaration');
    }
  });

  test('holds itself, or passes a limit', () => {
    const cyclic = { a: { b: 1 } };
    cyclic.a.b = cyclic;
    const doubling = many(40, String).reduce((inner) => ({ left: inner, right: inner }), 1);
    const wide = Object.fromEntries(many(10_001, (n) => [n, n]));
    expect(errorOf(() => numbered(cyclic)).message).toContain('a record that holds itself');
    expect(
      [nest(101), nest(100_000), doubling, wide].map((bad) => errorOf(() => numbered(bad)).limit),
    ).toEqual([100, 100, 10_000, 10_000]);
    expect(numbered(nest(100))(nest(100))).toBe(0);
  });
});

test('a record is copied, so a later change to it has no effect', () => {
  const record = { a: 1 };
  const fn = numbered(record, Any);
  record.a = 2;
  expect([fn({ a: 1 }), fn({ a: 2 })]).toEqual([0, 1]);
});

describe('reports', () => {
  const print = () =>
    numbered(
      { type: 'Name' },
      { type: AnyOf('Sum', 'Product') },
      { type: 'Sum', right: { value: 0 } },
    );

  test('an error shows the tag, cut short, and nothing else of the value', () => {
    expect(failureOf(() => print()({ type: 'Call', secret: 'hunter2' }))).toBe(text`
      TraitError [no-method]: no method of f matches ({ type: "Call" })
        closest candidates:
          f(✗ { type: "Name" })                       @
          f(✗ { type: AnyOf("Sum", "Product") })      @
          f(✗ { type: "Sum", right: { value: 0 } })   @
        help: add f.when([{ type: "Call" }], …)`);
    class Node {
      type = `\n${'x'.repeat(999)}`;
    }
    const headline = (fn, value) =>
      errorOf(() => fn(value))
        .message.split('\n')[0]
        .slice(23);
    expect(headline(print(), new Node())).toBe(`(Node { type: "\\n${'x'.repeat(63)}"… })`);
    expect([{}, { type: { secret: 1 } }, 'text'].map((value) => headline(print(), value))).toEqual([
      '({ type: Undefined })',
      '(PlainObject)',
      '(String)',
    ]);
    expect(headline(numbered('GET', 'POST'), 'PUT')).toBe('("PUT")');
    expect(errorOf(() => print()({ type: 'Call' })).types).toEqual(['PlainObject']);
  });

  test('an error leads with the methods on its tag, and points to a tag that is nearly it', () => {
    const fn = numbered(...['One', 'Two', 'Three', 'Identifier'].map((type) => ({ type, n: 1 })));
    expect(errorOf(() => fn({ type: 'Identifier', n: 2 })).candidates[0]).toBe(
      '({ type: "Identifier", n: 1 })',
    );
    expect(failureOf(() => fn({ type: 'Identifier', n: 2 }))).not.toContain('nearest');
    expect(failureOf(() => fn({ type: 'Identifer' }))).toContain(
      'the nearest tag that has a method is "Identifier"',
    );
  });

  test('a tie shows no tag of a method that is not in it', () => {
    const fn = numbered({ optional: true }, { bin: Object }, { engines: Object });
    expect(failureOf(() => fn({ bin: {}, engines: {} }))).toContain('f(PlainObject) is ambiguous');
  });

  test('a mistake in a record is told by its key', () => {
    expect(errorOf(() => numbered({ right: { value: null } })).message).toContain(
      'the key value in the key right in f.when needs a pattern, but got null',
    );
  });

  test('a table has rows for the calls that an End selects', () => {
    const fn = traitfn('f').when(['GET', End], String).when(['GET'], String).when([End], String);
    expect(placeless(dispatchTable(fn))).toBe(text`
      f
       argument 1   argument 2   method
       "GET"        End          ("GET", End)   @
       End          End          (End)          @
       "GET"        otherwise    ("GET")        @
       otherwise    otherwise    no-method`);
  });

  test('explain tells what cannot match from what only the value can settle', () => {
    const fn = numbered(
      { type: 'Name' },
      { type: 'Sum', n: 1 },
      Where(Object, Boolean),
      'GET',
      Any,
    );
    expect(placeless(explain(fn, { type: 'Sum' }))).toBe(text`
      f({ type: "Sum" }) selects (Any)
        f(Any)                        @   wins
        f(✗ { type: "Sum", n: 1 })    @   depends on the value
        f(✗ Where(Object, Boolean))   @   depends on the value
        f(✗ { type: "Name" })         @   does not match
        f(✗ "GET")                    @   does not match`);
    expect(explain(fn, String)).toMatch(/"GET"\).*depends on the value/);
    expect(explain(fn, 'PUT')).toMatch(/^f\("PUT"\) selects \(Any\)/);
    expect(explain(fn, 'PUT')).not.toContain('depends');
  });

  test('a table has a row for each tag', () => {
    expect(placeless(dispatchTable(print()))).toBe(text`
      f
       argument 1                             method
       { type: "Name" }                       ({ type: "Name" })                       @
       { type: "Sum" }                        ({ type: AnyOf("Sum", "Product") })      @
       { type: "Product" }                    ({ type: AnyOf("Sum", "Product") })      @
       { type: "Sum", right: { value: 0 } }   ({ type: "Sum", right: { value: 0 } })   @
       otherwise                              no-method`);
  });

  test('explain and hasMethod take a record, as all that is known', () => {
    expect(explain(print(), { type: 'Sum' })).toMatch(
      /^f\({ type: "Sum" }\) selects \({ type: AnyOf/,
    );
    expect([{ type: 'Name' }, { type: String }].map((known) => hasMethod(print(), known))).toEqual([
      true,
      false,
    ]);
  });
});

test('2,000 methods on different tags are declared, searched for ties and called', () => {
  const tags = many(2000, (n) => ({ version: 1, type: `t${n}` }));
  const fn = numbered(...tags, Any);
  expect(ambiguities(fn)).toEqual([]);
  for (let round = 0; round < 3; round++)
    expect(tags.map((tag) => fn(tag))).toEqual(many(2000, (n) => n));
});
