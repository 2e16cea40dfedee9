import { AnyOf, implement, Not } from 'binary-traits';
import { birds } from '../../../support/birds';
import { errorOf } from '../../../support/messages';
import { disposeAll, expectRejection, rejects } from '../../../support/registry';

afterEach(disposeAll);

describe('@implement', () => {
  rejects(
    'a misspelt method',
    ({ Fly }) => {
      class Bat {
        // @ts-expect-error -- The compiler refuses it too.
        @implement(Fly) flu() {}
      }
    },
    `
    TraitError [invalid-declaration]: Can(Fly) has no contract named flu
      help: did you mean fly? (to keep the method's name, write @implement(Fly.contract))
    `,
  );
  rejects(
    'a method whose name is like no contract',
    ({ Fly }) => {
      class Bat {
        // @ts-expect-error -- The compiler refuses it too.
        @implement(Fly) flutter() {}
      }
    },
    `
    TraitError [invalid-declaration]: Can(Fly) has no contract named flutter
      help: use one of: fly, liftoff (to keep the method's name, write @implement(Fly.contract))
    `,
  );
  rejects(
    'a misspelt contract',
    ({ Fly }) => implement(Reflect.get(Fly, 'flu')),
    `
    TraitError [invalid-declaration]: @implement needs a trait or a contract, but got undefined
      help: if it is imported, look for an import cycle, and import a standard trait such as Eq from binary-traits/std; otherwise check the spelling of a contract such as Fly.fly, which needs @required or @provided
    `,
  );
  rejects(
    'a static method',
    ({ Fly }) => {
      class Bat {
        // @ts-expect-error -- The compiler refuses it too.
        @implement(Fly) static fly() {}
      }
    },
    `
    TraitError [invalid-declaration]: @implement cannot go on the static method fly
      help: write @implement(Fly.fly) fly(…) {…}
    `,
  );
  rejects(
    'a place on a class',
    ({ Fly }) => {
      // @ts-expect-error -- The compiler refuses it too.
      @implement(Fly)
      class Bat {}
    },
    `
    TraitError [invalid-declaration]: @implement cannot go on a class
      help: write @implement(Fly) fly(altitude: number) {…}
    `,
  );
  rejects(
    'a bare @implement',
    () => {
      class Bat {
        // @ts-expect-error -- The compiler refuses it too.
        @implement fly() {}
      }
    },
    `
    TraitError [invalid-declaration]: @implement needs arguments
      help: write @implement(Fly) fly(altitude: number) {…}
    `,
  );

  test('two methods of one class for one contract are a conflict', () => {
    const { Fly } = birds();
    const error = errorOf(() => {
      class Bat {
        @implement(Fly.fly) flap() {
          return 'flap';
        }
        @implement(Fly.fly) glide() {
          return 'glide';
        }
      }
    });
    expect(error.code).toBe('conflict');
    expect(new Set(error.locations).size).toBe(2);
  });
});

describe('implement from outside', () => {
  const fly = () => 'somehow';
  rejects(
    'a misspelt contract',
    ({ Fly, Dog }) => implement(Fly, Dog, { fly, liftof: fly } as never),
    `
    TraitError [invalid-declaration]: Can(Fly) has no contract named liftof
      help: did you mean liftoff?
    `,
  );
  rejects(
    'a function for a trait with no contracts',
    ({ Swim, Dog }) => implement(Swim, Dog, { fly } as never),
    `
    TraitError [invalid-declaration]: Can(Swim) has no contract named fly
      help: declare it in Swim: @required static fly: …
    `,
  );
  rejects(
    'an open contract',
    ({ Fly, Dog }) => implement(Fly, Dog, { liftoff: fly }),
    `
    TraitError [missing-implementation]: implement leaves Dog without Fly.fly (<fly>)
      help: add to its functions: fly(self, arg1): string { throw new Error('not implemented'); }
    `,
  );
  rejects(
    'a value in place of a function',
    ({ Fly, Dog }) => implement(Fly, Dog, { fly: 'high' as never }),
    `
    TraitError [invalid-declaration]: fly in implement(Can(Fly), Dog, …) needs a function, but got a string
      help: write fly(self) {…}
    `,
  );
  rejects(
    'a function in place of an object',
    ({ Fly, Dog }) => implement(Fly, Dog, fly as never),
    `
    TraitError [invalid-declaration]: implement(Can(Fly), Dog, …) needs an object of functions, but got a function
      help: write { name(self) {…} }
    `,
  );
  rejects(
    'a contract in place of its trait',
    ({ Fly, Dog }) => implement(Fly.fly as never, Dog, fly as never),
    `
    TraitError [invalid-declaration]: implement from outside needs a trait, but Fly.fly is a contract
      help: write implement(Fly, Type, { fly(self) {…} })
    `,
  );
  rejects(
    'a call without functions',
    ({ Fly, Dog }) => Reflect.apply(implement, null, [Fly, Dog]),
    `
    TraitError [invalid-declaration]: implement got no functions
      help: write implement(Can(Fly), Dog, { … })
    `,
  );
  rejects(
    'a second explicit implementation',
    ({ Fly, Duck }) => implement(Fly, Duck, { liftoff: fly, fly }),
    `
    TraitError [conflict]: Fly.fly is implemented twice for Duck
      here: <line>
      and:  <Duck fly>
      help: remove one of them
    `,
  );

  test('a second blanket for an equivalent pattern is rejected', () => {
    const { Fly } = birds();
    implement(Fly, AnyOf(Number, String), { fly }); // <first>
    expectRejection(
      () => implement(Fly, AnyOf(String, Number), { fly }),
      `
      TraitError [conflict]: Fly.fly is implemented twice for AnyOf(String, Number)
        here: <line>
        and:  <first>
        help: remove one of them
      `,
    );
  });

  test('a blanket that closes a cycle through a negation is rejected', () => {
    const { Fly, Swim } = birds();
    implement(Fly, Not(Swim), { fly }); // <first>
    expectRejection(
      () => implement(Swim, Fly, {}),
      `
      TraitError [conflict]: Swim would depend on its own negation
        here: <line>
        and:  <first>
        help: remove one of these, or assign the trait to the types directly
      `,
    );
  });
});
