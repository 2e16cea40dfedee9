import { derive, field, generatedCode, traitfn } from 'binary-traits';
import { Eq, HashMap, HashSet, Show } from 'binary-traits/std';
import { chainOf, Crate, ringOf } from '../values';

describe('Show', () => {
  test.each<[unknown, string]>([
    [[1, -0, NaN, 1n, true, null, undefined], '[1, -0, NaN, 1n, true, null, undefined]'],
    ['two\n"lines"', '"two\\n\\"lines\\""'],
    [Symbol('a'), 'Symbol(a)'],
    [{ a: {}, 'b c': [] }, '{ a: {}, "b c": [] }'],
    [new Map([[[1], new Set([2])]]), 'Map { [1] => Set { 2 } }'],
    [new HashMap([[1, new HashSet()]]), 'HashMap { 1 => HashSet {} }'],
    [[new Date(0), new Date(NaN)], '[Date(1970-01-01T00:00:00.000Z), Date(invalid)]'],
    [[/a/g, new URL('https://example.com')], '[/a/g, URL(https://example.com/)]'],
    [Int8Array.of(1), 'Int8Array [1]'],
    [[() => 1, new WeakMap()], '[<function>, WeakMap {…}]'],
    [ringOf([1]), 'Pair { left: 1, right: <cycle> }'],
  ])('writes case %# as it would be read', (value, shown) => expect(Show.show(value)).toBe(shown));

  describe.each(['\x1b', '\x7f', '\x85', '\x9b'])('the control %j', (control) => {
    const code = `\\u00${control.charCodeAt(0).toString(16)}`;

    test('is escaped in a string, a key, a symbol, a pattern and the name of a class', () => {
      const key = Symbol(control);
      @derive(Show)
      class Marked {
        @field [key] = 1;
      }
      Object.defineProperty(Marked, 'name', { value: control });
      const values = [control, { [control]: 1 }, Object(key), RegExp(control), new Marked()];
      expect(values.map(Show.show)).toEqual([
        `"${code}"`,
        `{ "${code}": 1 }`,
        `Symbol(Symbol(${code}))`,
        `/${code}/`,
        `${code} { [Symbol(${code})]: 1 }`,
      ]);
    });

    test('keeps its meaning in a pattern, after any number of backslashes', () => {
      expect(Show.show(RegExp(`\\${control}\\\\${control}\\d`))).toBe(`/${code}\\\\${code}\\d/`);
    });

    test('is escaped in generated code', () => {
      const isControl = traitfn<(value: unknown) => boolean>(control)
        .when([control], () => true)
        .when([{ [control]: Symbol(control) }], () => true);
      expect(isControl(control)).toBe(true);
      expect(generatedCode(isControl)).toContain(code);
      expect(generatedCode(isControl)).not.toContain(control);
    });
  });

  test('serves as a callback', () => {
    expect([[1], [2]].map(Show.show)).toEqual(['[1]', '[2]']);
  });

  test('elides what is deeper than ten levels', () => {
    const shown = Show.show(chainOf(100_000, 0, (next) => [next]));
    expect(shown).toBe(`${'['.repeat(10)}[…]${']'.repeat(10)}`);
  });

  test('never shows a skipped field, however its owner is reached', () => {
    @derive(Show)
    class Login {
      user = 'ada';
      @field({ skip: true }) password = 'hunter2';
    }
    class Admin extends Login {}
    @derive(Eq)
    class Token {
      @field({ skip: true }) secret = 'hunter2';
    }
    expect(
      Show.show(new Map<object, object>([[new Admin(), new Crate([new Login(), new Token()])]])),
    ).toBe('Map { Admin { user: "ada" } => crate of [Login { user: "ada" }, Token {…}] }');
  });
});

test('a class is shown by its own name, even if a static member is called name', () => {
  class Planet {
    static name() {}
    moons = 1;
  }
  derive(Show)(Planet);
  expect(Show.show(new Planet())).toBe('Planet { moons: 1 }');
});
