import { ambiguities, Any, assignTo, check, ClassOf, dispatchTable } from 'binary-traits';
import { examplesFor, explain, hasMethod, implement, law, required } from 'binary-traits';
import { Self, trait, type SelfClass } from 'binary-traits';
import { expectColdAndHot, failureOf, placeless, text } from '../../../support/observe';

function scales() {
  @trait({ arity: 2 })
  abstract class Convert {
    @required static convert: (from: Self, to: Self) => string;
  }
  class Celsius {}
  class Kelvin {}
  return { Convert, Celsius, Kelvin };
}

describe('contracts over several types', () => {
  test('a call selects by every Self', () => {
    const { Convert, Celsius, Kelvin } = scales();
    class Precise extends Kelvin {}
    implement(Convert, [Celsius, Kelvin], { convert: () => 'add' });
    implement(Convert, [Kelvin, Celsius], { convert: () => 'subtract' });
    implement(Convert, [Celsius, Precise], { convert: () => 'add with care' });
    expectColdAndHot(
      [() => Convert.convert(new Celsius(), new Kelvin()), 'add'],
      [() => Convert.convert(new Precise(), new Celsius()), 'subtract'],
      [() => Convert.convert(new Celsius(), new Precise()), 'add with care'],
      [() => Convert.convert(new Celsius(), new Celsius()), 'missing-trait'],
    );
    expect(hasMethod(Convert.convert, Kelvin, Celsius)).toBe(true);
    expect(hasMethod(Convert.convert, Kelvin, Kelvin)).toBe(false);
  });

  test('a Self can stand anywhere, and can be a class', () => {
    @trait({ arity: 2 })
    abstract class Into {
      @required({ args: [Number, Self, ClassOf(Self)] })
      static into: (radix: number, from: Self, to: SelfClass) => unknown;
    }
    implement(Into, [String, Number], { into: (radix, digits) => parseInt(digits, radix) });
    implement(Into, [String, Array], { into: (_, digits) => [...digits] });
    expectColdAndHot(
      [() => Into.into(2, '11', Number), 3],
      [() => Into.into(2, '11', Array), ['1', '1']],
      [() => Into.into(2, '11', Date), 'missing-trait'],
    );
  });

  test('a blanket covers every pair that matches, and yields to the types', () => {
    const { Convert, Celsius, Kelvin } = scales();
    implement(Convert, [Any, String], { convert: () => 'print' });
    implement(Convert, [Kelvin, String], { convert: () => 'print K' });
    expectColdAndHot(
      [() => Convert.convert(new Celsius(), ''), 'print'],
      [() => Convert.convert(new Kelvin(), ''), 'print K'],
      [() => Convert.convert('', new Kelvin()), 'missing-trait'],
    );
  });

  test('implementations that cross are an ambiguity', () => {
    const { Convert } = scales();
    class Animal {}
    class Dog extends Animal {}
    const dog = new Dog();
    implement(Convert, [Dog, Animal], { convert: () => 'up' });
    implement(Convert, [Animal, Dog], { convert: () => 'down' });
    expect(ambiguities(Convert.convert)).toMatchObject([{ settledBy: '[Dog, Dog]' }]);
    expect(failureOf(() => Convert.convert(dog, dog))).toBe(text`
      TraitError [ambiguous]: Convert.convert(Dog, Dog) is ambiguous
        candidates:
          Convert.convert(Dog, Animal)   @
          Convert.convert(Animal, Dog)   @
        help: add implement(Convert, [Dog, Dog], { convert(…) {…} })`);
  });

  test('check finds the pair that lacks its function, from the pair or from its first type', () => {
    const { Convert, Celsius, Kelvin } = scales();
    assignTo([Celsius, Kelvin], Convert);
    expect(check([Celsius, Kelvin]).misses).toMatchObject([{ reason: 'Missing implementation' }]);
    expect(String(check(Celsius))).toBe(text`
      ❌ Celsius is missing these implementations:
      1. Can(Convert) ⇢ convert(🔹, 🔹) for [Celsius, Kelvin] (Missing implementation)`);
    expect(failureOf(() => Convert.convert(new Celsius(), new Kelvin()))).toBe(text`
      TraitError [missing-implementation]: [Celsius, Kelvin] has Can(Convert), but does not implement Convert.convert (@)
        help: add implement(Convert, [Celsius, Kelvin], { convert(self, arg1): never /* signature unknown: see the contract */ { throw new Error('not implemented'); } });`);
    expect(failureOf(() => Convert.convert(new Kelvin(), 1))).toBe(text`
      TraitError [missing-trait]: Convert.convert needs Can(Convert), which [Kelvin, Number] does not have
        help: call implement(Convert, [Kelvin, Number], { convert(…) {…} })`);

    implement(Convert, [Celsius, Kelvin], { convert: () => 'add' });
    expect(check(Celsius).ok).toBe(true);
    expect(placeless(explain(Convert.convert, Celsius, Kelvin))).toBe(text`
      Convert.convert(Celsius, Kelvin) selects (Celsius, Kelvin)
        [Celsius, Kelvin] has Can(Convert) from (Celsius, Kelvin) at @
        (Celsius, Kelvin)   @   wins`);
    expect(placeless(dispatchTable(Convert.convert))).toBe(text`
      Convert.convert
       argument 1   argument 2   method
       Celsius      Kelvin       (Celsius, Kelvin)   @
       otherwise    otherwise    missing-trait`);
  });

  test("a law takes each argument from its own type's examples", () => {
    @trait({ arity: 2 })
    abstract class Outlives {
      @law static longer(a: { years: number }, b: { years: number }): boolean {
        return a.years > b.years;
      }
    }
    class Oak {
      years = 300;
    }
    class Rose {
      years = 20;
    }
    examplesFor(Oak, () => [new Oak()]);
    examplesFor(Rose, () => [new Rose()]);
    assignTo([Oak, Rose], Outlives);
    assignTo([Rose, Oak], Outlives);
    expect(check([Oak, Rose])).toMatchObject({ ok: true, upheld: [{ name: 'longer' }] });
    expect(check([Rose, Oak]).misses).toMatchObject([{ reason: 'Law violated' }]);
  });
});
