import { check, derive, examples, field, fieldsOf, required, trait } from 'binary-traits';
import { Clone, Eq, Hash, HashSet, Ord, Show } from 'binary-traits/std';
import { Decimal } from 'decimal.js';
import { List } from 'immutable';
import { failureOf } from '../../support/observe';

/** What `Eq`, `Hash` and `Ord` say of two values. */
function verdicts(a: object, b: object) {
  return [Eq.equals(a, b), Hash.hash(a) === Hash.hash(b), Math.sign(Ord.compare(a, b))];
}

describe('skip with a list of traits', () => {
  function logins(skip) {
    @derive(Eq, Hash, Ord, Show, Clone)
    class Login {
      user = 'ada';
      @field({ skip }) codes: number[];
      constructor(code: number) {
        this.codes = [code];
      }
    }
    return [new Login(1), new Login(2)];
  }

  test.each([
    ['Show', [Show], [false, false, -1], 'Login { user: "ada" }', false],
    [
      'Eq, which covers Hash and Ord',
      [Eq],
      [true, true, 0],
      'Login { user: "ada", codes: [1] }',
      false,
    ],
    ['Hash', [Hash], [false, true, -1], 'Login { user: "ada", codes: [1] }', false],
    ['Clone', [Clone], [false, false, -1], 'Login { user: "ada", codes: [1] }', true],
    ['none', [], [false, false, -1], 'Login { user: "ada", codes: [1] }', false],
  ])('leaves a field out of those alone: %s', (_, skip, compared, shown, isShared) => {
    const [a, b] = logins(skip);
    expect([verdicts(a, b), Show.show(a), Clone.clone(a).codes === a.codes]).toEqual([
      compared,
      shown,
      isShared,
    ]);
  });

  test('a deriver sees a boolean, for its own trait', () => {
    const auditing = () => {
      @trait({ derive: (_type, { fields }) => ({ skips: () => fields.map(({ skip }) => skip) }) })
      abstract class Audit {
        @required static skips;
      }
      return Audit;
    };
    const [Audit, Other] = [auditing(), auditing()];
    @derive(Audit, Other)
    class Card {
      @field({ skip: [Audit] }) pin = 1;
      @field({ skip: true }) cache = 1;
    }
    expect([Audit, Other].map(({ skips }) => skips(new Card()))).toEqual([
      [true, true],
      [false, true],
    ]);
    expect(fieldsOf(Card).map(({ skip }) => skip)).toEqual([false, true]);
  });

  test('a review does not print a field that any trait skips', () => {
    @derive(Eq, Ord)
    @examples(() => [new Login('hunter2'), new Login('swordfish')])
    class Login {
      user = 'ada';
      @field({ skip: [Show, Ord] }) password: string;
      constructor(password: string) {
        this.password = password;
      }
    }
    expect(check(Login).misses[0].detail).toBe(
      'zeroWhenEqual(Login { user: "ada" }, Login { user: "ada" }) returned false',
    );
  });

  test.each([
    ['a word', 'Show', /needs a boolean or an array of traits, but got a string/],
    ['a bare trait', Show, /needs a boolean or an array of traits, but got a function/],
    ['a class', [Date], /needs a trait, but Date is none/],
    ['a trait from an import cycle', [undefined], /import cycle/],
  ])('%s is refused', (_, skip, message) => {
    expect(failureOf(() => field({ skip } as never))).toMatch(message);
  });
});

describe('by', () => {
  @derive(Eq, Hash, Ord, Show, Clone)
  class Price {
    @field({ by: (amount: Decimal) => amount.toNumber() }) amount: Decimal;
    @field({ by: (code: string) => [code.toUpperCase()] }) currency: string;
    constructor(amount: string, currency = 'eur') {
      this.amount = new Decimal(amount);
      this.currency = currency;
    }
  }

  test('Eq, Hash and Ord use the key', () => {
    expect(verdicts(new Price('1.50'), new Price('1.5', 'EUR'))).toEqual([true, true, 0]);
    expect(verdicts(new Price('9'), new Price('10'))).toEqual([false, false, -1]);
  });

  test('so they do on an instance with other keys than the first', () => {
    const tagged = (amount: string) => Object.assign(new Price(amount), { tag: 1 });
    expect([verdicts(tagged('2'), tagged('2.0')), verdicts(tagged('10'), tagged('9'))]).toEqual([
      [true, true, 0],
      [false, false, 1],
    ]);
  });

  test('Show and Clone use the value', () => {
    expect(Show.show(Clone.clone(new Price('1')))).toBe(
      'Price { amount: Decimal {…}, currency: "eur" }',
    );
  });

  test('it serves a getter that stands for a private field', () => {
    @derive(Eq)
    class Word {
      #text: string;
      constructor(text: string) {
        this.#text = text;
      }
      @field({ by: (text: string) => text.length }) get text() {
        return this.#text;
      }
    }
    expect(['cd', 'e'].map((text) => Eq.equals(new Word('ab'), new Word(text)))).toEqual([
      true,
      false,
    ]);
  });
});

