import type { ContractOptions } from 'binary-traits';
import { AnyOf, assign, Can, Cannot, check, implement, Null, required, Self } from 'binary-traits';
import { trait } from 'binary-traits';
import { birds } from '../../support/birds';
import { disposeAll } from '../../support/registry';

declare const SPEC_MODE: string;

afterEach(disposeAll);

class Animal {}
class Cat extends Animal {}
@trait
abstract class Purr {}

/** The reasons against a method with these emitted types, under a contract with these terms. */
function reasons(terms: ContractOptions, paramtypes: unknown[], returntype?: unknown): string[] {
  @trait
  abstract class Feed {
    static feed: (self: Self) => void;
  }
  required(terms as object)(Feed, 'feed');
  @assign(Feed)
  class Keeper {
    feed() {}
  }
  Reflect.defineMetadata('design:paramtypes', paramtypes, Keeper.prototype, 'feed');
  Reflect.defineMetadata('design:returntype', returntype, Keeper.prototype, 'feed');
  return check(Keeper).misses.map(({ reason }) => reason);
}

describe('design:paramtypes', () => {
  test.each<[string, ContractOptions['args'], unknown[]]>([
    ['the same type', [Self, Number], [Number]],
    ['a wider class', [Self, Cat], [Animal]],
    ['Object, which is unknown', [Self, Number], [Object]],
    ['undefined, which is unknown', [Self, Number], [undefined]],
    ['fewer parameters', [Self, Number, String], [Number]],
    ['the parameters around a Self in the middle', [Number, Self, String], [Number, String]],
    ['anything where there are no args', undefined, [String]],
  ])('may hold %s', (_title, args, paramtypes) => {
    expect(reasons(args ? { args } : {}, paramtypes)).toEqual([]);
  });

  test.each<[string, ContractOptions['args'], unknown[]]>([
    ['another type', [Self, Number], [String]],
    ['a narrower class', [Self, Animal], [Cat]],
    ['one member of a union', [Self, AnyOf(Number, String)], [Number]],
    ['another class for a second Self', [Self, Self], [Cat]],
  ])('may not hold %s', (_title, args, paramtypes) => {
    expect(reasons({ args }, paramtypes)).toEqual(['Improper argument type']);
  });
});

describe('design:returntype', () => {
  test.each<[string, ContractOptions['returns'], unknown]>([
    ['a narrower class', Animal, Cat],
    ['a member of a union', AnyOf(Number, Null), Number],
    ['the type of a mandated value', true, Boolean],
    ['Object, which is unknown', String, Object],
    ['undefined, which is unknown', String, undefined],
    ['a class that satisfies a formula of traits', Cannot(Purr), Cat],
  ])('may be %s', (_title, returns, returntype) => {
    expect(reasons({ returns }, [], returntype)).toEqual([]);
  });

  test.each<[string, ContractOptions['returns'], unknown]>([
    ['another type', String, Number],
    ['a wider class', Cat, Animal],
    ['another type than that of a mandated value', true, String],
    ['a class without the trait', Can(Purr), Cat],
    ['another class than Self', Self, Cat],
  ])('may not be %s', (_title, returns, returntype) => {
    expect(reasons({ returns }, [], returntype)).toEqual(['Improper return type']);
  });
});

test("the compiler's own metadata is compared where it emits any", () => {
  const { Fly } = birds();
  // @ts-expect-error -- The compiler refuses it too.
  @assign(Fly)
  class Bat {
    // @ts-expect-error -- So does this check of the same method.
    @implement(Fly) fly(altitude: string): string {
      return altitude;
    }
  }
  expect(check(Bat).misses.map(({ detail }) => detail)).toEqual(
    SPEC_MODE === 'legacy' ? ['parameter 1 takes String, but the contract passes Number'] : [],
  );
});
