import { AllOf, ambiguities, Any, AnyOf, assignTo, dispatchTable, explain } from 'binary-traits';
import { HasMethod, hasTrait, implement, Not, required, Self, trait, traitfn } from 'binary-traits';
import { expectColdAndHot, failureOf, loggedBy, placeless, text } from '../../support/observe';

function formats() {
  const size = traitfn('size').when([String], () => 1);
  const sum = traitfn('sum').when([Number], () => 1);
  return { size, sum, sort: traitfn<(value: unknown) => string>('sort') };
}

describe('HasMethod', () => {
  test('it matches the types that a function has a method for, now or later', () => {
    const { size, sort } = formats();
    sort.when([HasMethod(size)], () => 'sized').when([Any], () => 'other');
    expectColdAndHot([() => sort('a'), 'sized'], [() => sort([]), 'other']);
    size.when([Object], () => 1);
    expectColdAndHot([() => sort([]), 'sized'], [() => sort(1), 'other']);
  });

  test('of a contract, it needs the implementation as well as the trait', () => {
    @trait
    abstract class Stream {
      @required static read: (self: Self) => string;
      @required static close: (self: Self) => void;
    }
    class Book {
      read() {
        return 'text';
      }
    }
    assignTo(Book, Stream);
    expect(hasTrait(new Book(), HasMethod(Stream.read))).toBe(true);
    expect(hasTrait(new Book(), HasMethod(Stream.close))).toBe(false);
  });

  test('it combines through AllOf, AnyOf and Not, and ranks by implication', () => {
    const { size, sum, sort } = formats();
    for (const fn of [size, sum]) fn.when([Array], () => 1);
    const either = AnyOf(HasMethod(size), HasMethod(sum));
    sort
      .when([either], () => 'one')
      .when([AllOf(HasMethod(size), HasMethod(sum))], () => 'both')
      .when([Not(either)], () => 'neither');
    expectColdAndHot(
      [() => sort(1), 'one'],
      [() => sort([]), 'both'],
      [() => sort(null), 'neither'],
    );
    expect(ambiguities(sort)).toEqual([]);
  });

  test('two of them tie on a type that has both methods, until a class settles it', () => {
    const { size, sum, sort } = formats();
    sort.when([HasMethod(size)], () => 'sized').when([HasMethod(sum)], () => 'summed');
    expect(ambiguities(sort)).toMatchObject([{ severity: 'warning' }]);
    sum.when([String], () => 1);
    expect(placeless(ambiguities(sort))).toBe(text`
      ❌ sort(String) is ambiguous
        candidates:
          sort(HasMethod(size))   @
          sort(HasMethod(sum))    @
        help: add sort.when([AllOf(HasMethod(size), HasMethod(sum))], …)`);
    sort.when([String], () => 'text');
    expect(sort('a')).toBe('text');
  });

  test('a blanket can give a trait to whatever has the method', () => {
    const { size } = formats();
    @trait
    abstract class Sized {}
    implement(Sized, HasMethod(size), {});
    expect([hasTrait('a', Sized), hasTrait(1, Sized)]).toEqual([true, false]);
  });

  test("a function's method for what it has a method for adds nothing, and its negation conflicts", () => {
    const { size, sum } = formats();
    size.when([HasMethod(size)], () => 2);
    expectColdAndHot([() => size('a'), 1], [() => size(1), 'no-method']);
    expect(failureOf(() => sum.when([Not(HasMethod(sum))], () => 2))).toBe(text`
      TraitError [conflict]: sum would depend on its own negation
        here: @
        help: remove one of these, or assign the trait to the types directly`);
  });

  test('it takes only a trait function', () => {
    expect(failureOf(() => HasMethod(Math.abs))).toBe(text`
      TraitError [invalid-declaration]: HasMethod(…) needs a trait function, but got a function
        help: pass what traitfn(name) returned, or a contract such as Fly.fly`);
  });

  test('reports name the function', () => {
    const { size, sort } = formats();
    expect(loggedBy(() => sort.when([HasMethod(size)], () => ''))).toContain(
      'sort(HasMethod(size)) = ',
    );
    expect(placeless(explain(sort, Number))).toBe(text`
      sort(Number) has no method
        sort(✗ HasMethod(size))   @   does not match`);
    expect(placeless(dispatchTable(sort))).toBe(text`
      sort
       argument 1   method
       String       (HasMethod(size))   @
       otherwise    no-method`);
  });
});