describe('only', () => {
  const users = () =>
    class User {
      #session = Math.random();
      constructor(
        public name: string,
        public team: number,
        public id: number,
      ) {}
      get initial() {
        return this.name[0] + this.#session * 0;
      }
    };

  test('Eq, Hash and Ord use the named fields, in that order, and private state is no obstacle', () => {
    const User = users();
    derive(Eq, Hash, Ord, { only: ['id', 'team'] })(User);
    expect(verdicts(new User('a', 1, 1), new User('b', 1, 1))).toEqual([true, true, 0]);
    expect(verdicts(new User('a', 2, 1), new User('a', 1, 2))).toEqual([false, false, -1]);
  });

  test('it can name a getter', () => {
    const User = users();
    derive(Hash, Ord, { only: ['initial'] })(User);
    expect(verdicts(new User('ada', 1, 1), new User('alan', 2, 2))).toEqual([true, true, 0]);
  });

  test('Show and Clone use every field', () => {
    @derive(Eq, Show, Clone, { only: ['id'] })
    class Row {
      id = 1;
      cells = [2];
    }
    expect(Show.show(Clone.clone(new Row()))).toBe('Row { id: 1, cells: [2] }');
  });

  test("a Hash and an Ord that are derived apart follow Eq's, as do subclasses", () => {
    const User = users();
    derive(Eq, { only: ['id'] })(User);
    derive(Hash, Ord)(User);
    class Admin extends User {}
    expect(verdicts(new Admin('a', 1, 1), new Admin('b', 2, 1))).toEqual([true, true, 0]);
  });

  test('it replaces the fields of an error, and the Eq that it would have', () => {
    @derive(Hash, { only: ['code'] })
    class Failure extends Error {
      code = 1;
    }
    expect(new HashSet([new Failure('a'), new Failure('b')]).size).toBe(1);
  });

  test('a Hash that would tell equal values apart is a conflict', () => {
    const User = users();
    derive(Eq, { only: ['id'] })(User);
    expect(failureOf(() => derive(Hash, { only: ['id', 'name'] })(User))).toMatch(
      /conflict.*the Hash of User goes by name, which its Eq ignores/,
    );
  });

  test('a misspelt name does not make all instances equal', () => {
    const User = users();
    derive(Eq, { only: ['nmae'] })(User as never);
    expect(failureOf(() => Eq.equals(new User('a', 1, 1), new User('b', 1, 1)))).toMatch(
      /none of the fields in only \(nmae\)\n.*did you mean name\?/,
    );
  });

  test.each([[[]], [[1]], [['id', 'id']]])('%j is refused', (only) => {
    expect(failureOf(() => derive(Eq, { only } as never))).toMatch(
      /the names of one or more fields, each once/,
    );
  });
});

describe('the notes of check', () => {
  class Socket {}

  function notesOn(held: () => unknown, options?: object): string[] {
    class Order {
      part = held();
    }
    if (options) field(options)(Order.prototype, 'part');
    derive(Eq, Hash)(Order);
    examples(() => [new Order(), new Order()])(Order);
    const review = check(Order);
    expect(review.ok).toBe(true);
    return review.notes!.map(({ message }) => message);
  }

  test.each<[string, () => unknown, string[]]>([
    [
      'a class with no Eq',
      () => new Socket(),
      ['Order.part holds a value of Socket, which Eq compares by identity'],
    ],
    [
      'a function deep in plain data',
      () => [new Map([[1, { run() {} }]])],
      ['Order.part holds a value of Function, which Eq compares by identity'],
    ],
    [
      'equals with no hashCode',
      () => new Decimal(1),
      ['Order.part holds a value of Decimal, which adds nothing to the hash'],
    ],
    ['equals and hashCode', () => List([1]), []],
    ['built-ins', () => [new Date(), new Error('x'), new URLSearchParams()], []],
  ])('%s', (_, held, expected) => {
    expect(notesOn(held)).toEqual(expected);
  });

  test.each([{ by: String }, { by: (same) => same }, { skip: true }, { skip: [Eq] }])(
    '%p ends them',
    (options) => {
      expect(notesOn(() => [new Socket(), new Decimal(1)], options)).toEqual([]);
    },
  );

  test('one names the innermost derived class, and is in the report', () => {
    @derive(Eq)
    class Line {
      socket = new Socket();
    }
    @derive(Eq)
    @examples(() => [new Call()])
    class Call {
      lines = [new Line()];
    }
    expect(String(check(Call))).toContain(
      'ℹ️ Line.socket holds a value of Socket, which Eq compares by identity\n   help: give the field a key',
    );
  });
});

describe('the notes of check on what a clone shares', () => {
  const mark = Symbol('mark');

  function notesOn(key: string | symbol, held: () => unknown, options?: object): string[] {
    class Order {
      id = 1;
      [key] = held();
    }
    if (options) field(options)(Order.prototype, key);
    derive(Clone)(Order);
    examples(() => [new Order()])(Order);
    const review = check(Order);
    expect(review.ok).toBe(true);
    return (review.notes ?? []).map(({ message, help }) => `${message}; ${help}`);
  }

  test('name a class with no Clone at any depth, until it has the trait or is skipped', () => {
    class Socket {
      port = 80;
    }
    const held = () => [{ socket: new Socket() }];
    expect(notesOn('part', held)).toEqual([
      'Order.part holds a value of Socket, which a clone shares with the original; give Socket the trait Clone, or say that it is shared with @field({ skip: [Clone] })',
    ]);
    expect(notesOn('part', held, { skip: [Clone] })).toEqual([]);
    derive(Clone)(Socket);
    expect(notesOn('part', held)).toEqual([]);
  });

  test('name an object under a symbol key, until that is a field or is skipped', () => {
    expect(notesOn(mark, () => [1])).toEqual([
      'Order.Symbol(mark) holds a value of Array, which a clone shares with the original; make the symbol key a field with @field, or say that it is shared with @field({ skip: [Clone] })',
    ]);
    expect([{}, { skip: [Clone] }].flatMap((given) => notesOn(mark, () => [1], given))).toEqual([]);
  });

  test('leave out functions, primitives and built-ins', () => {
    expect(notesOn('part', () => [() => 1, new Date(), new Error('x')])).toEqual([]);
    expect(notesOn(mark, () => true)).toEqual([]);
  });
});
