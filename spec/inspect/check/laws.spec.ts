import { assertConforms, assign, assignTo, check, checkAll, checkAllAsync } from 'binary-traits';
import { checkAsync, examples, examplesFor, implement, law, Null, required } from 'binary-traits';
import { Self, trait } from 'binary-traits';
import { birds } from '../../support/birds';
import { expectText, errorOf } from '../../support/messages';
import { disposeAll } from '../../support/registry';

afterEach(disposeAll);

function equality() {
  @trait
  abstract class Eq {
    @required({ args: [Self, Self], returns: Boolean }) static equals: (
      a: Self,
      b: Self,
    ) => boolean;
    @law static reflexive(a: Self): boolean {
      return Eq.equals(a, a);
    }
    @law static symmetric(a: Self, b: Self): boolean {
      return Eq.equals(a, b) === Eq.equals(b, a);
    }
  }
  return Eq;
}

/** Gives numbers a trait with this one law, and these examples. */
function numbersObeying(body: (...values: never[]) => unknown, values: unknown[] = [1, 2]): void {
  @trait
  abstract class Lawful {
    @law static holds = body as () => boolean;
  }
  assignTo(Number, Lawful);
  examplesFor(Number, () => values as number[]);
}

describe('a law', () => {
  test('is tried on every combination of the examples, from all of their sources', () => {
    const tried: number[][] = [];
    numbersObeying((a: number, b: number) => tried.push([a, b]) > 0, [1]);
    examplesFor(Number, () => [2]);
    expect(check(Number)).toMatchObject({ ok: true, upheld: [{ name: 'holds' }], untried: [] });
    expect(tried).toEqual([
      [1, 1],
      [1, 2],
      [2, 1],
      [2, 2],
    ]);
  });

  test('shows the examples that break it', () => {
    const Eq = equality();
    @assign(Eq)
    @examples(() => [new Money(1), new Money(2)])
    class Money {
      constructor(readonly cents: number) {}
      equals(other: Money) {
        return this.cents <= other.cents;
      }
    }
    expectText(
      check(Money),
      `
      ✅ Money has implemented:
      1. Can(Eq) ⇢ equals(🔹, 🔹): Boolean
      ✅ Money upholds these laws:
      1. Can(Eq) ⇢ reflexive(🔹)
      ❌ Money is missing these implementations:
      1. Can(Eq) ⇢ symmetric(🔹, 🔹) (Law violated)
         symmetric(Money { cents: 1 }, Money { cents: 2 }) returned false
      `,
    );
    expect(check(Money).misses).toMatchObject([
      { reason: 'Law violated', examples: [{ cents: 1 }, { cents: 2 }] },
    ]);
  });

  test('is a miss, with the error, when it throws', () => {
    const error = new RangeError('too big');
    numbersObeying((a: number) => {
      if (a > 1) throw error;
      return true;
    });
    expect(check(Number).misses).toMatchObject([
      { reason: 'Law violated', error, examples: [2], detail: 'holds(2) failed: too big' },
    ]);
  });

  test.each([undefined, 1, 'true'])('does not hold by returning %p', (result) => {
    numbersObeying((_a: number) => result);
    expect(check(Number).ok).toBe(false);
  });

  test('does not run without examples, and the review says so', () => {
    const equals = jest.fn(() => false);
    implement(equality(), String, { equals });
    expectText(
      check(String),
      `
      ✅ String has implemented:
      1. Can(Eq) ⇢ equals(🔹, 🔹): Boolean
      ⚠️ These laws went untried on String:
      1. Can(Eq) ⇢ reflexive(🔹)
      2. Can(Eq) ⇢ symmetric(🔹, 🔹)
      ⚠️ These results went untried on String, which has no examples:
      1. Can(Eq) ⇢ equals(🔹, 🔹): Boolean
      `,
    );
    expect(check(String).ok).toBe(true);
    expect(equals).not.toHaveBeenCalled();
  });

  test('that goes untried on built-ins takes one line of checkAll for them all', () => {
    const Eq = equality();
    for (const type of [String, Null, Map]) implement(Eq, type, { equals: Object.is });
    expect(String(checkAll())).toBe(
      '✅ These built-in types have their implementations, but no examples to try laws on: String, Null, Map',
    );
    expect(checkAll().reviews).toHaveLength(3);
  });

  test('goes untried, rather than broken, while a contract that it calls is missing', () => {
    assignTo(Number, equality());
    examplesFor(Number, () => [1]);
    const { misses, untried } = check(Number);
    expect(misses.map(({ reason }) => reason)).toEqual(['Missing implementation']);
    expect(untried.map(({ name }) => name)).toEqual(['reflexive', 'symmetric']);
  });

  test('binds the types of a sub-trait', () => {
    @trait
    abstract class Ord extends equality() {}
    implement(Ord, Number, { equals: (a, b) => a === b });
    examplesFor(Number, () => [NaN]);
    expect(check(Number).misses.map(({ detail }) => detail)).toEqual([
      'reflexive(NaN) returned false',
    ]);
  });

  test("is not tried for a subclass on its parent's examples", () => {
    @assign(equality())
    @examples(() => [new Shape()])
    class Shape {
      equals() {
        return true;
      }
    }
    class Square extends Shape {}
    expect([check(Shape).upheld.length, check(Square).upheld.length]).toEqual([2, 0]);
  });

  test('with a rest parameter does not pass for want of arguments', () => {
    numbersObeying((...values: number[]) => values.every((n) => n < 0));
    expect(check(Number).misses[0].detail).toBe('holds(1) returned false');
  });
});

