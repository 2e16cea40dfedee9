import { Any, assignTo, Can, Cannot, hasMethod, traitfn, Undefined } from 'binary-traits';
import { birds } from '../../../support/birds';
import { errorOf } from '../../../support/messages';

describe('a trait function', () => {
  test('is a plain function of its name, which when returns', () => {
    const size = traitfn<(value: unknown) => number>('size');
    expect(size.when([String], (text) => text.length)).toBe(size);
    expect([typeof size, size.name]).toEqual(['function', 'size']);
    expect(['a', 'abc'].map(size)).toEqual([1, 3]);
  });

  test('dispatches on the classes and traits of every argument', () => {
    const { Fly, Duck, Dog } = birds();
    const chase = traitfn('chase')
      .when([Dog, Can(Fly)], () => 'in vain')
      .when([Dog, Cannot(Fly)], () => 'caught')
      .when([Can(Fly), Any], () => 'swoops');
    const [dog, duck] = [new Dog(), new Duck()];
    expect([chase(dog, duck), chase(dog, dog), chase(duck, dog)]).toEqual([
      'in vain',
      'caught',
      'swoops',
    ]);
  });

  test('passes on this, and the arguments past the end of the list', () => {
    const echo = traitfn('echo').when([Number], function (this: unknown, ...args) {
      return [this, ...args];
    });
    expect(echo.call('receiver', 1, 'a', null)).toEqual(['receiver', 1, 'a', null]);
  });

  test('matches a missing argument as Undefined, and does not invent it', () => {
    const count = traitfn('count').when([Number, Undefined], (...args) => args.length);
    expect([count(1), count(1, undefined)]).toEqual([1, 2]);
    expect(errorOf(() => count(1, null)).code).toBe('no-method');
  });

  test('takes an empty list as the method of last resort', () => {
    const kind = traitfn('kind')
      .when([], () => 'other')
      .when([Number], () => 'number');
    expect([kind(), kind('a'), kind(1)]).toEqual(['other', 'other', 'number']);
  });

  test('takes a static method under its decorator, and leaves that method callable', () => {
    const twice = traitfn('twice');
    class Methods {
      @twice.when([Number]) @twice.when([String]) static double(value: unknown) {
        return [value, value];
      }
    }
    expect([twice(1), twice('a'), Methods.double(null)]).toEqual([
      [1, 1],
      ['a', 'a'],
      [null, null],
    ]);
  });

  test("lets a body's own error through", () => {
    const error = new RangeError('mine');
    const fail = traitfn('fail').when([Any], () => {
      throw error;
    });
    expect(() => fail(1)).toThrow(error);
  });

  test('is not changed by later changes to the list that it was given', () => {
    const patterns: (typeof Number | typeof String)[] = [Number];
    const kind = traitfn('kind').when(patterns, () => 'number');
    patterns[0] = String;
    expect(kind(1)).toBe('number');
  });

  test('has a method, by hasMethod, only where a call would select one', () => {
    const { Fly, Swim, Duck, Dog } = birds();
    const move = traitfn('move')
      .when([Fly], () => 1)
      .when([Swim], () => 2);
    assignTo(Number, Swim);
    expect([Number, Duck, Dog].map((type) => hasMethod(move, type))).toEqual([true, false, false]);
  });
});

describe('methodFor', () => {
  test('returns the body that the types select, so that a method can call a more general one', () => {
    const { Duck } = birds();
    const general = () => 'an object';
    const name = traitfn('name').when([Object], general);
    name.when([Duck], (duck) => `a duck, so ${name.methodFor(Object)(duck)}`);
    expect(name.methodFor(Date)).toBe(general);
    expect(name(new Duck())).toBe('a duck, so an object');
  });

  test('fails as the call would', () => {
    const { Fly, Swim, Duck, Dog } = birds();
    const move = traitfn('move')
      .when([Fly], () => 1)
      .when([Swim], () => 2);
    expect(errorOf(() => move.methodFor(Duck)).code).toBe('ambiguous');
    expect(errorOf(() => move.methodFor(Dog)).code).toBe('no-method');
  });
});
