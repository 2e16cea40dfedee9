import { AllOf, ambiguities, Any, AnyOf, assign, assignTo, dispatchTable } from 'binary-traits';
import { explain, Is, Not, Null, trait, traitfn, traitOf, traitsOf } from 'binary-traits';
import { expectColdAndHot, failureOf, loggedBy, placeless, text } from '../support/observe';

function zoo() {
  @trait({ arity: 2, prefix: ['Is', 'Not'] })
  abstract class Chases {}
  class Animal {}
  class Dog extends Animal {}
  class Puppy extends Dog {}
  class Cat extends Animal {}
  const meet = traitfn<(...animals: unknown[]) => string>('meet');
  return { Chases, Animal, Dog, Puppy, Cat, meet, dog: new Dog(), cat: new Cat() };
}

describe('assigning a relation', () => {
  test('it holds for the types in that order, and for their subclasses', () => {
    const { Chases, Animal, Dog, Puppy, Cat } = zoo();
    assignTo([Dog, Cat], Is(Chases));
    expect(traitOf(Chases, Dog, Cat)).toBe(Is(Chases));
    expect(traitOf(Chases, Puppy, Cat)).toBe(Is(Chases));
    expect(traitOf(Chases, Cat, Dog)).toBe(Not(Chases));
    expect(traitOf(Chases, Animal, Cat)).toBe(Not(Chases));
    expect(traitsOf(Dog, Cat)).toContain(Is(Chases));
    expect(traitsOf(Dog)).not.toContain(Is(Chases));
  });

  test('primitives and null can be related, three at a time too', () => {
    @trait({ arity: 3 })
    abstract class Row {}
    assignTo([Number, String, Null], Row);
    expect(traitOf(Row, Number, String, Null)).toBe(Is(Row));
    expect(traitOf(Row, Number, String, Object)).toBe(Not(Row));
  });

  test('a narrower pair opts out', () => {
    const { Chases, Dog, Puppy, Cat } = zoo();
    assignTo([Puppy, Cat], Not(Chases));
    assignTo([Dog, Cat], Is(Chases));
    expect(traitOf(Chases, Puppy, Cat)).toBe(Not(Chases));
    expect(traitOf(Chases, Dog, Cat)).toBe(Is(Chases));
  });

  test('opposite assignments may cross only once their overlap is assigned', () => {
    const { Chases, Animal, Dog, Cat } = zoo();
    assignTo([Dog, Animal], Is(Chases));
    expect(failureOf(() => assignTo([Animal, Dog], Not(Chases)))).toBe(text`
      TraitError [conflict]: Not(Chases) for [Animal, Dog] crosses Is(Chases) for [Dog, Animal]
        here: @
        and:  @
        help: first assign one side to their overlap: assignTo([Dog, Dog], …)`);
    expect(traitOf(Chases, Dog, Dog)).toBe(Is(Chases));

    assignTo([Dog, Dog], Is(Chases));
    assignTo([Animal, Dog], Not(Chases));
    expect(traitOf(Chases, Dog, Dog)).toBe(Is(Chases));
    expect(traitOf(Chases, Cat, Dog)).toBe(Not(Chases));
  });

  test('a composite can ask different things of each position', () => {
    const { Dog, Cat } = zoo();
    @trait
    abstract class Nice {}
    @trait({ arity: 2, with: [Is(Nice).on(0), Not(Nice).on(1)] })
    abstract class OddCouple {}
    assignTo(Dog, Nice);
    expect(traitOf(OddCouple, Dog, Cat)).toBe(Is(OddCouple));
    expect(traitOf(OddCouple, Cat, Dog)).toBe(Not(OddCouple));
    expect(traitOf(OddCouple, Dog, Dog)).toBe(Not(OddCouple));
  });

  test('super-traits are assigned at the positions that they name', () => {
    const { Chases, Dog, Cat } = zoo();
    @trait
    abstract class Timid {}
    @trait({ arity: 2, extends: [Is(Chases).on(1, 0), Is(Timid).on(0)] })
    abstract class Flees {}
    assignTo([Cat, Dog], Flees);
    expect(traitOf(Chases, Dog, Cat)).toBe(Is(Chases));
    expect(traitOf(Chases, Cat, Dog)).toBe(Not(Chases));
    expect([traitOf(Timid, Cat), traitOf(Timid, Dog)]).toEqual([Is(Timid), Not(Timid)]);
  });

  test('a rule receives one type for each position', () => {
    const { Dog, Cat, meet, dog, cat } = zoo();
    @trait({ arity: 2, when: (a, b) => a === b })
    abstract class Kin {}
    meet.when([Any, Any], Is(Kin).on(0, 1), () => 'kin').when([Any, Any], () => 'strangers');
    expect(traitOf(Kin, Dog, Cat)).toBe(Not(Kin));
    expectColdAndHot(
      [() => meet(dog, dog), 'kin'],
      [() => meet(dog, cat), 'strangers'],
      [() => meet(1, 2), 'kin'],
      [() => meet(null), 'strangers'],
    );
  });

  test('a wrong arity or position is rejected', () => {
    const { Chases, Dog, meet } = zoo();
    const mistakes = [
      () => assignTo(Dog, Chases),
      () => assign(Chases)(Dog),
      () => traitOf(Chases, Dog, Dog, Dog),
      () => Is(Chases).on(0),
      () => Is(Chases).on(0, -1),
      () => meet.when([Chases], () => ''),
      () => meet.when([Any, Any], Is(Chases).on(0, 2), () => ''),
      () => trait({ arity: 0 })(class Empty {}),
      () => trait({ arity: 2, extends: [Is(Chases).on(0, 2)] })(class Wide {}),
    ];
    expect(mistakes.map(failureOf).join('\n')).toBe(text`
      TraitError [invalid-declaration]: Chases has arity 2, but assignTo got 1 type(s)
        help: give it 2, as in assignTo([T1, T2], Chases)
      TraitError [invalid-declaration]: Chases has arity 2, but @assign got 1 type(s)
        help: give it 2, as in assignTo([T1, T2], Chases)
      TraitError [invalid-declaration]: Chases has arity 2, but traitOf got 3 type(s)
        help: give it 2, as in assignTo([T1, T2], Chases)
      TraitError [invalid-declaration]: Chases has arity 2, so .on(…) needs 2 whole number(s) from 0 up
        help: write Is(Chases).on(0, 1)
      TraitError [invalid-declaration]: Chases has arity 2, so .on(…) needs 2 whole number(s) from 0 up
        help: write Is(Chases).on(0, 1)
      TraitError [invalid-declaration]: meet.when needs a pattern for one value, but Is(Chases) is about positions
        help: put it after the list: fn.when([…], Is(Chases).on(0, 1), body)
      TraitError [invalid-declaration]: Is(Chases).on(0, 2) names a position past the 2 pattern(s) of meet.when
        help: count positions from 0, and list a pattern for each: Any will do
      TraitError [invalid-declaration]: the option arity of @trait needs a whole number from 1 up
        help: write arity: 2
      TraitError [invalid-declaration]: the option extends of @trait has Is(Chases).on(0, 2), which does not fit a trait of arity 2
        help: set the arity, or apply the side to positions from 0 to 1 with .on(…)`);
  });
});

