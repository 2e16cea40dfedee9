import { ambiguities, Any, AnyOf, assignTo, check, dispatchTable, explain } from 'binary-traits';
import { hasMethod, hasTrait, implement, Of, required, Rest, Self, trait } from 'binary-traits';
import { traitfn } from 'binary-traits';
import { expectColdAndHot, failureOf, loggedBy, placeless, text } from '../../support/observe';

const fresh = () => traitfn<(...values: unknown[]) => unknown>('join');

describe('Rest', () => {
  test('every remaining argument must match, however many there are', () => {
    const join = fresh().when([String, Rest(Number)], (glue, ...numbers) => numbers.join(glue));
    const many = Array<number>(40).fill(1);
    expectColdAndHot(
      [() => join('+'), ''],
      [() => join('+', 1), '1'],
      [() => join('+', 1, 2, 3), '1+2+3'],
      [() => join('', ...many), '1'.repeat(40)],
      [() => join('+', 1, '2'), 'no-method'],
      [() => join('+', 1, undefined), 'no-method'],
      [() => join('+', ...many, null), 'no-method'],
      [() => join(), 'no-method'],
    );
  });

  test('a narrower pattern wins, with no argument left too', () => {
    const join = fresh()
      .when([Rest(AnyOf(Number, String))], () => 'mixed')
      .when([Rest(Number)], () => 'numbers')
      .when([], () => 'anything');
    expectColdAndHot(
      [() => join(1, 2), 'numbers'],
      [() => join(1, 'a'), 'mixed'],
      [() => join(1, null), 'anything'],
      [() => join(), 'numbers'],
    );
    expect(ambiguities(join)).toEqual([]);
  });

  test('arguments that are spelt out beat it, until a further one makes it the narrower', () => {
    const join = fresh()
      .when([Rest(Number)], () => 'many')
      .when([Number, Number], () => 'two');
    expectColdAndHot(
      [() => join(1), 'many'],
      [() => join(1, 2), 'two'],
      [() => join(1, 2, 3), 'many'],
      [() => join(1, 2, 'a'), 'two'],
    );
    expect(ambiguities(join)).toEqual([]);
  });

  test('it takes traits and contents, and follows later declarations', () => {
    @trait
    abstract class Glue {}
    const join = fresh()
      .when([Rest(Glue)], () => 'glued')
      .when([Of(Array, Number), Rest(Of(Array, Number))], () => 'rows');
    expectColdAndHot(
      [() => join('a', 'b'), 'no-method'],
      [() => join([1], [2]), 'rows'],
      [() => join([1], ['a']), 'no-method'],
    );
    assignTo(String, Glue);
    expectColdAndHot([() => join('a', 'b'), 'glued']);
  });

  test('added to a hot function, it makes the later arguments count', () => {
    const join = fresh().when([Number], () => 'first');
    expectColdAndHot([() => join(1, 2), 'first']);
    join.when([Number, Rest(Number)], () => 'all');
    expectColdAndHot([() => join(1, 2), 'all'], [() => join(1, 'a'), 'first']);
  });

  test('two that exclude each other still tie on the call with no arguments', () => {
    const join = fresh()
      .when([Rest(Number)], () => 'numbers')
      .when([Rest(String)], () => 'strings');
    expect([join(1), join('a')]).toEqual(['numbers', 'strings']);
    expect(failureOf(() => join())).toBe(text`
      TraitError [ambiguous]: join() is ambiguous
        candidates:
          join(Rest(Number))   @
          join(Rest(String))   @
        help: add join.when([Rest(AllOf(Number, String))], …)`);
    expect(ambiguities(join)).toMatchObject([{ severity: 'error', types: [] }]);
  });

  test('a tie that takes several arguments to hit is found', () => {
    const join = fresh()
      .when([Object, Rest(Date)], () => 'dates')
      .when([Date, Rest(Object)], () => 'objects');
    expect(join(new Date())).toBe('objects');
    expect(placeless(ambiguities(join))).toBe(text`
      ❌ join(Date, Date) is ambiguous
        candidates:
          join(Object, Rest(Date))   @
          join(Date, Rest(Object))   @
        help: add join.when([Date, Rest(Date)], …)`);
    join.when([Date, Rest(Date)], () => 'settled');
    expect([join(new Date(), new Date(), new Date()), ambiguities(join)]).toEqual(['settled', []]);
  });

  test('Rest(Any) says nothing, and a repeat is a conflict', () => {
    const join = fresh()
      .when([Number], () => 1)
      .when([Rest(String)], () => 2);
    expect(failureOf(() => join.when([Number, Rest(Any)], () => 3))).toMatch(/\[conflict]/);
    expect(failureOf(() => join.when([Rest(String)], () => 3))).toBe(text`
      TraitError [conflict]: join(Rest(String)) repeats the method join(Rest(String))
        here: @
        and:  @
        help: a call runs only one method: merge their bodies into one, or remove one of them`);
  });

  test('it is rejected anywhere but last in a list', () => {
    const mistakes = [
      () => fresh().when([Rest(Number), String], () => 1),
      () => AnyOf(Rest(Number), String),
      () => Rest(Rest(Number)),
      () => hasTrait(1, Rest(Number)),
    ];
    expect(mistakes.map(failureOf).join('\n')).toBe(text`
      TraitError [invalid-declaration]: join.when cannot take Rest(Number) there
        help: put Rest last in the list of a method
      TraitError [invalid-declaration]: AnyOf(…) cannot take Rest(Number) there
        help: put Rest last in the list of a method
      TraitError [invalid-declaration]: Rest(…) cannot take Rest(Number) there
        help: put Rest last in the list of a method
      TraitError [invalid-declaration]: hasTrait cannot take Rest(Number) there
        help: put Rest last in the list of a method`);
  });

  test("it can end a contract's args", () => {
    @trait
    abstract class Grow {
      @required({ args: [Self, Rest(Number)] })
      static grow: (self: Self, ...amounts: number[]) => number;
    }
    class Pile {}
    implement(Grow, Pile, { grow: (_, ...amounts) => amounts.length });
    expectColdAndHot([() => Grow.grow(new Pile(), 1, 2), 2], [() => Grow.grow(new Pile()), 0]);
    expect(String(check(Pile))).toContain('Can(Grow) ⇢ grow(🔹, Rest(Number))');
  });

  test('reports show it, and mark it when an argument fails it', () => {
    const join = fresh();
    expect(loggedBy(() => join.when([String, Rest(Number)], () => 1))).toContain(
      'join(String, Rest(Number)) = ',
    );
    expect(hasMethod(join, String, Number, Number)).toBe(true);
    expect(failureOf(() => join('+', 1, null))).toBe(text`
      TraitError [no-method]: no method of join matches (String, Number, Null)
        closest candidates:
          join(String, ✗ Rest(Number))   @
        help: add join.when([String, Number, Null], …)`);
    join.when([String], () => 2);
    expect(placeless(explain(join, String, Number, Number))).toBe(text`
      join(String, Number, Number) selects (String, Rest(Number))
        join(String, Rest(Number))   @   wins
        join(String)                 @   less specific than (String, Rest(Number))`);
    expect(placeless(dispatchTable(join))).toBe(text`
      join
       argument 1   argument 2   method
       String       Number       (String, Rest(Number))   @
       String       otherwise    (String)                 @
       otherwise    otherwise    no-method`);
  });
});
