import { assign, derive, field, hasTrait } from 'binary-traits';
import { Clone, Eq, Hash, HashSet, Ord, Show } from 'binary-traits/std';
import { immerable, produce } from 'immer';
import { failureOf, loggedBy, text } from '../../support/observe';
import { Box, expectEqual, expectUnequal } from '../values';

declare const SPEC_MODE: string;

describe('skipped fields', () => {
  @derive(Eq, Hash, Ord, Show, Clone)
  class Page {
    @field({ skip: true }) cache = new Map();
    constructor(public url: string) {}
  }

  test('count for nothing', () => {
    const visited = new Page('a');
    visited.cache.set(1, 2);
    expectEqual(visited, new Page('a'));
    expect(Ord.compare(visited, new Page('a'))).toBe(0);
  });

  test('pass to a clone as they are', () => {
    const page = new Page('a');
    expect(Clone.clone(page).cache).toBe(page.cache);
  });

  test('can be marked after the class was used', () => {
    @derive(Eq, Hash)
    class Late {
      constructor(public noise: number) {}
    }
    expectUnequal(new Late(1), new Late(2));
    field({ skip: true })(Late.prototype, 'noise');
    expectEqual(new Late(1), new Late(2));
  });
});

test('a symbol key counts only under @field', () => {
  const [marked, unmarked] = [Symbol('marked'), Symbol('unmarked')];
  @derive(Eq, Hash, Show, Clone)
  class Tagged {
    @field [marked] = 1;
    [unmarked] = Math.random();
  }
  expectEqual(Clone.clone(new Tagged()), new Tagged());
  expectUnequal(new Tagged(), Object.assign(new Tagged(), { [marked]: 2 }));
  expect(Show.show(new Tagged())).toBe('Tagged { [Symbol(marked)]: 1 }');
});

describe('a symbol key that is no field', () => {
  const mark = Symbol('mark');

  test('passes to a clone, so that Immer still drafts it', () => {
    @derive(Clone)
    class Shape {
      [immerable] = true;
      sides = 3;
    }
    const shapes = Clone.clone([new Shape()]);
    const changed = produce(shapes, ([shape]) => void shape.sides++);
    expect([shapes[0].sides, changed[0].sides]).toEqual([3, 4]);
  });

  test('passes as it is, on whichever instance has it, unless it is not enumerable', () => {
    const held = [1];
    const boxes = [
      new Box(1),
      Object.assign(new Box(1), { [mark]: held }),
      Object.assign(new Box(1), { [mark]: held, more: 2 }),
      Object.defineProperty(new Box(1), mark, { value: held }),
    ];
    expect(boxes.map((box) => Clone.clone(box)[mark] === held)).toEqual([false, true, true, false]);
    expectEqual(boxes[0], boxes[1]);
    expect([Ord.compare(boxes[0], boxes[1]), Show.show(boxes[1])]).toEqual([0, 'Box { value: 1 }']);
  });

  test('passes to the clone of an instance with many fields', () => {
    @derive(Clone)
    class Row {}
    const row = Object.assign(new Row(), [...'abcdef'], { [mark]: 1 });
    expect(Clone.clone(row)).toStrictEqual(row);
  });

  test('is copied deeply once it is a field', () => {
    @derive(Clone)
    class Tagged {
      id = 1;
      @field [mark] = [1];
    }
    const original = new Tagged();
    expect(Clone.clone(original)[mark]).toEqual([1]);
    expect(Clone.clone(original)[mark]).not.toBe(original[mark]);
  });

  test('passes over an inherited property that cannot be assigned', () => {
    @derive(Clone)
    class Guarded {
      id = 1;
    }
    Object.defineProperty(Guarded.prototype, mark, { value: 0 });
    const original = Object.defineProperty(new Guarded(), mark, { value: 1, enumerable: true });
    expect(Clone.clone(original)[mark]).toBe(1);
  });

  test('is left as construct made it', () => {
    const late = Symbol('late');
    @derive(Clone, { construct: () => new Owned() })
    class Owned {
      [mark] = () => this;
    }
    const copy = Clone.clone(Object.assign(new Owned(), { [late]: 1 }));
    expect([copy[mark]() === copy, copy[late]]).toEqual([true, 1]);
  });

  test('passes to the clone of a subclass of a collection, whose contents stay its own', () => {
    class Tags extends HashSet<number> {
      [mark] = 1;
    }
    const copy = Clone.clone(new Tags([1])).add(2);
    expect(copy).toEqual(new Tags([1, 2]));
    expect(copy[mark]).toBe(1);
  });
});

test('a clone runs no constructor and no inherited setter', () => {
  const calls: string[] = [];
  @derive(Clone)
  class Counted {
    constructor() {
      calls.push('constructor');
      Object.defineProperty(this, 'size', { value: 1, enumerable: true });
    }
    set size(_: number) {
      calls.push('setter');
    }
  }
  expect({ ...Clone.clone(new Counted()) }).toEqual({ size: 1 });
  expect(calls).toEqual(['constructor']);
});

