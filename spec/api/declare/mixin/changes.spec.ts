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
  ['a value of another type', (self) => (self.id = null), { id: null }],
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
  const { Logs, changing } = family();
  class Service extends Logs {}
  class Api extends mixin(
    Service,
    changing(() => {}),
    changing(() => {}),
  ) {}
  expect(new Api().id).toBe(1);
});
