import { AllOf, Any, assign, assignTo, Can, Cannot, contractsOf, Has } from 'binary-traits';
import { hasMethod, hasTrait, Is, IsNot, isTrait, Negative, No, Not } from 'binary-traits';
import { Positive, trait, traitOf, traitsOf } from 'binary-traits';
import { birds } from '../../../support/birds';
import { errorOf } from '../../../support/messages';
import { disposeAll } from '../../../support/registry';

afterEach(disposeAll);

describe('declaring a trait', () => {
  test('the decorator works bare, called with nothing, and called with options', () => {
    @trait
    abstract class Bare {}
    @trait()
    abstract class Called {}
    @trait({ purpose: 'Has options' })
    abstract class Optioned {}
    expect([Bare, Called, Optioned].map(isTrait)).toEqual([true, true, true]);
  });

  test('isTrait is true for sides, and false for all else', () => {
    const { Fly, Duck } = birds();
    class Flyer extends Fly {}
    expect([Can(Fly), Cannot(Fly)].map(isTrait)).toEqual([true, true]);
    const others = [Duck, Flyer, Any, AllOf(Fly, Duck), Fly.fly, null, undefined, 'Fly', {}];
    expect(others.filter(isTrait)).toEqual([]);
  });

  test('a category groups traits without being one', () => {
    abstract class Ability {}
    @trait
    abstract class Fly extends Ability {}
    @trait
    abstract class Swim extends Ability {}
    @assign(Can(Fly))
    class Bat {}
    expect(isTrait(Ability)).toBe(false);
    expect(traitOf(Swim, Bat)).toBe(Cannot(Swim));
    expect(new Bat()).not.toBeInstanceOf(Ability);
  });

  test('two traits of one name stay apart', () => {
    const [ours, theirs] = [birds(), birds()];
    expect(hasTrait(new ours.Duck(), theirs.Fly)).toBe(false);
  });
});

describe('sides', () => {
  test('each side is one object under all of its spellings', () => {
    const { Fly } = birds();
    for (const spelling of [Positive, Has, Is]) expect(spelling(Fly)).toBe(Can(Fly));
    for (const spelling of [Negative, No, Not, IsNot]) expect(spelling(Fly)).toBe(Cannot(Fly));
    expect(Can(Fly)).not.toBe(Cannot(Fly));
    expect(Not(Not(Fly))).toBe(Is(Fly));
    expect(Not(Can(Fly))).toBe(Cannot(Fly));
  });

  test("a side prints with its trait's prefix, however it was spelt", () => {
    const { Fly } = birds();
    @trait({ prefix: ['Is', 'Not'] })
    abstract class Wet {}
    expect([Is(Fly), No(Fly)].map(String)).toEqual(['Can(Fly)', 'Cannot(Fly)']);
    expect([Can(Wet), Cannot(Wet)].map(String)).toEqual(['Is(Wet)', 'Not(Wet)']);
  });
});

describe('assigning', () => {
  test('a type with no assignment is on the negative side', () => {
    const { Fly, Dog } = birds();
    expect(traitOf(Fly, Dog)).toBe(Cannot(Fly));
    expect(hasTrait(new Dog(), Cannot(Fly))).toBe(true);
    expect(new Dog() instanceof Fly).toBe(false);
  });

  test('every query sees an assignment', () => {
    const { Fly, Swim, FlySwim, Duck } = birds();
    expect(traitOf(Fly, Duck)).toBe(Can(Fly));
    expect(hasTrait(new Duck(), Fly)).toBe(true);
    expect(new Duck() instanceof Fly).toBe(true);
    expect(traitsOf(Duck)).toEqual([Can(Fly), Can(Swim), Can(FlySwim)]);
    expect(contractsOf(Duck).map(({ name }) => name)).toEqual(['fly', 'liftoff']);
    expect(hasMethod(Fly.fly, Duck, Number)).toBe(true);
  });

  test('a class has its traits for its instances, not for itself', () => {
    const { Fly, Duck } = birds();
    expect(hasTrait(Duck, Fly)).toBe(false);
  });

  test('the bare trait stands for its positive side, and repeating a side does nothing', () => {
    const { Swim } = birds();
    @assign(Swim, Can(Swim))
    @assign(Is(Swim))
    class Fish {}
    assignTo(Fish, Swim);
    expect(traitsOf(Fish)).toEqual([Can(Swim)]);
  });

  test('an assignment reaches subclasses, and leaks to no parent or sibling', () => {
    const { Swim } = birds();
    class Animal {}
    @assign(Can(Swim))
    class Fish extends Animal {}
    class Trout extends Fish {}
    class Cat extends Animal {}
    expect([Animal, Fish, Trout, Cat].filter((type) => new type() instanceof Swim)).toEqual([
      Fish,
      Trout,
    ]);
  });

  test("a subclass can opt out of its parent's trait, and its own subclass back in", () => {
    const { Fly, Swim, Duck } = birds();
    @assign(Cannot(Fly))
    class Steamer extends Duck {}
    class Chick extends Steamer {}
    @assign(Can(Fly))
    class Prodigy extends Chick {}
    expect([Duck, Steamer, Chick, Prodigy].filter((type) => new type() instanceof Fly)).toEqual([
      Duck,
      Prodigy,
    ]);
    expect(traitsOf(Chick)).toEqual([Cannot(Fly), Can(Swim)]);
    expect(errorOf(() => Fly.fly(new Chick(), 1)).code).toBe('missing-trait');
  });

  test('a plain class that extends a trait has it, and is an ordinary class to instanceof', () => {
    const { Swim, Duck } = birds();
    class Fish extends Swim {}
    expect(traitOf(Swim, Fish)).toBe(Can(Swim));
    expect(new Fish() instanceof Fish).toBe(true);
    expect(new Duck() instanceof Fish).toBe(false);
  });

  test('a class that extends a trait can opt out of it', () => {
    const { Swim } = birds();
    @assign(Cannot(Swim))
    class Stone extends Swim {}
    expect(new Stone() instanceof Swim).toBe(false);
  });

  test('each class that a mixin makes is assigned by itself', () => {
    const { Swim, Dog } = birds();
    function swimming(base: new () => object) {
      @assign(Can(Swim))
      class Swimming extends base {}
      return Swimming;
    }
    expect(traitOf(Swim, swimming(Dog))).toBe(Can(Swim));
    expect(traitOf(Swim, Dog)).toBe(Cannot(Swim));
  });
});
