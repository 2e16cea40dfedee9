import { runInNewContext } from 'node:vm';
import { assign, contentsOf, derive, implement, Of } from 'binary-traits';
import { Clone, Eq, Hash, HashSet, Ord, Show } from 'binary-traits/std';
import { Box, Crate, expectEqual, expectUnequal, Parcel, Point } from '../values';

describe('built-in values', () => {
  test.each<[string, unknown, unknown]>([
    ['NaN', NaN, 0 / 0],
    ['both zeros', [0], [-0]],
    ['keys in any order', { a: 1, b: 2 }, { b: 2, a: 1 }],
    [
      'objects with and without a prototype',
      { a: 1 },
      Object.assign(Object.create(null), { a: 1 }),
    ],
    ['a hole and undefined', Array(1), [undefined]],
    ['sets in any order', new Set([[1], [2], 3]), new Set([3, [2], [1]])],
    [
      'maps with equal keys',
      new Map([
        [[1], 'a'],
        [[1], 'b'],
      ]),
      new Map([
        [[1], 'b'],
        [[1], 'a'],
      ]),
    ],
    ['invalid dates', new Date(NaN), new Date('never')],
    ['floats', Float32Array.of(NaN, 0), Float32Array.of(NaN, -0)],
    ['a match and an array', /a/.exec('ba'), ['a']],
  ])('%s are equal', (_, a, b) => expectEqual(a, b));

  test.each<[string, unknown, unknown]>([
    ['a number and a string', 1, '1'],
    ['a number and a bigint', 1, 1n],
    ['null and undefined', null, undefined],
    ['an object and null', new Point(1, 2), null],
    ['an instance and a record', new Point(1, 2), { x: 1, y: 2 }],
    ['a missing key and an undefined one', { a: undefined }, { b: undefined }],
    ['an array and a typed array', [1], Uint8Array.of(1)],
    ['two kinds of typed array', Int8Array.of(1), Uint8Array.of(1)],
    ['a buffer and a string', Buffer.from('a'), 'a'],
    ['sets that repeat different members', new Set([[1], [1], [2]]), new Set([[1], [2], [2]])],
    ['a set and a hashed set', new Set([1]), new HashSet([1])],
    ['patterns with other flags', /a/, /a/i],
    ['addresses', new URL('https://example.com/a'), new URL('https://example.com/b')],
    ['symbols with one description', Symbol('a'), Symbol('a')],
  ])('%s are unequal', (_, a, b) => expectUnequal(a, b));

  test('those of another realm are as the local ones', () => {
    const source = '[{ a: [1] }, new Map([[1, new Set([2])]]), new Date(0), /a/, Uint8Array.of(1)]';
    const local = [{ a: [1] }, new Map([[1, new Set([2])]]), new Date(0), /a/, Uint8Array.of(1)];
    const foreign: unknown = runInNewContext(source);
    expectEqual(new Box(foreign), new Box(local));
    expectEqual(Clone.clone(foreign), local);
    expect(Show.show(foreign)).toBe(Show.show(local));
    expect(Ord.compare(runInNewContext('[new Date(0)]'), [new Date(0)])).toBe(0);
  });

  test('__proto__ and constructor are plain data', () => {
    const parse = (admin: boolean) =>
      JSON.parse(`{"__proto__":{"admin":${admin}},"constructor":1}`);
    const onPoint = (data: object) =>
      Object.defineProperties(new Point(1, 2), Object.getOwnPropertyDescriptors(data));
    for (const make of [parse, (admin: boolean) => onPoint(parse(admin))]) {
      expectEqual(make(true), make(true));
      expectUnequal(make(true), make(false));
      const copy = Clone.clone(make(true));
      expectEqual(copy, make(true));
      expect(copy.admin).toBeUndefined();
    }
    expect(Clone.clone(Object.assign([1], { constructor: 1 }))).toEqual([1]);
    expectUnequal({ constructor: Point, x: 1, y: 2 }, new Point(1, 2));
    expect(Show.show(onPoint(parse(true)))).toBe(
      'Point { x: 1, y: 2, __proto__: { admin: true }, constructor: 1 }',
    );
  });
});

