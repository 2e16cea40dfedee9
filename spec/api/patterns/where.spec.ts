import { AllOf, ambiguities, Any, dispatchTable, generatedCode, hasTrait } from 'binary-traits';
import { Not, traitfn, Where } from 'binary-traits';
import * as v from 'valibot';
import { z } from 'zod';
import { errorOf } from '../../support/messages';
import { expectColdAndHot, placeless, text } from '../../support/observe';

const isEven = (n) => n % 2 === 0;
const isBig = (n) => n > 9;

test('a test runs afresh on each call, once, and only on what passed the other patterns', () => {
  const seen = [];
  let limit = 0;
  const isOver = (n) => (seen.push(n), n > limit);
  const fn = traitfn('f')
    .when([Where(Number, isOver), 'on'], () => 'over')
    .when([AllOf(Number, Not(Where(isOver))), 'on'], () => 'under')
    .when([Any], () => 'other');
  for (let round = 0; round < 300; round++) {
    limit = round % 2 ? 0 : 9;
    seen.length = 0;
    expect([fn(5, 'on'), fn('5', 'on'), seen]).toEqual([limit ? 'under' : 'over', 'other', [5]]);
  }
  seen.length = 0;
  expect([fn(5, 'off'), seen]).toEqual(['other', []]);
});

test('it runs afresh on a missing argument too', () => {
  let isOn = false;
  const fn = traitfn('f')
    .when([Where(() => isOn)], () => true)
    .when([Any], () => false);
  for (let round = 0; round < 200; round++)
    expect([(isOn = !isOn), fn(), fn(undefined)]).toEqual([isOn, isOn, isOn]);
});

test('it implies its pattern, beats a class, and is the same as another of its test', () => {
  const fn = traitfn('f')
    .when([Where(isEven)], () => 'even')
    .when([Number], () => 'number')
    .when([Where(4, isEven)], () => 'four');
  expectColdAndHot([() => fn(2), 'even'], [() => fn(3), 'number'], [() => fn(4), 'four']);
  expect(errorOf(() => fn.when([Where(Any, isEven)], String)).code).toBe('conflict');
});

test('two that could both pass are a warning, and no report runs a test', () => {
  const [even, big] = [isEven, isBig].map((test) =>
    Object.defineProperty(jest.fn(test), 'name', { value: test.name }),
  );
  const fn = traitfn('f')
    .when([Where(Number, even)], () => 'even')
    .when([Where(Number, big)], () => 'big')
    .when([Where('a', big)], String);
  expect(placeless(ambiguities(fn).join('\n'))).toBe(text`
    ⚠️ f would be ambiguous for a value that matches both
      candidates:
        f(Where(Number, isEven))   @
        f(Where(Number, isBig))    @
      help: add f.when([AllOf(Where(Number, isEven), Where(Number, isBig))], …), or choose a winner: f.prefer([Where(Number, isEven)], [Where(Number, isBig)])`);
  expect(dispatchTable(fn) + generatedCode(fn)).toMatch(
    /Where\(Number, isBig\)[^]*isBig\w*\(\w+\)/,
  );
  expect([even.mock.calls, big.mock.calls]).toEqual([[], []]);
  expectColdAndHot([() => fn(2), 'even'], [() => fn(11), 'big'], [() => fn(12), 'ambiguous']);
});

test('what a test throws reaches the caller, and a promise is an error', () => {
  const failure = new Error('boom');
  const fn = traitfn('f')
    .when([Where((value) => (value === 'throw' ? [].at.call(null) : value))], () => 'passes')
    .when([Any], () => 'fails');
  const late = Promise.reject(failure);
  expectColdAndHot(
    [() => fn(1), 'passes'],
    [() => fn(0), 'fails'],
    [() => fn(late), 'invalid-declaration'],
  );
  expect(() => fn('throw')).toThrow(/null/);
});

test('a test that fails while an error is written does not replace that error', () => {
  const fn = traitfn('f').when(['post', Where((body) => body.id > 0)], String);
  expect(errorOf(() => fn('get')).code).toBe('no-method');
});

describe('on several arguments', () => {
  const isBackwards = (from, to) => from > to;

  test('it is a guard, which combines and beats classes', () => {
    const fn = traitfn('span')
      .when([Any, Any], Where(isBackwards).on(0, 1), () => 'backwards')
      .when([Number, Number], () => 'forwards')
      .when(
        [String, String],
        Not(Where(isBackwards).on(0, 1)),
        Not(Where(isBackwards).on(1, 0)),
        () => 'same',
      );
    expectColdAndHot(
      [() => fn(2, 1), 'backwards'],
      [() => fn(1, 2), 'forwards'],
      [() => fn('a', 'a'), 'same'],
      [() => fn('a', 'b'), 'no-method'],
    );
  });

  test('a class never stands in for it', () => {
    const fn = traitfn('span')
      .when([Number, Number], Where(isBackwards).on(0, 1), () => 1)
      .when([Number, Number], () => 0);
    expect([fn(2, 1), fn(1, 2), ambiguities(fn)]).toEqual([1, 0, []]);
  });
});

describe.each([
  ['zod', z.object({ id: z.string().transform(Number) }), z.string().refine(async () => true)],
  [
    'valibot',
    v.object({ id: v.pipe(v.string(), v.transform(Number)) }),
    v.pipeAsync(
      v.string(),
      v.checkAsync(async () => true),
    ),
  ],
])('a schema of %s', (vendor, Order, Late) => {
  test('passes the original value on', () => {
    const order = { id: '7', extra: true };
    const fn = traitfn('f')
      .when([Where(Order)], (value) => value === order)
      .when([Any], () => 'invalid');
    expectColdAndHot([() => fn(order), true], [() => fn({ id: 7 }), 'invalid']);
    expect(`${Where(Order)}`).toBe(`Where(${vendor} schema)`);
  });

  test('must be synchronous, and must be wrapped', () => {
    expect(errorOf(() => hasTrait('a', Where(Late))).message).toContain('returned a promise');
    expect(errorOf(() => hasTrait({}, { body: Order })).help).toBe('wrap it: Where(schema)');
  });
});
