import { AllOf, Any, AnyOf, assign, assignTo, Can, Cannot, check, hasTrait } from 'binary-traits';
import { implement, Not, Null, trait, traitOf, traitsOf } from 'binary-traits';
import { birds } from '../../../support/birds';
import { errorOf } from '../../../support/messages';
import { orders } from '../../../support/orders';
import { disposeAll } from '../../../support/registry';

afterEach(disposeAll);

describe('a blanket implementation', () => {
  test('gives the trait to every type that matches, now or later', () => {
    const { Fly, Swim, Dog } = birds();
    implement(Fly, Can(Swim), { fly: () => 'leaping' });
    expect(traitOf(Fly, Dog)).toBe(Cannot(Fly));
    assignTo(Dog, Swim);
    expect(traitOf(Fly, Dog)).toBe(Can(Fly));
    expect(Fly.liftoff(new Dog())).toBe('leaping');
  });

  test('takes any pattern', () => {
    const { Fly } = birds();
    implement(Fly, AnyOf(Null, Number), { fly: () => 'somehow' });
    expect([null, 1, 'a'].map((value) => hasTrait(value, Fly))).toEqual([true, true, false]);
  });

  test('yields to an assignment of the negative side, however far up', () => {
    const { Fly, Swim } = birds();
    implement(Fly, Can(Swim), { fly: () => 'leaping' });
    @assign(Cannot(Fly))
    class Mammal {}
    @assign(Can(Swim))
    class Whale extends Mammal {}
    expect(traitOf(Fly, Whale)).toBe(Cannot(Fly));
  });

  test("yields to the type's own method, and beats the default", () => {
    const { Fly, Swim, Duck } = birds();
    implement(Fly, Can(Swim), { fly: () => 'blanket', liftoff: () => 'blanket' });
    expect([Fly.fly(new Duck(), 1), Fly.liftoff(new Duck())]).toEqual([
      'flapping at 1 m',
      'blanket',
    ]);
  });

  test.each(orders([0, 1, 2]))('yields to a more specific one (order %i %i %i)', (...order) => {
    const { Fly, Swim, Dog } = birds();
    @trait
    abstract class Dive extends Swim {}
    const blankets = [
      [Any, 'any'],
      [Can(Swim), 'swim'],
      [Can(Dive), 'dive'],
    ] as const;
    for (const [pattern, name] of order.map((index) => blankets[index])) {
      implement(Fly, pattern, { fly: () => name });
    }
    @assign(Swim)
    class Fish {}
    @assign(Dive)
    class Whale {}
    expect([Dog, Fish, Whale].map((type) => Fly.liftoff(new type()))).toEqual([
      'any',
      'swim',
      'dive',
    ]);
  });

  test('ties with an unrelated one, until their overlap has its own', () => {
    const { Fly, Swim } = birds();
    @trait
    abstract class Jump {}
    implement(Fly, Swim, { fly: () => 'swim' });
    implement(Fly, Jump, { fly: () => 'jump' });
    @assign(Swim, Jump)
    class Frog {}
    expect(errorOf(() => Fly.fly(new Frog(), 1)).code).toBe('ambiguous');
    expect(check(Frog).ok).toBe(false);
    implement(Fly, AllOf(Swim, Jump), { fly: () => 'both' });
    expect(Fly.fly(new Frog(), 1)).toBe('both');
  });

  test.each(orders([0, 1]))("never conflicts with a type's own (order %i %i)", (...order) => {
    const { Fly, Dog } = birds();
    const targets = [Dog, AllOf(Dog, Object)];
    for (const index of order)
      implement(Fly, targets[index], { fly: () => (index ? 'blanket' : 'own') });
    expect(Fly.liftoff(new Dog())).toBe('own');
  });

  test('of a sub-trait gives the super-traits too', () => {
    const { Swim } = birds();
    @trait
    abstract class Dive extends Swim {}
    implement(Dive, AnyOf(Number, String), {});
    expect(traitsOf(Number)).toEqual(expect.arrayContaining([Can(Dive), Can(Swim)]));
  });

  test('leaves an open contract for check to find on each type that it reaches', () => {
    const { Fly, Swim } = birds();
    implement(Fly, Swim, {});
    @assign(Swim)
    class Fish {}
    expect(check(Fish).misses).toMatchObject([
      { contract: { name: 'fly' }, reason: 'Missing implementation' },
    ]);
  });
});

describe('blankets that depend on each other', () => {
  function ring() {
    @trait
    abstract class A {}
    @trait
    abstract class B {}
    @trait
    abstract class C {}
    implement(B, A, {});
    implement(C, B, {});
    implement(A, C, {});
    return [A, B, C];
  }

  test('grant nothing by themselves', () => {
    expect(ring().map((one) => hasTrait(1, one))).toEqual([false, false, false]);
  });

  test.each(orders([0, 1, 2]))('all follow from one assignment (asked %i %i %i)', (...order) => {
    const traits = ring();
    assignTo(Number, traits[1]);
    expect(order.map((index) => hasTrait(1, traits[index]))).toEqual([true, true, true]);
  });

  test('grant nothing when one depends on itself', () => {
    const { Swim } = birds();
    implement(Swim, Swim, {});
    expect(hasTrait(1, Swim)).toBe(false);
  });

  test('may not pass through a negation, even inside a composite', () => {
    const { Fly, Swim, FlySwim } = birds();
    expect(errorOf(() => implement(Swim, Not(Swim), {})).code).toBe('conflict');
    expect(errorOf(() => implement(Swim, Not(FlySwim), {})).code).toBe('conflict');
    expect(hasTrait(1, Swim)).toBe(false);
    implement(Swim, Not(Fly), {});
    expect(hasTrait(1, Swim)).toBe(true);
  });
});
