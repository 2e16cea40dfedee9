import type { PatternLike } from 'binary-traits';
import { AllOf, Any, AnyOf, assign, Can, Cannot, Not, Null, PlainObject } from 'binary-traits';
import { trait, TraitError, traitfn } from 'binary-traits';
import { birds } from '../support/birds';
import { orders } from '../support/orders';

const { Fly, Swim, FlySwim, Duck, Dog } = birds();
@trait
abstract class Dive extends Swim {}
class Teal extends Duck {}
@assign(Dive)
class Loon extends Duck {}
@assign(Fly)
class Superdog extends Dog {}

/** The index of the signature that wins, or the error's code. Every order must agree. */
function winner(signatures: PatternLike[][], ...args: unknown[]): unknown {
  const outcomes = orders(signatures).map((order) => {
    const fn = traitfn('fn');
    try {
      for (const signature of order) fn.when(signature, () => signatures.indexOf(signature));
      return fn(...args);
    } catch (error) {
      return (error as TraitError).code;
    }
  });
  expect(new Set(outcomes).size).toBe(1);
  return outcomes[0];
}

describe('in every order of registration, the first method wins', () => {
  test.each<[string, PatternLike[][], ...unknown[]]>([
    ['a subclass over its ancestors', [[Teal], [Duck], [Object], [Any]], new Teal()],
    ['PlainObject over Object', [[PlainObject], [Object]], {}],
    ['a trait over Any', [[Fly], [Any]], new Duck()],
    ['a negative side over Any', [[Cannot(Fly)], [Any]], new Dog()],
    ['a sub-trait over its super-trait', [[Dive], [Swim]], new Loon()],
    ["a super-trait's negative side over its sub-trait's", [[Not(Swim)], [Not(Dive)]], new Dog()],
    ['a composite over its parts', [[FlySwim], [Fly], [Swim], [Any]], new Duck()],
    ["a part's negative side over the composite's", [[Not(Fly)], [Not(FlySwim)]], new Dog()],
    [
      'an intersection over a composite that it implies',
      [[AllOf(Fly, Dive)], [FlySwim]],
      new Loon(),
    ],
    ['a member over its union', [[Number], [AnyOf(Number, String)]], 1],
    ['a narrow union over a wide one', [[AnyOf(Number, Null)], [AnyOf(Null, String, Number)]], 1],
    ['a class over the complement of another', [[Number], [Not(String)]], 1],
    ['a class over a trait that it has', [[Duck], [Fly], [FlySwim]], new Teal()],
    ['a class over a side that it has by default', [[Dog], [Cannot(Fly)]], new Dog()],
    ['a class over a formula that it satisfies', [[Duck], [AllOf(Fly, Not(Dive))]], new Duck()],
    ['a class with a trait over the class', [[AllOf(Dog, Fly)], [Dog], [Fly]], new Superdog()],
    ['a longer list over its prefix', [[Number, String], [Number]], 1, 'a'],
    [
      'a method that is narrower at each position',
      [
        [Teal, Duck],
        [Duck, Fly],
        [Fly, Any],
      ],
      new Teal(),
      new Duck(),
    ],
    [
      'the overlap over two that cross',
      [
        [Duck, Duck],
        [Duck, Any],
        [Any, Duck],
      ],
      new Duck(),
      new Duck(),
    ],
  ])('%s', (_title, signatures, ...args) => {
    expect(winner(signatures, ...args)).toBe(0);
  });
});

describe('in every order of registration, the call is ambiguous', () => {
  test.each<[string, PatternLike[][], ...unknown[]]>([
    ['between unrelated traits', [[Fly], [Swim], [Any]], new Duck()],
    ['between a class and a trait that only its subclass has', [[Dog], [Fly]], new Superdog()],
    ['between Object and a trait', [[Object], [Fly]], new Duck()],
    ['between unions that overlap', [[AnyOf(Number, Null)], [AnyOf(Number, String)]], 1],
    [
      'between methods that cross: no position counts for more',
      [
        [Number, Any],
        [Any, Number],
      ],
      1,
      1,
    ],
    ['when the best method does not beat every other', [[Duck], [Fly], [Dive]], new Loon()],
  ])('%s', (_title, signatures, ...args) => {
    expect(winner(signatures, ...args)).toBe('ambiguous');
  });
});

describe('equivalent signatures are a conflict', () => {
  test.each<[string, PatternLike[], PatternLike[]]>([
    ['the same class', [Duck], [Duck]],
    ['a trait and its positive side', [Fly], [Can(Fly)]],
    ['a composite and the AllOf of its parts', [FlySwim], [AllOf(Swim, Fly)]],
    ["the two sides of De Morgan's law", [Not(FlySwim)], [AnyOf(Not(Fly), Not(Swim))]],
    ['a list and the same with a trailing Any', [Duck], [Duck, Any]],
    ['a class and its union with a subclass', [Duck], [AnyOf(Teal, Duck)]],
    ['a sub-trait with and without its super-trait', [Dive], [AllOf(Dive, Swim)]],
    ['Any and a tautology', [Any], [AnyOf(Fly, Not(Fly))]],
  ])('%s', (_title, first, second) => {
    expect(winner([first, second])).toBe('conflict');
  });
});
