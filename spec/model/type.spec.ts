import { runInNewContext } from 'node:vm';
import { AllOf, Any, AnyOf, assignTo, check, hasTrait, implement, isTrait } from 'binary-traits';
import { Not, Null, PlainObject, required, Self, trait, Undefined } from 'binary-traits';
import { birds } from '../support/birds';
import { disposeAll } from '../support/registry';

afterEach(disposeAll);

const VALUES = {
  number: 1,
  string: '',
  boolean: false,
  bigint: 1n,
  symbol: Symbol(),
  null: null,
  undefined: undefined,
  literal: {},
  bare: Object.create(null),
  array: [],
  function: () => {},
  instance: new (class {})(),
  boxed: Object(1),
};

function matching(pattern: Parameters<typeof hasTrait>[1]): string[] {
  return Object.entries(VALUES).flatMap(([name, value]) => (hasTrait(value, pattern) ? name : []));
}

describe('patterns', () => {
  const objects = ['literal', 'bare', 'array', 'function', 'instance', 'boxed'];
  test.each([
    ['Number', Number, ['number']],
    ['String', String, ['string']],
    ['Boolean', Boolean, ['boolean']],
    ['BigInt', BigInt, ['bigint']],
    ['Symbol', Symbol, ['symbol']],
    ['Null', Null, ['null']],
    ['Undefined', Undefined, ['undefined']],
    ['Object', Object, objects],
    ['PlainObject', PlainObject, ['literal', 'bare']],
    ['Array', Array, ['array']],
    ['Function', Function, ['function']],
    ['Any', Any, Object.keys(VALUES)],
    ['AnyOf', AnyOf(Null, Undefined), ['null', 'undefined']],
    ['AllOf', AllOf(Object, Not(PlainObject)), ['array', 'function', 'instance', 'boxed']],
    ['Not', Not(Object), Object.keys(VALUES).filter((name) => !objects.includes(name))],
  ])('%s matches its own values and no others', (_name, pattern, expected) => {
    expect(matching(pattern)).toEqual(expected);
  });
});

describe('a trait on a type that is not ours', () => {
  test.each([
    ['number', Number],
    ['string', String],
    ['boolean', Boolean],
    ['bigint', BigInt],
    ['symbol', Symbol],
    ['null', Null],
    ['undefined', Undefined],
    ['array', Array],
    ['function', Function],
  ] as const)('serves each %s and nothing else', (name, type) => {
    const { Fly } = birds();
    implement(Fly, type, { fly: (self, altitude) => `${typeof self} at ${altitude}` });
    expect(matching(Fly)).toEqual([name]);
    expect(VALUES[name] instanceof Fly).toBe(true);
    expect(Fly.liftoff(VALUES[name])).toBe(`${typeof VALUES[name]} at 10`);
  });

  test('on Object reaches every object and no primitive; on PlainObject, no class', () => {
    const { Fly, Swim } = birds();
    assignTo(Object, Fly);
    assignTo(PlainObject, Swim);
    expect(matching(Fly)).toEqual(matching(Object));
    expect(matching(Swim)).toEqual(['literal', 'bare']);
  });

  test("counts a primitive's own methods by name", () => {
    @trait
    abstract class Trim {
      @required static trim: (self: Self) => string;
    }
    assignTo(String, Trim);
    expect(Trim.trim(' a ')).toBe('a');
  });

  test('leaves the class and its prototype as they were', () => {
    const { Fly } = birds();
    const keys = () => [Date, Date.prototype].map(Reflect.ownKeys);
    const before = keys();
    implement(Fly, Date, { fly: () => 'time flies' });
    for (let call = 0; call < 200; call++) Fly.liftoff(new Date());
    expect(keys()).toEqual(before);
  });

  test('works on a frozen class', () => {
    const { Fly } = birds();
    class Rocket {}
    [Rocket, Rocket.prototype].forEach(Object.freeze);
    implement(Fly, Rocket, { fly: () => 'burning' });
    expect(Fly.liftoff(Object.freeze(new Rocket()))).toBe('burning');
    expect(check(Rocket).ok).toBe(true);
  });
});

describe('built-ins from another realm', () => {
  test.each([
    ['[]', Array],
    ['({})', PlainObject],
    ['new Map()', Map],
    ['new Date()', Date],
    ['/a/', RegExp],
    ['new TypeError()', Error],
    ['Promise.resolve()', Promise],
    ['new Uint8Array(1)', Uint8Array],
    ['new (class extends Set {})()', Set],
    ['new (class {})()', Object],
  ] as const)('%s matches as the local one does', (source, type) => {
    const { Swim } = birds();
    assignTo(type, Swim);
    expect(hasTrait(runInNewContext(source), Swim)).toBe(true);
  });

  test('can be assigned to in place of the local ones', () => {
    const { Swim } = birds();
    assignTo(runInNewContext('Map'), Swim);
    expect(hasTrait(new Map(), Swim)).toBe(true);
  });
});

describe("a value's type is its prototype", () => {
  test("a class that borrows a built-in's name is not that built-in", () => {
    expect(hasTrait(new (class Map {})(), Map)).toBe(false);
  });

  test('a constructor property decides nothing', () => {
    const { Fly, Duck, Dog } = birds();
    Dog.prototype.constructor = Duck;
    expect(hasTrait({ constructor: Duck }, Fly)).toBe(false);
    expect(hasTrait(new Dog(), Fly)).toBe(false);
    expect(hasTrait(Object.assign(new Duck(), { constructor: Dog }), Fly)).toBe(true);
  });

  test('a value made without its constructor, or behind a proxy, has its traits', () => {
    const { Fly, Duck } = birds();
    const values = [
      Object.create(Duck.prototype),
      Object.create(new Duck()),
      new Proxy(new Duck(), {}),
    ];
    expect(values.map((value) => hasTrait(value, Fly))).toEqual([true, true, true]);
  });

  test('testing a revoked proxy does not throw', () => {
    const { Fly } = birds();
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    expect([hasTrait(proxy, Fly), proxy instanceof Fly, isTrait(proxy)]).toEqual([
      false,
      false,
      false,
    ]);
  });
});
