import { Any, assign, assignTo, Can, Cannot } from 'binary-traits';
import { birds } from '../../../support/birds';
import { errorOf } from '../../../support/messages';
import { disposeAll, expectRejection, rejects } from '../../../support/registry';

afterEach(disposeAll);

describe('@assign and assignTo', () => {
  rejects(
    'a class that is no trait',
    ({ Duck, Dog }) => assignTo(Dog, Duck as never),
    `
    TraitError [invalid-declaration]: assignTo needs a trait, but Duck is none
      help: declare one: @trait abstract class Duck {}
    `,
  );
  rejects(
    'a value that is no trait',
    () => assign('Fly' as never),
    `
    TraitError [invalid-declaration]: @assign needs a trait, but got a string
      help: pass a class declared with @trait
    `,
  );
  rejects(
    'a trait that an import cycle left undefined',
    () => Can(undefined as never),
    `
    TraitError [invalid-declaration]: Can(…) needs a trait, but got undefined
      help: if it is imported, look for an import cycle, and import a standard trait such as Eq from binary-traits/std; otherwise pass a class declared with @trait
    `,
  );
  rejects(
    'a raw null in place of Null',
    ({ Swim }) => assignTo(null as never, Swim),
    `
    TraitError [invalid-declaration]: assignTo needs a type, but got null
      help: if it is imported, look for an import cycle; otherwise pass a class, Null, Undefined or PlainObject
    `,
  );
  rejects(
    'a value in place of its class',
    ({ Swim, Dog }) => assignTo(new Dog() as never, Swim),
    `
    TraitError [invalid-declaration]: assignTo needs a type, but got an object
      help: pass a class, Null, Undefined or PlainObject
    `,
  );
  rejects(
    'the trait and the type in the wrong order',
    ({ Swim, Dog }) => assignTo(Swim, Dog),
    `
    TraitError [invalid-declaration]: assignTo needs a type first, but Can(Swim) is a trait
      help: write assignTo(Type, …sides); for all that match Can(Swim), write implement(Trait, Can(Swim), {})
    `,
  );
  rejects(
    'a pattern in place of a type',
    ({ Swim }) => assignTo(Any as never, Swim),
    `
    TraitError [invalid-declaration]: assignTo needs a type first, but Any is a pattern
      help: write assignTo(Type, …sides); for all that match Any, write implement(Trait, Any, {})
    `,
  );
  rejects(
    'a list of types for a trait of one',
    ({ Swim }) => assignTo([Number, String], Swim),
    `
    TraitError [invalid-declaration]: Swim has arity 1, but assignTo got 2 type(s)
      help: give it one, or declare a relation with @trait({ arity })
    `,
  );
  rejects(
    'an assignment of nothing',
    ({ Dog }) => assignTo(Dog),
    `
    TraitError [invalid-declaration]: assignTo got no trait
      help: name one or more sides, such as Can(Fly)
    `,
  );
  rejects(
    'a misspelt option',
    ({ Swim, Dog }) => assignTo(Dog, Swim, { abstact: true } as never),
    `
    TraitError [invalid-declaration]: assignTo has no option abstact
      help: did you mean abstract?
    `,
  );
  rejects(
    "a composite's negative side",
    ({ FlySwim, Dog }) => assignTo(Dog, Cannot(FlySwim)),
    `
    TraitError [invalid-declaration]: Cannot(FlySwim) cannot be assigned: FlySwim is a composite of Can(Fly), Can(Swim)
      help: assign the opposite of one of its parts, such as Cannot(Fly)
    `,
  );
  rejects(
    'both sides at once',
    ({ Fly, Swim, Dog }) => assignTo(Dog, Swim, Fly, Cannot(Fly)),
    `
    TraitError [conflict]: Dog cannot be both Cannot(Fly) and Can(Fly)
      here: <line>
      and:  <line>
      help: remove one of them
    `,
  );
  rejects(
    'the other side, later',
    ({ Fly, Duck }) => assignTo(Duck, Cannot(Fly)),
    `
    TraitError [conflict]: Duck cannot be both Cannot(Fly) and Can(Fly)
      here: <line>
      and:  <Duck>
      help: remove one of them, or assign the other side to a subclass
    `,
  );

  test("a composite that contradicts a type's side is rejected with all of its parts", () => {
    const { Swim, FlySwim, Dog } = birds();
    assignTo(Dog, Cannot(Swim)); // <first>
    expectRejection(
      () => assignTo(Dog, FlySwim),
      `
      TraitError [conflict]: Dog cannot be both Can(Swim) and Cannot(Swim)
        here: <line>
        and:  <first>
        help: remove one of them, or assign the other side to a subclass
      `,
    );
  });

  rejects(
    'assign in place of assignTo',
    ({ Swim, Dog }) => assign(Dog, Swim),
    `
      TraitError [invalid-declaration]: @assign needs a trait, but got the class Dog
        help: write @assign(Can(Fly)) class Duck {}, or assignTo(Dog, …sides), or add @trait to Dog
    `,
  );

  test('a bare @assign shows the right form', () => {
    const error = errorOf(() => {
      // @ts-expect-error -- The compiler refuses it too.
      @assign
      class Fish {}
    });
    expect(error.help).toContain('write @assign(Can(Fly)) class Duck {}');
  });

  rejects(
    '@assign on a method',
    ({ Swim }) => {
      class Fish {
        // @ts-expect-error -- The compiler refuses it too.
        @assign(Swim) swim() {}
      }
    },
    `
    TraitError [invalid-declaration]: @assign cannot go on the instance method swim
      help: write @assign(Can(Fly)) class Duck {}
    `,
  );
  rejects(
    '@assign on a trait',
    ({ Fly, Swim }) => assign(Swim)(Fly),
    `
    TraitError [invalid-declaration]: @assign needs a type, but Fly is a trait
      help: give Fly a super-trait with @trait({ extends: […] })
    `,
  );
});