describe('fields', () => {
  test('one that is added or deleted later counts', () => {
    const labelled = (label: string) => Object.assign(new Point(1, 2), { label });
    expectEqual(new Point(1, 2), new Point(1, 2));
    expectUnequal(new Point(1, 2), labelled('a'));
    expectUnequal(labelled('a'), labelled('b'));
    const reordered = labelled('a');
    Reflect.deleteProperty(reordered, 'x');
    expectUnequal(reordered, labelled('a'));
    expectEqual(Object.assign(reordered, { x: 1 }), labelled('a'));
  });

  test('names that look like code stay names', () => {
    @derive(Eq, Hash, Ord, Clone)
    class Odd {
      ['"]; throw 1; //\u2028'] = 1;
      ['*/ ${a}\n'] = 2;
      [''] = 3;
    }
    Object.defineProperty(Odd, 'name', { value: 'Odd\nthrow 1;\u2029throw 2;' });
    expectEqual(Clone.clone(new Odd()), new Odd());
    expect(Ord.compare(new Odd(), Object.assign(new Odd(), { '': 4 }))).toBe(-1);
  });

  test('one may hold another type than it first did', () => {
    @derive(Eq, Hash, Clone)
    class Cell {
      constructor(public held: unknown[] | unknown) {}
    }
    const all = () => [
      [new Point(1, 2)],
      [new Box(1)],
      [1],
      new Point(1, 2),
      null,
      'a',
      new Cell(1),
    ];
    all().forEach((ours, i) => {
      expectEqual(Clone.clone(new Cell(ours)), new Cell(ours));
      all().forEach((theirs, j) =>
        expect(Eq.equals(new Cell(ours), new Cell(theirs))).toBe(i === j),
      );
    });
  });

  test('one whose type has no trait goes by identity', () => {
    class Socket {}
    for (const make of [() => new Socket(), () => () => 1, () => Promise.resolve()]) {
      const held = make();
      expectEqual(new Box(held), new Box(held));
      expectUnequal(new Box(held), new Box(make()));
      expect(Clone.clone(new Box(held)).value).toBe(held);
    }
    expect(() => Eq.equals(new Socket(), 1)).toThrow(
      expect.objectContaining({ code: 'missing-trait' }),
    );
  });

  test('one whose type has Eq but no Hash still hashes alike when equal', () => {
    @derive(Eq)
    class Derived {
      id = 1;
    }
    @assign(Eq)
    class Written {
      equals(): boolean {
        return true;
      }
    }
    expectEqual([new Derived()], [new Derived()]);
    expectEqual([new Written()], [new Written()]);
  });
});

describe('mixed implementations', () => {
  test('each field uses its own type’s', () => {
    const make = (end: number) => new Box(new Crate([new Parcel(new Map([[1, new Box(end)]]))]));
    expectEqual(Clone.clone(make(1)), make(1));
    expectUnequal(make(1), make(2));
    expect(Show.show(make(1))).toBe(
      'Box { value: crate of [parcel of Map { 1 => Box { value: 1 } }] }',
    );
  });

  test('a method is called virtually, with nothing but the other value', () => {
    const spy = jest.spyOn(Crate.prototype, 'equals').mockReturnValue(true);
    const other = new Crate(2);
    expect(Eq.equals(new Box(new Crate(1)), new Box(other))).toBe(true);
    expect(Eq.equals(new Box(new Crate(1)), new Box(null))).toBe(false);
    expect(spy.mock.calls).toEqual([[other]]);
    spy.mockRestore();
  });

  test('a method that tries alternatives gets a final answer for each', () => {
    @assign(Eq)
    class Either {
      constructor(public sides: unknown[]) {}
      equals(other: unknown): boolean {
        const { sides } = other as Either;
        return this.sides.every((ours) => sides.some((theirs) => Eq.equals(ours, theirs)));
      }
    }
    const deep = (end: number) =>
      Array(300)
        .fill(0)
        .reduce((next) => new Box(next), end);
    const [one, two] = [deep(1), deep(2)];
    expect(Eq.equals([new Either([one])], [new Either([two, deep(1)])])).toBe(true);
    expect(Eq.equals([new Either([one])], [new Either([two, two])])).toBe(false);
  });

  test('an exception leaves nothing behind', () => {
    const [ours, theirs] = [new Box(new Crate(1)), new Box(new Crate(2))];
    for (const key of ['equals', 'digest', 'compare', 'show', 'clone'] as const) {
      jest.spyOn(Crate.prototype, key).mockImplementationOnce(() => {
        throw new Error('broken');
      });
    }
    for (const fn of [Eq.equals, Hash.hash, Ord.compare, Show.show, Clone.clone]) {
      expect(() => fn(ours, theirs)).toThrow('broken');
    }
    expectUnequal(ours, theirs);
    expectEqual(Clone.clone(ours), ours);
    expect(Show.show(ours)).toBe('Box { value: crate of 1 }');
    jest.restoreAllMocks();
  });

  test('a later declaration takes effect, at any depth', () => {
    class Tag {
      constructor(public name: string) {}
    }
    class Loose extends Tag {}
    @derive(Eq, Hash)
    class Post {
      constructor(public tags: Tag[]) {}
    }
    const areEqual = (Type: typeof Tag, a: string, b: string) =>
      new Set(
        Array.from({ length: 100 }, () =>
          Eq.equals(new Post([new Type(a)]), new Post([new Type(b)])),
        ),
      );
    expect(areEqual(Tag, 'a', 'a')).toEqual(new Set([false]));
    derive(Eq)(Tag);
    expect(areEqual(Tag, 'a', 'a')).toEqual(new Set([true]));
    expect(areEqual(Loose, 'a', 'b')).toEqual(new Set([false]));
    implement(Eq, Loose, { equals: () => true });
    expect(areEqual(Loose, 'a', 'b')).toEqual(new Set([true]));
  });

  test('an implementation that depends on contents is chosen for each value', () => {
    class Wrapper {
      constructor(public inner: unknown) {}
    }
    contentsOf(Wrapper, (wrapper) => [wrapper.inner]);
    implement(Eq, Of(Wrapper, Number), { equals: () => true });
    expect(Eq.equals([new Wrapper(1)], [new Wrapper(2)])).toBe(true);
    expect(Eq.equals([new Wrapper('a')], [new Wrapper('a')])).toBe(false);
  });
});
