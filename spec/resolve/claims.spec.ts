// A class that defines Symbol.hasInstance matches what it claims.
import { Duplex, PassThrough, Readable, Writable } from 'node:stream';
import { AllOf, ambiguities, Any, assignTo, Can, check, hasTrait, Not, Of } from 'binary-traits';
import { AnyOf, Rest, traitfn, Where } from 'binary-traits';
import { z, ZodError, ZodString, ZodType } from 'zod';
import { errorOf } from '../support/messages';
import { expectColdAndHot } from '../support/observe';
import { orders } from '../support/orders';
import { newTrait } from '../support/traits';

/** In whatever order the methods are added, each value gets the method with that index. */
function expectWinners(patterns, ...cases) {
  for (const order of orders(patterns)) {
    const fn = traitfn('f');
    for (const pattern of order) fn.when([pattern], () => patterns.indexOf(pattern));
    expectColdAndHot(...cases.map(([value, index]) => [() => fn(value), index]));
  }
}

function branded() {
  class Failure extends Error {
    static [Symbol.hasInstance](value) {
      return value.brands.includes(this.name);
    }
    brands = [];
  }
  class Missing extends Failure {}
  class Timeout extends Failure {}
  const foreign = (...brands) => Object.assign(new Error(), { brands });
  return { Failure, Missing, Timeout, foreign };
}

test("zod's errors reach their method, ahead of one for Error", () => {
  const { error } = z.string().safeParse(1);
  expectWinners([ZodError, Error, Any], [error, 0], [new Error(), 1], [null, 2]);
  expect([hasTrait(error, ZodError), hasTrait(error, Not(ZodError))]).toEqual([true, false]);
  expect(hasTrait([error, new Error()], Of(Array, ZodError))).toBe(false);
  expect(hasTrait({ error }, { error: ZodError })).toBe(true);
});

test('a claim is asked of each value, and its own instances match whatever it says', () => {
  const { Failure, Missing, foreign } = branded();
  expectWinners(
    [Missing, Failure, Any],
    [foreign('Failure', 'Missing'), 0],
    [foreign('Failure'), 1],
    [foreign(), 2],
    [new Missing(), 0],
    [undefined, 2],
    [3, 2],
  );
});

test('a class may claim primitives, and then beats their type', () => {
  class Even {
    static [Symbol.hasInstance] = (value) => value % 2 === 0;
  }
  expectWinners([Even, Number], [2, 0], [3, 1]);
});

test("a value's own class beats one that counts it as a subclass", () => {
  expectWinners([ZodString, ZodType], [z.string(), 0], [z.number(), 1]);
  expectWinners([Duplex, Readable, Writable], [new PassThrough(), 0], [new Writable(), 2]);
  expectWinners([Writable, Any], [new PassThrough(), 0], [new Readable(), 1]);
});

test('two claims tie, until one is preferred', () => {
  const { Missing, Timeout, foreign } = branded();
  const fn = traitfn('f')
    .when([Missing], () => 404)
    .when([Timeout], () => 504);
  const both = foreign('Missing', 'Timeout');
  expect(errorOf(() => fn(both)).candidates).toEqual(['(Missing)', '(Timeout)']);
  expect(ambiguities(fn)).toEqual([]);
  expect(fn.prefer([Timeout], [Missing])(both)).toBe(504);
});

test('a claim counts inside AllOf', () => {
  const { Failure, foreign } = branded();
  const urgent = Object.assign(foreign('Failure'), { level: 1 });
  expectWinners([AllOf(Failure, { level: 1 }), Failure], [urgent, 0], [foreign('Failure'), 1]);
});

test('a claim ranks alike in a record, under Where, in AnyOf and under Rest', () => {
  const { error } = z.string().safeParse(1);
  const out = new PassThrough();
  expectWinners(
    [{ error: ZodError }, { error: Error }],
    [{ error }, 0],
    [{ error: new Error() }, 1],
  );
  expectWinners([Where(ZodError, () => true), ZodError], [error, 0]);
  expectWinners([{ out: Duplex }, { out: Writable }], [{ out }, 0]);
  expectWinners([AnyOf(Duplex, String), Writable], [out, 0]);
  expectWinners([Rest(Duplex), Rest(Writable)], [out, 0]);
});

test('traits go by prototypes, and check says so', () => {
  const { Failure, foreign } = branded();
  const [Loud, Pair] = [newTrait(), newTrait({ arity: 2 })];
  class Log {}
  assignTo(Failure, Loud);
  assignTo([Log, Failure], Pair);
  const fn = traitfn('f')
    .when([Any, Any], Can(Pair).on(0, 1), () => true)
    .when([Any, Any], () => false);
  const values = [new Failure(), foreign('Failure')];
  expect(values.map((value) => hasTrait(value, Failure))).toEqual([true, true]);
  expect(values.map((value) => hasTrait(value, Loud))).toEqual([true, false]);
  expect(values.map((value) => fn(new Log(), value))).toEqual([true, false]);
  expect(check(Failure).notes).toMatchObject([{ message: expect.stringContaining('instanceof') }]);
  expect(check(Log).notes).toEqual([]);
});

test('a class that extends a trait claims nothing', () => {
  const Fly = newTrait();
  class Bird extends Fly {}
  class Bee {}
  assignTo(Bee, Fly);
  expectWinners([Bird, Fly], [new Bird(), 0], [new Bee(), 1]);
  expect(check(Bird).notes).toEqual([]);
});
