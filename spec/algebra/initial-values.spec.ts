import { inspect } from 'node:util';
import { AllOf, ambiguities, Any, assign, explain, hasMethod, Not } from 'binary-traits';
import { registryOf, signaturesOf, trait, traitfn } from 'binary-traits';
import { add, and, asMonoid, hasInitialValue, INIT, initialValue } from 'binary-traits/algebra';
import { InitialValue, max, min, mul, or, push } from 'binary-traits/algebra';
import { expectColdAndHot, failureOf, text } from '../support/observe';

const OPERATORS = Object.entries({ add, mul, min, max, and, or });

afterEach(() => registryOf(__filename).dispose());

describe.each(OPERATORS)('%s', (name, op) => {
  test('its initial value and INIT are identities on either side, for any value', () => {
    for (const start of [initialValue(op), INIT]) {
      for (const value of [-0, NaN, 2n, '', false, null, undefined, [], new Date(), Symbol()]) {
        expect(op(start, value)).toBe(value);
        expect(op(value, start)).toBe(value);
      }
    }
  });

  test('two initial values give the more particular one', () => {
    const own = initialValue(op);
    for (const result of [op(own, own), op(own, INIT), op(INIT, own)]) expect(result).toBe(own);
    expect(op(INIT, INIT)).toBe(INIT);
  });

  test('its initial value prints as the call that gives it', () => {
    expect([`${initialValue(op)}`, inspect(initialValue(op))]).toEqual(
      Array(2).fill(`initialValue(${name})`),
    );
  });

  test('it has no ambiguity', () => {
    expect(signaturesOf(op).length).toBeGreaterThan(1);
    expect(ambiguities(op)).toEqual([]);
  });
});

describe('the operators', () => {
  test.each([
    [add, [1, 2, 3], 6],
    [add, [1n, 2n], 3n],
    [add, ['a', 'b'], 'ab'],
    [mul, [2, 3, 4], 24],
    [mul, [2n, 3n], 6n],
    [min, [2, -1, 3], -1],
    [min, [1, NaN, 0], NaN],
    [min, [2n, 1n, 3n], 1n],
    [min, ['b', 'a', 'c'], 'a'],
    [max, [2, 3, -1], 3],
    [max, [2n, 3n, 1n], 3n],
    [max, ['b', 'c', 'a'], 'c'],
    [and, [true, false], false],
    [and, [6, 3], 2],
    [and, [6n, 3n], 2n],
    [or, [false, true], true],
    [or, [6, 3], 7],
    [or, [6n, 3n], 7n],
  ])('%p folds %p to %p, with or without a start', (op, values: unknown[], result) => {
    expect(values.reduce(op)).toBe(result);
    expect(values.reduce(op, initialValue(op))).toBe(result);
  });

  test('the fold of nothing is the initial value, which converts to the numeric identity', () => {
    const folds = OPERATORS.map(([, op]) => [].reduce(op, initialValue(op)));
    expect(folds.every((fold) => fold instanceof InitialValue)).toBe(true);
    expect(folds.map(Number)).toEqual([0, 1, Infinity, -Infinity, -1, 0]);
    expect([Number(INIT), JSON.stringify(INIT)]).toEqual([NaN, '"INIT"']);
  });

  test('they coerce nothing', () => {
    expectColdAndHot(
      [() => add<unknown>(1, '2'), 'no-method'],
      [() => add<unknown>(1, 2n), 'no-method'],
      [() => mul('a', 'b'), 'no-method'],
      [() => add(1, 2), 3],
    );
  });

  test("one operator's initial value is refused by another, on either side", () => {
    expect(failureOf(() => mul(initialValue(add), 2))).toBe(text`
      TraitError [no-method]: no method of mul takes initialValue(add)
        help: use this function's own initial value, or INIT, which serves every operator`);
    expectColdAndHot(
      [() => mul(2, initialValue(add)), 'no-method'],
      [() => mul(INIT, initialValue(add)), 'no-method'],
      [() => push([], initialValue(add)), 'no-method'],
    );
  });
});

