import { AllOf, AnyOf, ClassOf, Not, Of, Rest, signaturesOf, trait, traitfn } from 'binary-traits';
import { Any, assignTo, Can, Cannot, implement } from 'binary-traits';
import { errorOf } from '../../../support/messages';
import { many, newTrait } from '../../../support/traits';

const body = () => 0;

/** It has enough methods to find a repeat through its index. */
function crowded() {
  const fn = traitfn('f');
  for (const Trait of many(20, () => newTrait())) fn.when([Trait], body);
  return fn;
}

describe('among many methods', () => {
  const [Fly, Swim] = many(2, () => newTrait());
  const Soar = trait(class extends Fly {});
  const Both = newTrait({ with: [Can(Fly), Can(Swim)] });
  const OnlyFly = newTrait({ with: [Can(Fly), Cannot(Swim)] });
  class Bird {}
  class Duck extends Bird {}
  class Rock {}

  test.each([
    ['a subclass that adds nothing', [Bird], [AnyOf(Bird, Duck)]],
    ['a class that is ruled out anyway', [Bird], [AllOf(Bird, Not(Rock))]],
    ['a super-trait that is implied', [Soar], [AllOf(Soar, Fly)]],
    ['the parts of a composite', [Both], [AllOf(Swim, Fly)]],
    ['a negative part', [OnlyFly], [AllOf(Not(Swim), Fly)]],
    ['contents', [Of(Array, Bird)], [Of(Array, AnyOf(Duck, Bird))]],
    ['a class as a value', [ClassOf(Fly)], [AllOf(Function, ClassOf(AnyOf(Soar, Fly)))]],
    ['a tag', [{ type: 'a' }, Fly], [{ type: 'a' }, AnyOf(Soar, Fly)]],
    ['a record', [{ pet: Bird }], [{ pet: AnyOf(Bird, Duck) }]],
    ['the remaining arguments', [Rest(Fly)], [Rest(AnyOf(Fly, Both))]],
  ])('a repeat in other words is found, in either order: %s', (_, ...lists) => {
    for (const [first, second] of [lists, lists.toReversed()]) {
      const fn = crowded().when(first, body);
      expect(errorOf(() => fn.when(second, body)).code).toBe('conflict');
    }
  });

  test('a condition on a position repeats a pattern there', () => {
    const fn = crowded().when([Object], Can(Fly).on(0), body);
    expect(errorOf(() => fn.when([AllOf(Object, Fly)], body)).code).toBe('conflict');
  });

  test('a formula that is too hard to compare with its near twin is accepted', () => {
    const choices = many(30, () => AnyOf(newTrait(), newTrait()));
    const idle = AnyOf(AllOf(newTrait(), Fly), Fly);
    const fn = crowded().when([AllOf(idle, ...choices)], body);
    expect(signaturesOf(fn)).toHaveLength(21);
  });
});

test('among many methods on traits, each is found however its trait comes to hold', () => {
  const fn = traitfn('f').when([Any], () => 'none');
  for (const Trait of many(70, () => newTrait())) fn.when([Trait], body);
  const [Assigned, Late, Part, Covered] = many(4, () => newTrait());
  const Sub = trait(class Sub extends Assigned {});
  const traits = { Assigned, Late, Covered, Whole: newTrait({ with: [Part, Cannot(Late)] }) };
  for (const [name, Trait] of Object.entries(traits)) fn.when([Trait], () => name);
  const classes = many(4, () => class {});
  const answers = () => classes.map((Class) => fn(new Class()));
  assignTo(classes[0], Sub);
  assignTo(classes[1], Part);
  expect(answers()).toEqual(['Assigned', 'Whole', 'none', 'none']);
  assignTo(classes[2], Late);
  implement(Covered, AnyOf(classes[3], Date), {});
  expect(answers()).toEqual(['Assigned', 'Whole', 'Late', 'Covered']);
  expect(fn.methodFor(Late)()).toBe('Late');
  expect(errorOf(() => fn.when([AllOf(Late, Late)], body)).code).toBe('conflict');
});
