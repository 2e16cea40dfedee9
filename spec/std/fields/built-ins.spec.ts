import { types } from 'node:util';
import { runInNewContext } from 'node:vm';
import { Any, assign, assignTo, check, derive, examples, hasTrait, implement } from 'binary-traits';
import { No, registryOf, trait } from 'binary-traits';
import { Clone, Eq, Hash, HashSet, Ord, Show } from 'binary-traits/std';

afterEach(() => registryOf(__filename).dispose());

const bytes = (n: number) => Uint8Array.of(0, n, 9).buffer;

const KINDS: [string, (n: number) => object, string][] = [
  ['Error', (n) => new Error(`${n}`), 'Error { message: "1" }'],
  [
    'a cause',
    (n) => new TypeError('t', { cause: new RangeError(`${n}`) }),
    'TypeError { message: "t", cause: RangeError { message: "1" } }',
  ],
  [
    'an error with a code',
    (code) => Object.assign(new Error('e'), { code }),
    'Error { code: 1, message: "e" }',
  ],
  [
    'AggregateError',
    (n) => new AggregateError([new Error(`${n}`)], 'all'),
    'AggregateError { message: "all", errors: [Error { message: "1" }] }',
  ],
  [
    'DOMException',
    (n) => new DOMException('m', n > 1 ? 'DataError' : 'AbortError'),
    'DOMException("AbortError") { message: "m" }',
  ],
  ['ArrayBuffer', bytes, 'ArrayBuffer [0, 1, 9]'],
  ['DataView', (n) => new DataView(bytes(n), 1, 1), 'DataView [1]'],
  ['a boxed number', (n) => Object(n - 1), 'Number(0)'],
  ['a boxed string', (n) => Object(`a${n}`), 'String("a1")'],
  ['a boxed boolean', (n) => Object(n > 1), 'Boolean(false)'],
  ['a boxed bigint', (n) => Object(BigInt(n)), 'BigInt(1n)'],
  ['a boxed symbol', (n) => Object(Symbol.for(`${n}`)), 'Symbol(Symbol(1))'],
  [
    'URLSearchParams',
    (n) => new URLSearchParams(`a=${n}&a=0`),
    'URLSearchParams { "a" => "1", "a" => "0" }',
  ],
  ['Headers', (n) => new Headers({ B: `${n}`, a: '0' }), 'Headers { "a" => "0", "b" => "1" }'],
];

describe.each(KINDS)('%s', (_, make, shown) => {
  test('is compared and hashed by value', () => {
    expect([1, 2].map((n) => Eq.equals(make(1), make(n)))).toEqual([true, false]);
    expect([1, 2].map((n) => Hash.hash(make(1)) === Hash.hash(make(n)))).toEqual([true, false]);
  });

  test('is copied and shown', () => {
    const original = make(1);
    const [copy] = Clone.clone([original]);
    expect(copy).not.toBe(original);
    expect([Eq.equals(copy, original), Show.show(copy)]).toEqual([true, shown]);
  });
});

test('no two kinds are equal, nor a box and its primitive', () => {
  expect(new HashSet([...KINDS.map(([, make]) => make(1)), 0, 'a1']).size).toBe(KINDS.length + 2);
});

test.each(['new TypeError("a", { cause: [1] })', 'Object(1)', 'new DataView(new ArrayBuffer(2))'])(
  '%s from another realm equals ours',
  (code) => {
    expect(new HashSet([runInNewContext(code), (0, eval)(code)]).size).toBe(1);
  },
);

test('writing to a clone leaves the original alone', () => {
  const make = () => ({
    view: new DataView(bytes(1), 1),
    buffer: bytes(1),
    query: new URLSearchParams(),
    headers: new Headers(),
  });
  const original = make();
  const { view, buffer, query, headers } = Clone.clone(original);
  view.setUint8(0, 7);
  new Uint8Array(buffer).fill(7);
  for (const list of [query, headers]) list.set('a', '7');
  expect(Eq.equals(original, make())).toBe(true);
});

test('a buffer stays resizable, and one that was transferred is empty', () => {
  const resizable = Reflect.construct(ArrayBuffer, [1, { maxByteLength: 4 }]);
  expect(Clone.clone(resizable).maxByteLength).toBe(4);
  const gone = bytes(1);
  structuredClone(gone, { transfer: [gone] });
  expect(Show.show(Clone.clone(gone))).toBe('ArrayBuffer []');
});

test.each<[string, (n: number) => object]>([
  ['URL', (n) => new URL(`https://example.com/${n}`)],
  ['a boxed number', Object],
  ['ArrayBuffer', bytes],
])('%s has an order', (_, make) => {
  expect([1, 2, 3].map((n) => Ord.compare(make(2), make(n)))).toEqual([1, 0, -1]);
});