describe('push', () => {
  test('it starts a new array each time, even from an item that is an array', () => {
    expect([1, 2].reduce(push, initialValue(push))).toEqual([1, 2]);
    expect(push(initialValue(push), [3])).toEqual([[3]]);
    expect(push(INIT, undefined)).toEqual([undefined]);
  });

  test('it adds to an array or a set in place, and an initial value adds nothing', () => {
    const items = [1];
    expect(push(push(items, 2), initialValue(push))).toBe(items);
    expect([items, push(new Set([1]), 2)]).toEqual([[1, 2], new Set([1, 2])]);
    expect(ambiguities(push)).toEqual([]);
  });
});

describe("a user's methods", () => {
  class Vector {
    constructor(readonly x: number) {}
  }

  test('they fold from the initial value, and belong to the module that added them', () => {
    expect(add.when([Vector, Vector], (a, b) => new Vector(a.x + b.x))).toBe(add);
    const vectors = [new Vector(1), new Vector(2)];
    expect(vectors.reduce(add, initialValue(add))).toEqual(new Vector(3));
    expect(explain(add, Vector, Vector)).toContain('initial-values.spec.ts');
    registryOf(__filename).dispose();
    expect(failureOf(() => vectors.reduce(add))).toContain('no method of add matches');
  });

  test('those for classes, for a new collection, or for anything at all make no tie', () => {
    mul.when([Vector, Number], ({ x }, factor) => x * factor);
    push.when([Vector], () => 'pushed');
    or.when([Any, Any], () => 'either');
    const vector = new Vector(2);
    expectColdAndHot(
      [() => mul(vector, 3), 6],
      [() => mul(vector, initialValue(mul)), vector],
      [() => push(vector, 1), 'pushed'],
      [() => or(INIT, vector), vector],
      [() => or(initialValue(add), 1), 'no-method'],
    );
    expect(ambiguities()).toEqual([]);
    expect([hasMethod(mul, Vector, Number), hasMethod(mul, Number, Vector)]).toEqual([true, false]);
  });

  test('one that could take an initial value ties, and the proposed signature settles it', () => {
    mul.when([Vector, Any], () => 'scaled');
    expect(ambiguities(mul)).toMatchObject([{ settledBy: '[Vector, InitialValue]' }]);
    mul.when([Vector, InitialValue], (vector) => vector);
    expect([mul(new Vector(1), INIT), ambiguities(mul)]).toEqual([new Vector(1), []]);
  });

  test('Not(InitialValue) keeps a wide method clear of them', () => {
    @trait
    abstract class Unit {}
    @assign(Unit)
    class Metre {}
    const measure = AllOf(Unit, Not(InitialValue), Object);
    add.when([measure, measure], () => 'longer');
    mul.when([Vector, Not(InitialValue)], () => 'scaled');
    expect([add(new Metre(), new Metre()), add(INIT, new Metre())]).toEqual([
      'longer',
      new Metre(),
    ]);
    expect(ambiguities()).toEqual([]);
  });
});

describe('asMonoid', () => {
  test('it gives any binary function an initial value, and leaves the function alone', () => {
    const largest = asMonoid(Math.max);
    expect([-3, -1].reduce(largest, initialValue(largest))).toBe(-1);
    expect(largest(-3, INIT)).toBe(-3);
    expect([largest, Math.max, 'max'].map(hasInitialValue)).toEqual([true, false, false]);
  });

  test('an operator that has one is returned, and one function always gives one monoid', () => {
    expect(asMonoid(add)).toBe(add);
    expect(asMonoid(asMonoid(Math.max))).toBe(asMonoid(Math.max));
  });

  test('functions of one name keep their initial values apart', () => {
    expect(failureOf(() => max(initialValue(asMonoid(Math.max)), 1))).toMatch(/\[no-method]/);
  });

  test('it follows the later methods of a trait function, and passes this on', () => {
    const merge = traitfn<(this: unknown, a: unknown, b: unknown) => unknown>('merge');
    const monoid = asMonoid(merge);
    merge.when([Date, Date], function () {
      return this;
    });
    expect(monoid.call('owner', new Date(), new Date())).toBe('owner');
  });

  test('a function with no initial value, and a value that is no function, are errors', () => {
    const mistakes = [() => initialValue(Math.hypot as never), () => asMonoid(undefined as never)];
    expect(mistakes.map(failureOf).join('\n')).toBe(text`
      TraitError [no-method]: hypot has no initial value
        help: use asMonoid(hypot) in its place
      TraitError [invalid-declaration]: asMonoid needs a function, but got undefined
        help: pass an operator such as add, or asMonoid((a, b) => …)`);
  });
});
