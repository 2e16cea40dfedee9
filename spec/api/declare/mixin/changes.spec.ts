// A sub-trait's constructor can change an inherited field in ways that its source does not show.
import { check, mixin, trait } from 'binary-traits';
import { errorOf } from '../../../support/messages';
import { orders } from '../../../support/orders';

const LEVEL = Symbol('level');

function family() {
  let serial = 0;
  @trait
  class Logs {
    level = 0;
    [LEVEL] = 0;
    sinks = ['console'];
    id = ++serial;
    since = new Date(0);
    seen = new Set();
    url = new URL('http://a/');
    fault = new Error('closed');
    coin = Math.random() < 0.5;
    label(level) {
      this.level = level;
    }
  }
  const changing = (change) =>
    trait(
      class Changes extends Logs {
        constructor() {
          super();
          change(this);
        }
      },
    );
  return { Logs, changing };
}

test.each([
  ['Object.assign', (self) => Object.assign(self, { level: 5 }), { level: 5 }],
  ['a method', (self) => self.label(5), { level: 5 }],
  ['a symbol', (self) => (self[LEVEL] = 5), { [LEVEL]: 5 }],
  ['push', (self) => self.sinks.push('file'), { sinks: ['console', 'file'] }],
  ['a date', (self) => self.since.setTime(1), { since: new Date(1) }],
  ['a set', (self) => self.seen.add(1), { seen: new Set([1]) }],
  ['a URL', (self) => (self.url.pathname = '/b'), { url: new URL('http://a/b') }],
  ['a serial number', (self) => (self.id = -1), { id: -1 }],
])('a change by %s is kept, whoever else has the super-trait', (_, change, changed) => {
  const { Logs, changing } = family();
  const [Changes, Idle] = [changing(change), changing(() => {})];
  class Service extends Logs {}
  const lists = [...orders([Changes, Idle])].flatMap((order) => [order, [Object, ...order]]);
  for (const list of [...lists, [Service, Changes]]) {
    class Api extends mixin(...list) {}
    const expected = { level: 0, [LEVEL]: 0, sinks: ['console'], ...changed };
    for (const instance of [new Api(), new Api()])
      for (const key of Reflect.ownKeys(expected)) expect(instance[key]).toEqual(expected[key]);
  }
});

test('two different changes conflict, and the same change twice does not', () => {
  const { changing } = family();
  const [five, again, six] = [5, 5, 6].map((level) => changing((self) => self.label(level)));
  class Same extends mixin(Object, five, again) {}
  class Torn extends mixin(Object, five, six) {}
  expect(new Same().level).toBe(5);
  expect(errorOf(() => new Torn().level).code).toBe('conflict');
  expect([Same, Torn].map((type) => check(type).ok)).toEqual([true, false]);
});

test('a field that differs for each instance is not taken for a change', () => {
  for (let round = 0; round < 20; round++) {
    const { Logs, changing } = family();
    const idle = [changing(() => {}), changing(() => {})];
    class Service extends Logs {
      coin = 'edge';
    }
    class Api extends mixin(Service, ...idle) {}
    class Bare extends mixin(Object, ...idle) {}
    expect([new Api().coin, new Bare().fault.message]).toEqual(['edge', 'closed']);
    expect(idle.map(Object.getPrototypeOf)).toEqual([Logs, Logs]);
  }
});

test("what a sub-trait passes to super does not replace the base's value", () => {
  @trait
  class Named {
    constructor(public name) {}
  }
  @trait
  class Guest extends Named {
    constructor() {
      super('guest');
    }
  }
  class Person extends Named {}
  class Visitor extends mixin(Person, Guest) {}
  expect(new Visitor('Ada').name).toBe('Ada');
});

test('a change to an object that all instances share is no change to the field', () => {
  const lines = [];
  @trait
  class Logs {
    log = { lines };
  }
  const noisy = () =>
    trait(
      class extends Logs {
        size = this.log.lines.push('made');
      },
    );
  class Api extends mixin(Object, noisy(), noisy()) {}
  expect(new Api().log.lines).toBe(lines);
});

test('a change in place is refused where the base may have made its own', () => {
  const { Logs, changing } = family();
  const Filed = changing((self) => self.sinks.push('file'));
  class Service extends Logs {
    constructor(sink) {
      super();
      this.sinks.push(sink);
    }
  }
  class Api extends mixin(Service, Filed) {}
  expect(errorOf(() => new Api('mail')).help).toContain(
    "make the change in the class's constructor",
  );
  expect(check(Api).ok).toBe(false);
});
