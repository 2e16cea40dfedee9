import { EventEmitter } from 'node:events';
import { check, derive, field, fieldsOf, mixin, trait } from 'binary-traits';
import { Clone, Eq, Show } from 'binary-traits/std';
import { errorOf } from '../../../support/messages';
import { failureOf, text } from '../../../support/observe';
import { orders } from '../../../support/orders';
import { repositories } from '../../../support/repositories';

test("each instance has its own fields, set after the base's constructor and before the class's", () => {
  const { Audited } = repositories();
  class Base {
    before = 'edits' in this;
  }
  class Page extends mixin(Base, Audited) {
    after = this.edits;
  }
  const [a, b] = [new Page(), new Page()];
  a.touch();
  expect([{ ...a }, b.edits]).toEqual([{ before: false, edits: 1, log: [], after: 0 }, 0]);
  expect(a.log).not.toBe(b.log);
});

test('a trait is constructed once for each instance, with no arguments, and at no other time', () => {
  const calls = [];
  @trait
  abstract class Counted {
    constructor(...args) {
      this.id = calls.push(args);
    }
  }
  @trait
  abstract class Sub extends Counted {}
  class Row extends mixin(Object, Counted, Sub) {}
  expect([new Row('x').id, new Row('y').id, calls]).toEqual([1, 2, [[], []]]);
});

test("an initializer sees the class's name, statics and methods", () => {
  @trait
  abstract class Logged {
    seen = [this.constructor, new.target?.name, this.constructor.level, this.topic()];
    constructor() {
      if (new.target === Logged) throw new Error('abstract');
      this.seen[1] = new.target.name;
    }
  }
  class Orders extends mixin(Object, Logged) {
    static level = 3;
    topic() {
      return 'orders';
    }
  }
  expect(new Orders().seen).toEqual([Orders, 'Orders', 3, 'orders']);
});

test('symbols and attributes are kept', () => {
  const TAG = Symbol('tag');
  @trait
  abstract class Tagged {
    [TAG] = 'tag';
    constructor() {
      Object.defineProperty(this, 'fixed', { value: 1 });
    }
  }
  const tagged = new (mixin(Object, Tagged))();
  expect(tagged[TAG]).toBe('tag');
  expect(Object.getOwnPropertyDescriptor(tagged, 'fixed')).toMatchObject({
    writable: false,
    enumerable: false,
  });
});

test("the class's own field or accessor beats the trait's field, which beats the base's", () => {
  const { Audited } = repositories();
  class Base {
    edits = 5;
    set log(_value) {
      throw new Error('the setter ran');
    }
  }
  class Own extends mixin(Base, Audited) {
    edits = 9;
    get log() {
      return 'own';
    }
  }
  expect({ ...new (mixin(Base, Audited))() }).toEqual({ edits: 0, log: [] });
  expect([new Own().edits, new Own().log]).toEqual([9, 'own']);
});

test('a field that is compiled to an assignment does not reach a setter', () => {
  @trait
  abstract class Titled {
    constructor() {
      this.title = 'none';
    }
  }
  class Element {
    #title;
    set title(value) {
      this.#title = value;
    }
    get title() {
      return this.#title;
    }
  }
  expect(new (mixin(Element, Titled))().title).toBe('none');
});

test("a field with no value leaves the base's alone", () => {
  @trait
  abstract class Named {
    name;
    nickname;
  }
  class Person {
    name = 'Ada';
  }
  expect({ ...new (mixin(Person, Named))() }).toStrictEqual({ name: 'Ada', nickname: undefined });
});

test("a category's fields are not copied", () => {
  class Ability {
    kind = 'ability';
  }
  @trait
  abstract class Hop extends Ability {
    height = 1;
  }
  expect({ ...new (mixin(Object, Hop))() }).toEqual({ height: 1 });
});

test("nor is the state of a category that no source shows, so the base's listeners and stack stay", () => {
  const [Pings, Pongs, Status] = [EventEmitter, EventEmitter, Error].map((Category) =>
    trait(class extends Category {}),
  );
  class Service extends EventEmitter {
    constructor() {
      super();
      this.on('error', () => {});
    }
  }
  expect(new (mixin(Service, Pings, Pongs))().eventNames()).toEqual(['error']);
  expect(new (mixin(TypeError, Status))('boom').stack).toMatch(/boom\n +at /);
});

describe('in a diamond', () => {
  function diamond() {
    const KEY = Symbol('key');
    @trait
    abstract class Top {
      level = 'top';
      items = [];
      [KEY] = 'hidden';
    }
    @trait
    abstract class Left extends Top {
      level = 'left';
    }
    @trait
    abstract class Right extends Top {
      reset() {
        this.level = 'reset';
      }
    }
    return { Top, Left, Right, KEY };
  }

  test('a shared field is no conflict, and the sub-trait that redefines one wins', () => {
    const { Top, Left, Right, KEY } = diamond();
    for (const traits of orders([Top, Left, Right])) {
      for (const Both of [mixin(Object, ...traits), mixin(...traits)]) {
        expect({ ...new Both() }).toEqual({ level: 'left', items: [], [KEY]: 'hidden' });
      }
    }
  });

  test("the parent's values stand, unless a sub-trait redefines them", () => {
    const { Top, Left, Right, KEY } = diamond();
    class Parent extends mixin(Object, Top) {
      level = 'parent';
      [KEY] = 'parent';
    }
    const [left, right] = [Left, Right].map((added) => new (mixin(Parent, added))());
    expect([left.level, right.level, right[KEY]]).toEqual(['left', 'parent', 'parent']);
  });
});