describe('relations in methods', () => {
  test('a guard reads the positions it names, and follows later assignments', () => {
    const { Chases, Dog, Puppy, Cat, meet, dog, cat } = zoo();
    assignTo([Dog, Cat], Chases);
    meet
      .when([Any, Any], () => 'peace')
      .when([Any, Any], Is(Chases).on(0, 1), () => 'chase')
      .when([Any, Any], Is(Chases).on(1, 0), () => 'flee');
    expectColdAndHot(
      [() => meet(dog, cat), 'chase'],
      [() => meet(cat, dog), 'flee'],
      [() => meet(new Puppy(), cat), 'chase'],
      [() => meet(dog, dog), 'peace'],
    );
    assignTo([Puppy, Cat], Not(Chases));
    expectColdAndHot([() => meet(new Puppy(), cat), 'peace'], [() => meet(dog, cat), 'chase']);
  });

  test('several guards must all hold, and beat any one of them', () => {
    const { Chases, Dog, Cat, meet, dog, cat } = zoo();
    assignTo([Dog, Cat], Chases);
    assignTo([Cat, Number], Chases);
    meet
      .when([Any, Any, Any], Is(Chases).on(0, 1), Is(Chases).on(1, 2), () => 'chain')
      .when([Any, Any], Is(Chases).on(0, 1), () => 'pair');
    expectColdAndHot(
      [() => meet(dog, cat, 1), 'chain'],
      [() => meet(dog, cat, 'x'), 'pair'],
      [() => meet(cat, dog, 1), 'no-method'],
    );
    expect(ambiguities(meet)).toEqual([]);
  });

  test('guards combine, and rank by what they imply', () => {
    const { Chases, Dog, Cat, meet, dog, cat } = zoo();
    const [forth, back] = [Is(Chases).on(0, 1), Is(Chases).on(1, 0)];
    assignTo([Dog, Cat], Chases);
    assignTo([Dog, Dog], Chases);
    meet
      .when([Any, Any], AnyOf(forth, back), () => 'one way')
      .when([Any, Any], AllOf(forth, back), () => 'both ways')
      .when([Any, Any], Not(AnyOf(forth, back)), () => 'neither');
    expectColdAndHot(
      [() => meet(cat, dog), 'one way'],
      [() => meet(dog, dog), 'both ways'],
      [() => meet(cat, cat), 'neither'],
    );
    expect(ambiguities(meet)).toEqual([]);
  });

  test('classes beat a relation that they satisfy', () => {
    const { Chases, Animal, Dog, Cat, meet, dog, cat } = zoo();
    assignTo([Dog, Animal], Chases);
    meet.when([Any, Any], Is(Chases).on(0, 1), () => 'chase').when([Dog, Cat], () => 'old foes');
    expectColdAndHot([() => meet(dog, cat), 'old foes'], [() => meet(dog, dog), 'chase']);
    expect(ambiguities(meet)).toEqual([]);
  });

  test('a trait on a position is the same method as that trait in the list', () => {
    const { meet } = zoo();
    @trait
    abstract class Nice {}
    meet.when([Any, Nice], () => '');
    expect(failureOf(() => meet.when([Any, Any], Is(Nice).on(1), () => ''))).toMatch(/\[conflict]/);
  });

  test('a tie warns until some pair hits it, and the proposed method settles it', () => {
    const { Chases, Dog, meet, dog } = zoo();
    const [forth, back] = [Is(Chases).on(0, 1), Is(Chases).on(1, 0)];
    meet.when([Any, Any], forth, () => 'chase').when([Any, Any], back, () => 'flee');
    expect(ambiguities(meet)).toMatchObject([{ severity: 'warning' }]);
    assignTo([Dog, Dog], Chases);
    expect(ambiguities(meet)).toMatchObject([{ severity: 'error', types: ['Dog', 'Dog'] }]);
    expect(failureOf(() => meet(dog, dog))).toBe(text`
      TraitError [ambiguous]: meet(Dog, Dog) is ambiguous
        candidates:
          meet(Any, Any) where Is(Chases).on(0, 1)   @
          meet(Any, Any) where Is(Chases).on(1, 0)   @
        help: add meet.when([Any, Any], Is(Chases).on(0, 1), Is(Chases).on(1, 0), …)`);

    meet.when([Any, Any], forth, back, () => 'play');
    expect([meet(dog, dog), ambiguities(meet)]).toEqual(['play', []]);
  });

  test('reports show the guard', () => {
    const { Chases, Dog, Cat, meet, dog, cat } = zoo();
    const log = loggedBy(() => {
      assignTo([Dog, Cat], Chases);
      meet.when([Any, Any], Is(Chases).on(0, 1), () => 'chase');
    });
    expect(log).toContain('traitOf(Chases, Dog, Cat) = Is(Chases)');
    expect(log).toContain('meet(Any, Any) where Is(Chases).on(0, 1) = ');
    expect(failureOf(() => meet(cat, dog))).toBe(text`
      TraitError [no-method]: no method of meet matches (Cat, Dog)
        closest candidates:
          meet(Any, Any) where ✗ Is(Chases).on(0, 1)   @
        help: add meet.when([Cat, Dog], …)`);
    meet.when([Any, Any], () => 'peace');
    expect(placeless(explain(meet, Dog, Cat))).toBe(text`
      meet(Dog, Cat) selects (Any, Any) where Is(Chases).on(0, 1)
        meet(Any, Any) where Is(Chases).on(0, 1)   @   wins
        meet(Any, Any)                             @   less specific than (Any, Any) where Is(Chases).on(0, 1)`);
    expect(placeless(dispatchTable(meet))).toBe(text`
      meet
       argument 1   argument 2   method
       Dog          Cat          (Any, Any) where Is(Chases).on(0, 1)   @
       Dog          otherwise    (Any, Any)                             @
       otherwise    Cat          (Any, Any)                             @
       otherwise    otherwise    (Any, Any)                             @`);
  });
});