describe('examples', () => {
  test('are made only when a check needs them', () => {
    const supply = jest.fn(() => [1]);
    examplesFor(Number, supply);
    checkAll();
    expect(supply).not.toHaveBeenCalled();
  });

  test('of another type are a miss that says where they are', () => {
    numbersObeying((_a: number) => true, [1, '2']);
    expectText(
      check(Number),
      `
      ❌ Number is missing these implementations:
      1. Can(Lawful) ⇢ holds(🔹) (Law violated)
         its examples could not be made: <line> must return an array of Number values
      `,
    );
  });

  test.each<[string, unknown]>([
    ['"a\\nb"', 'a\nb'],
    ['-0', -0],
    ['1n', 1n],
    ['{ a: [1, { b: Array }] }', { a: [1, { b: [2] }] }],
    ['[0, 1, 2, 3, 4, 5, 6, 7, …]', [...Array(20).keys()]],
    ['Map [["a", 1]]', new Map([['a', 1]])],
    ['Tags [1]', new (class Tags extends Set<number> {})([1])],
    ['Date(1970-01-01T00:00:00.000Z)', new Date(0)],
    ['/a+/g', /a+/g],
    [
      '{ trap: (getter) }',
      {
        get trap() {
          throw new Error('ran');
        },
      },
    ],
  ])('are sketched as %s', (sketch, value) => {
    @trait
    abstract class Never {
      @law static holds(_self: Self) {
        return false;
      }
    }
    const type = Object(value).constructor;
    assignTo(type, Never);
    examplesFor(type, () => [value]);
    expect(check(type).misses[0].detail).toBe(`holds(${sketch}) returned false`);
  });
});

describe('returns', () => {
  function validity() {
    @trait
    abstract class Valid {
      @required({ returns: true }) static isValid: (self: Self) => boolean;
      @required({ returns: String }) static label: (self: Self) => unknown;
    }
    examplesFor(Number, () => [1, -1]);
    return Valid;
  }

  test('is tested on the examples, as a value or as a pattern', () => {
    implement(validity(), Number, { isValid: (n) => n > 0, label: (n) => n });
    expectText(
      check(Number),
      `
      ❌ Number is missing these implementations:
      1. Can(Valid) ⇢ isValid(🔹): true (Improper return value)
         isValid(-1) returned false, not true
      2. Can(Valid) ⇢ label(🔹): String (Improper return type)
         label(1) returned Number, not String
      `,
    );
  });

  test('is met by implementations that keep to it', () => {
    implement(validity(), Number, { isValid: () => true, label: String });
    expect(check(Number).ok).toBe(true);
  });

  test('is not tested for a contract that takes more than Self', () => {
    const fly = jest.fn(() => 'somehow');
    implement(birds().Fly, Number, { fly });
    examplesFor(Number, () => [1]);
    expect(check(Number).ok).toBe(true);
    expect(fly).not.toHaveBeenCalled();
  });

  test('is never met by a promise of the value', async () => {
    implement(validity(), Number, { isValid: (async () => true) as never, label: String });
    expect((await checkAsync(Number)).misses[0].detail).toBe(
      'isValid(1) returned Promise {}, not true (an async contract declares returns: Promise)',
    );
  });
});

describe('an async law', () => {
  test('is refused by check, checkAll and assertConforms', () => {
    numbersObeying(async (_a: number) => true);
    expectText(
      check(Number),
      `
      ❌ Number is missing these implementations:
      1. Can(Lawful) ⇢ holds(🔹) (Law violated)
         holds(1) failed: it is async, so only checkAsync and checkAllAsync can try it
      `,
    );
    expect(checkAll().ok).toBe(false);
    expect(errorOf(() => assertConforms(Number)).code).toBe('nonconforming');
  });

  test.each([
    [3, true],
    [2, false],
  ])('is awaited by checkAsync and checkAllAsync (below %i: %p)', async (bound, ok) => {
    numbersObeying(async (a: number) => a < bound);
    expect([(await checkAsync(Number)).ok, (await checkAllAsync()).ok]).toEqual([ok, ok]);
  });

  test('is a miss, with the error, when it rejects', async () => {
    const error = new Error('offline');
    numbersObeying((_a: number) => Promise.reject(error));
    expect(check(Number).ok).toBe(false);
    expect((await checkAsync(Number)).misses).toMatchObject([{ reason: 'Law violated', error }]);
  });
});