describe('private state', () => {
  @derive(Eq, Hash, Ord, Show, Clone, { construct: (money: Money) => new Money(money.amount) })
  class Money {
    #cents: number;
    notes: unknown[] = [];
    constructor(amount: number) {
      this.#cents = amount;
    }
    @field get amount(): number {
      return this.#cents;
    }
  }

  test('a getter brings it in, after the own fields', () => {
    expectEqual(new Money(1), new Money(1));
    expectUnequal(new Money(1), new Money(2));
    expect(Ord.compare(new Money(1), new Money(2))).toBe(-1);
    expect(Show.show(new Money(1))).toBe('Money { notes: [], amount: 1 }');
  });

  test('a clone is constructed, and then filled, so it keeps its cycles', () => {
    const money = new Money(5);
    money.notes.push(money);
    const copy = Clone.clone(money);
    expect([copy === money, copy.amount, copy.notes[0] === copy]).toEqual([false, 5, true]);
  });

  test('a getter may make a new object each time', () => {
    @derive(Eq, Hash)
    class Bag {
      #items: unknown[] = [this];
      @field get items(): unknown[] {
        return [...this.#items];
      }
    }
    expectEqual(new Bag(), new Bag());
  });

  test('a private field that was not brought in is refused, with the way out', () => {
    class Account {
      #balance = 0;
      owner = 'ada';
      deposit(): number {
        return ++this.#balance;
      }
    }
    expect(failureOf(() => derive(Eq)(Account))).toBe(text`
      TraitError [invalid-declaration]: Eq cannot be derived for Account: the private field #balance was not brought in
        help: write @field #balance (standard decorators only) or @field get balance() { return this.#balance; }; @field({ skip: true }) there leaves it out`);
    expect(failureOf(() => derive(Clone)(Account))).toBe(text`
      TraitError [invalid-declaration]: Clone cannot be derived for Account: only its constructor can set up the private field #balance
        help: write @derive(Clone, { construct: (original: Account) => new Account(…) }), or implement Clone by hand`);
    expect(hasTrait(new Account(), Eq)).toBe(false);
  });

  test('an accessor is named as it was written, and @field brings it in', () => {
    class Counter {
      accessor count = 0;
    }
    expect(failureOf(() => derive(Eq)(Counter))).toBe(text`
      TraitError [invalid-declaration]: Eq cannot be derived for Counter: the accessor count was not brought in
        help: put @field on count; @field({ skip: true }) there leaves it out`);
    @derive(Eq, Hash, Clone, { construct: () => new Tally() })
    class Tally {
      @field accessor count = 0;
    }
    const counted = Object.assign(new Tally(), { count: 1 });
    expectEqual(Clone.clone(counted), counted);
    expectUnequal(new Tally(), counted);
  });

  test('a subclass that adds one is refused at its first use', () => {
    class Sealed extends Box {
      #seal = 1;
      peek = () => this.#seal;
    }
    for (const fn of [Eq.equals, Hash.hash, Ord.compare, Show.show, Clone.clone]) {
      expect(failureOf(() => fn([new Sealed(1)], [new Sealed(1)]))).toMatch(/Sealed: .*#seal/);
    }
  });

  test('a subclass that the option construct does not build is refused', () => {
    class Euro extends Money {}
    expect(failureOf(() => Clone.clone(new Euro(1)))).toMatch(
      /Euro: the option construct returned Money/,
    );
  });

  test('a hand-written clone serves too', () => {
    @assign(Clone)
    class Secret {
      #word = 'a';
      clone(): Secret {
        const copy = new Secret();
        copy.#word = `${this.#word}!`;
        return copy;
      }
      tell = () => this.#word;
    }
    expect(Clone.clone([new Secret()])[0].tell()).toBe('a!');
  });

  test('state that the source does not show is noticed when a clone would lose it', () => {
    const states = new WeakMap<object, number>();
    @derive(Clone)
    class Hidden {
      label = 'a';
      @field get state(): number | undefined {
        return states.get(this);
      }
    }
    const hidden = new Hidden();
    states.set(hidden, 1);
    expect(failureOf(() => Clone.clone(hidden))).toMatch(/only its constructor can set up state/);
  });

  const classOf = (body: string) => (0, eval)(`(class Sample { id = 1; ${body} })`);

  test.each([
    `colour = '#fff'; other = "; #a = 1";`,
    '// #a = 1\n /* #b; */',
    'text = `${`}`} #a ${{}.b} #c`;',
    'pattern = /[/}]#a/; half = 1 / 2;',
    'static #count = 0; static async *#all() {}',
    '#twice() {} get #half() { return this.#twice(); }',
    'inner = class { #own = 1; };',
    'm(text) { if (text) /[}]#a/.test(text); }',
    'm() { {} /}#a/.test(""); }',
    '#m() {} peer = this.other?.#m;',
    '#m() {} has = (other) => #m in other',
    'static\n #count = 0',
    'pattern =\n /a/; // once this.#a\n',
    'static static\n static #count',
    'mode = Object.static\n static #count',
  ])('%j is no private field', (body) => {
    expect(hasTrait(new (derive(Eq)(classOf(body)) as never as typeof Object)(), Eq)).toBe(true);
  });

  test.each([
    '#a',
    'm() { return /}/.test(`{`) } #a = () => 1',
    'static {} #a = 1',
    'n = 4 / 2; #a = 1 / 2',
    "n = 1 // it's\n #a",
    'm(text) { if (text) /[{]/.test(text); } #a',
    'm(n) { while (n--) /`/.test(n); return n++ / 2; } #a',
    'm(o) { return o.in / 2 + o.return / 3; } #a',
    'async m() { await /[(]/; } #a',
    'mode = Object.static\n #a',
    'mode = Object?.static /*\n*/ #a',
    'static static\n #a',
    'static async\n #a',
    'static async /*\n*/ #a',
    'static accessor\n #a',
    '#a\n in = 1',
    'n = 1.\n #a',
    'm(s) { for (s of /[{]/.exec(s)); } #a; n() { this.#a++; }',
    'm(s) { done: {} /`/.test(s); } #a; n() { this.#a++; }',
    'm(s) { let t\n /[(]/.test(s); } #a; n() { this.#a++; }',
    'n = function () {} / 2; #a = 1 / 2; m() { this.#a++; }',
  ])('%j has one', (body) => {
    expect(failureOf(() => derive(Eq)(classOf(body)))).toMatch(/private field #a /);
  });

  test('a private method is found after a static field that is named like a modifier', () => {
    for (const body of ['static async\n #m() {}', 'static get\n *#m() {}']) {
      expect(failureOf(() => derive(Clone)(classOf(body)))).toMatch(/its private methods/);
    }
    expect(
      hasTrait(
        new (derive(Clone)(classOf('static async *#m() {}')) as never as typeof Object)(),
        Clone,
      ),
    ).toBe(true);
  });

  function deriveWithGetter(body: string, skip = false): typeof Object {
    const Sample = classOf(`#xs = []; #ys; get ys() {} get view() { ${body} }`);
    for (const key of ['ys', 'view']) {
      const descriptor = Object.getOwnPropertyDescriptor(Sample.prototype, key);
      field({ skip })(Sample.prototype, key, descriptor);
    }
    derive(Eq)(Sample);
    return Sample;
  }

  test.each([
    'return this.#xs.length',
    'return this.#xs + this.#ys',
    'return this.#ys && this.#xs',
    'if (this.id) return 0; return this.#xs',
    'this.#xs.sort()',
  ])('the getter %j does not stand for the field that it mentions', (body) => {
    for (const skip of [false, true]) {
      expect(failureOf(() => deriveWithGetter(body, skip))).toMatch(/#xs was not brought in/);
    }
  });

  test.each(['return this.#xs', '/* all */ return this.#xs;', 'counters.s[1]++; return this.#xs;'])(
    'the getter %j stands for the field that it returns',
    (body) => expect(hasTrait(new (deriveWithGetter(body))(), Eq)).toBe(true),
  );
});

describe('an instance with no visible field', () => {
  test('is refused, with the way out', () => {
    @derive(Eq, Hash, Ord, Show, Clone)
    class Opaque {}
    expect(failureOf(() => Eq.equals(new Opaque(), new Opaque()))).toBe(text`
      TraitError [invalid-declaration]: Eq cannot be derived for Opaque: this instance has no visible field
        help: bring its state in with @field on a getter or, if it has none, write @derive(Eq, { empty: true })`);
    for (const fn of [Hash.hash, Ord.compare, Show.show, Clone.clone]) {
      expect(failureOf(() => fn(new Opaque(), new Opaque()))).toMatch(/no visible field/);
    }
  });

  test('is accepted where the class is meant to be empty', () => {
    @derive(Eq, Hash, Ord, Show, Clone, { empty: true })
    class Unit {}
    expectEqual(Clone.clone(new Unit()), new Unit());
    expect([Ord.compare(new Unit(), new Unit()), Show.show(new Unit())]).toEqual([0, 'Unit {}']);
  });
});

describe('verbose mode', () => {
  test('shows what a derive declares, and the code made at the first use', () => {
    class Size {
      width = 1;
    }
    expect(loggedBy(() => derive(Eq)(Size))).toMatch(/Has\(Eq\)\n.*Eq\.equals\(Size\) = /);
    const log = loggedBy(() => Eq.equals(new Size(), new Size()));
    expect(log.includes('(left = a.width) !== (right = b.width)')).toBe(SPEC_MODE !== 'no-codegen');
  });

  test('shows that declaring between calls does not compile each time', () => {
    @derive(Eq)
    class Busy {
      load = 1;
    }
    const log = loggedBy(() => {
      for (let round = 0; round < 20; round++) {
        derive(Show)(class {});
        Eq.equals(new Busy(), new Busy());
      }
    });
    expect(log.split('Eq.equals for "Busy"').length - 1).toBeLessThanOrEqual(4);
  });
});