describe('an error', () => {
  @derive(Clone)
  class Timeout extends Error {}

  test.each([Error, Timeout])('is cloned as a native one, with its stack: %p', (Class) => {
    const original = Object.defineProperty(new Class('slow', { cause: [1] }), 'code', { value: 7 });
    const copy = Clone.clone(original);
    expect([types.isNativeError(copy), structuredClone(copy).message]).toEqual([true, 'slow']);
    expect([copy.stack, copy['code'], Object.keys(copy)]).toEqual([original.stack, 7, []]);
    expect(copy.cause).not.toBe(original.cause);
  });

  test('differs by a name of its own, and not by its stack', () => {
    const named = (value) => Object.defineProperty(new Error('a'), 'name', { value });
    expect(['A', 'B'].map((name) => Eq.equals(named('A'), named(name)))).toEqual([true, false]);
  });

  test.each(['status', Symbol('status')])(
    'has its hidden property %p compared and copied',
    (key) => {
      const make = (n) => Object.defineProperty(new Error('a'), key, { value: [n] });
      const original = make(404);
      const copy = Clone.clone(original);
      expect(new HashSet([original, copy, make(500)]).size).toBe(2);
      expect([copy[key] === original[key], Show.show(copy)]).toEqual([
        false,
        'Error { message: "a" }',
      ]);
    },
  );

  test('that derives Eq ignores hidden properties, and so does its hash', () => {
    @derive(Eq)
    class Busy extends Error {}
    const make = (value) => Object.defineProperty(new Busy('a'), 'at', { value });
    expect(new HashSet([make(1), make(2)]).size).toBe(1);
  });

  test('with a getter, which may read hidden state, goes by identity', () => {
    const codes = new WeakMap();
    class Coded extends Error {
      get code() {
        return codes.get(this);
      }
    }
    const [first, second] = [new Coded(), new Coded()];
    codes.set(first, 1);
    expect([Eq.equals([first], [second]), Clone.clone([first])[0].code]).toEqual([false, 1]);
  });

  test('can be its own cause', () => {
    const error = new Error('loop', { cause: 0 });
    error.cause = error;
    const copy = Clone.clone(error);
    expect([copy.cause === copy, Eq.equals(copy, error)]).toEqual([true, true]);
  });

  test('with private state goes by identity, is shared, and is still shown', () => {
    class Sealed extends Error {
      #code = 1;
      get code() {
        return this.#code;
      }
    }
    const error = new Sealed('a');
    expect([Eq.equals([error], [new Sealed('a')]), Clone.clone([error])[0] === error]).toEqual([
      false,
      true,
    ]);
    expect(Show.show(error)).toBe('Sealed { message: "a" }');
  });

  test('keeps its own equals, and a method that only shares a name is not called', () => {
    class Alert extends Error {
      equals() {
        return true;
      }
      show() {
        throw new Error('opened a dialog');
      }
    }
    expect([new HashSet([new Alert('a'), new Alert('b')]).size, Show.show([new Alert()])]).toEqual([
      1,
      '[Alert {…}]',
    ]);
  });

  test('answers in check only for the traits that it asked for', () => {
    @trait
    abstract class Retry {}
    @assign(Retry)
    @examples(() => [new Busy()])
    class Busy extends Error {}
    expect(String(check(Busy))).toBe('✅ Busy has no interface contract requirements.');
  });
});

describe("a user's declaration loads, and wins", () => {
  test.each(KINDS.filter(([name]) => !name.includes('boxed')))('implement for %s', (_, make) => {
    const type = make(1).constructor;
    implement(Eq, type, { equals: () => true });
    implement(Show, type, { show: () => 'mine' });
    implement(Clone, type, { clone: (same) => same });
    const value = make(1);
    expect([Eq.equals([value], [make(2)]), Show.show([value])]).toEqual([true, '[mine]']);
    expect([Hash.hash([value]) === Hash.hash([make(2)]), Clone.clone(value) === value]).toEqual([
      true,
      true,
    ]);
  });

  test('implement of Ord for URL', () => {
    implement(Ord, URL, { compare: (a, b) => b.href.length - a.href.length });
    expect(Ord.compare(new URL('a:a'), new URL('a:bbb'))).toBe(2);
  });

  test('derive', () => {
    derive(Eq, { only: ['name'] })(Error);
    expect(new HashSet([new Error('a'), new Error('b')]).size).toBe(1);
  });

  test.each([Any, Object])('an implementation for %p', (pattern) => {
    implement(Show, pattern, { show: () => 'mine' });
    expect(Show.show(new Error('a'))).toBe('mine');
  });

  test('the negative side', () => {
    assignTo(Error, No(Eq));
    expect([Eq, Hash, Show].map((standard) => hasTrait(new Error(), standard))).toEqual([
      false,
      false,
      true,
    ]);
  });
});

test.each<[string, new (...args: never[]) => object, (n: number) => unknown]>([
  ['Number', Number, (n) => n],
  ['String', String, (n) => `a${n}`],
  ['URLSearchParams', URLSearchParams, (n) => `a=${n}`],
  ['AggregateError', AggregateError, (n) => [n]],
])('a subclass of %s can derive, and has its contents and its fields', (_, Base, argument) => {
  @derive(Eq, Hash, Clone)
  class Tagged extends Base {
    tag = 1;
  }
  const make = (n: number, tag = 1) => Object.assign(new Tagged(argument(n) as never), { tag });
  expect(new HashSet([make(1), Clone.clone(make(1)), make(2), make(1, 2)]).size).toBe(3);
});