describe('two traits with one field', () => {
  function rivals() {
    @trait
    abstract class Counted {
      edits = 100;
    }
    return { ...repositories(), Counted };
  }

  test('are a conflict to read, and to check, through a sub-trait too', () => {
    const { Audited, Counted } = rivals();
    @trait
    abstract class Both extends mixin(Audited, Counted) {}
    for (const args of [
      [Object, Audited, Counted],
      [Counted, Audited],
      [Object, Both],
    ]) {
      class Page extends mixin(...args) {}
      expect(errorOf(() => new Page().touch()).message).toMatch(
        /^Audited and Counted both provide edits, and Page does not/,
      );
      expect(check(Page).misses.map(({ error }) => error.code)).toEqual(['conflict']);
    }
  });

  test("are settled by the class's field, however it is compiled", () => {
    const { Audited, Counted } = rivals();
    class Defined extends mixin(Audited, Counted) {
      edits = 7;
    }
    class Assigned extends mixin(Audited, Counted) {
      constructor() {
        super();
        this.edits = 7;
      }
    }
    for (const Page of [Defined, Assigned]) {
      expect([{ ...new Page() }.edits, check(Page).ok]).toEqual([7, true]);
    }
  });
});

describe('what cannot be copied', () => {
  test('a private member is refused at once', () => {
    @trait
    abstract class Hidden {
      #count = 0;
      next() {
        return ++this.#count;
      }
    }
    expect(failureOf(() => mixin(Object, Hidden))).toBe(text`
      TraitError [invalid-declaration]: Hidden has the private member #count, which only its own subclasses can have
        help: make it a plain member, with TypeScript's private if you like, or put Hidden first: mixin(Hidden, …)`);
  });

  test.each([
    ['a function', (self) => () => self],
    ['this', (self) => self],
  ])('a field that holds %s is refused by the constructor, and by check', (what, make) => {
    @trait
    abstract class Bound {
      held = make(this);
    }
    class Button extends mixin(Object, Bound) {}
    const { code, message } = errorOf(() => new Button());
    expect([code, message]).toEqual([
      'invalid-declaration',
      expect.stringContaining(`held of Bound holds ${what}`),
    ]);
    expect(check(Button).misses.map(({ contract }) => contract.name)).toEqual(['held']);
  });

  test('a method that the constructor binds is refused, overridden or not', () => {
    @trait
    abstract class Bound {
      constructor() {
        this.run = this.run.bind(this);
      }
      run() {}
    }
    class Overrides extends mixin(Object, Bound) {
      run() {}
    }
    for (const Class of [mixin(Object, Bound), Overrides])
      expect(errorOf(() => new Class()).message).toContain('run of Bound holds a function');
  });

  test("so is what other code sets on the temporary object: a base's method, or a decorator", () => {
    @trait
    abstract class Listens {
      constructor() {
        this.on('change', () => {});
      }
    }
    @trait
    abstract class Doubles {
      constructor() {
        Object.defineProperty(this, Symbol('notes'), { value: { target: this } });
      }
    }
    expect(errorOf(() => new (mixin(EventEmitter, Listens))()).message).toContain(
      "would replace the base's",
    );
    expect(errorOf(() => new (mixin(Object, Doubles))()).message).toContain(
      'refers to a temporary object',
    );
  });

  test('a trait that is the base, or that the base has, carries anything', () => {
    const { Walk } = repositories();
    @trait
    abstract class Hidden {
      #count = 0;
      next = () => ++this.#count;
    }
    @trait
    abstract class Sub extends Hidden {}
    const counter = new (mixin(Hidden, Walk, Sub))();
    expect([counter.next(), counter.next()]).toEqual([1, 2]);
  });

  test('what an initializer throws passes through, and does not stop check', () => {
    @trait
    abstract class Injected {
      service = JSON.parse('no context');
    }
    class Widget extends mixin(Object, Injected) {}
    expect(() => new Widget()).toThrow(/JSON/);
    expect(check(Widget).ok).toBe(true);
  });
});

test('@field marks carry over to derived traits', () => {
  @trait
  abstract class Cached {
    @field({ skip: true }) hits = 0;
    version = 1;
    @field get double() {
      return 2 * this.version;
    }
  }
  @derive(Eq, Show, Clone)
  class Page extends mixin(Object, Cached) {
    title = 'home';
  }
  const read = Object.assign(new Page(), { hits: 9 });
  expect(fieldsOf(Page).map(({ key }) => key)).toEqual(['hits', 'double']);
  expect([
    Eq.equals(read, new Page()),
    Eq.equals(Object.assign(new Page(), { version: 2 }), read),
  ]).toEqual([true, false]);
  expect(Show.show(read)).toBe('Page { version: 1, title: "home", double: 2 }');
  expect(Clone.clone(read)).toBeInstanceOf(Cached);
});
