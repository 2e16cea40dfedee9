import { Not, trait } from 'binary-traits';
import { disposeAll, rejects } from '../../../support/registry';

afterEach(disposeAll);

describe('@trait', () => {
  rejects(
    'a misspelt option',
    () => trait({ prefx: ['Is', 'Not'] } as never),
    `
    TraitError [invalid-declaration]: @trait has no option prefx
      help: did you mean prefix?
    `,
  );
  rejects(
    'an unknown option',
    () => trait({ colour: 'red' } as never),
    `
    TraitError [invalid-declaration]: @trait has no option colour
      help: use one of: prefix, purpose, with, extends, when, structural, arity, derive, otherwise, abstractMembers
    `,
  );
  rejects(
    'an option of the wrong type',
    () => trait({ purpose: 1 } as never),
    `
    TraitError [invalid-declaration]: the option purpose of @trait needs a string, but got a number
      help: write purpose: 'one line'
    `,
  );
  rejects(
    'a prefix of one word',
    () => trait({ prefix: ['Is'] } as never),
    `
    TraitError [invalid-declaration]: the option prefix of @trait needs two different words
      help: write prefix: ['Is', 'Not']
    `,
  );
  rejects(
    'a composite of one part',
    ({ Fly }) => trait({ with: [Fly] }),
    `
    TraitError [invalid-declaration]: the option with of @trait needs two or more parts (for one, use extends)
      help: write with: [Can(Fly), Can(Swim)]
    `,
  );
  rejects(
    'a part that is no trait',
    ({ Fly, Dog }) => trait({ with: [Fly, Dog] })(class Pet {}),
    `
    TraitError [invalid-declaration]: the option with of @trait needs a trait, but Dog is none
      help: declare one: @trait abstract class Dog {}
    `,
  );
  rejects(
    'a part that an import cycle left undefined',
    ({ Fly }) => trait({ with: [Fly, undefined as never] })(class Pet {}),
    `
    TraitError [invalid-declaration]: the option with of @trait needs a trait, but got undefined
      help: if it is imported, look for an import cycle, and import a standard trait such as Eq from binary-traits/std; otherwise pass a class declared with @trait
    `,
  );
  rejects(
    'a composite that nothing could have',
    ({ Fly }) => trait({ with: [Fly, Not(Fly)] })(class Paradox {}),
    `
    TraitError [conflict]: Paradox cannot be both Cannot(Fly) and Can(Fly)
      here: <line>
      and:  <line>
      help: remove one of them
    `,
  );
  rejects(
    'a list in place of options',
    ({ Fly, Swim }) => trait([Fly, Swim] as never),
    `
    TraitError [invalid-declaration]: @trait needs an object of options, but got an array
      help: write @trait({ prefix: … })
    `,
  );
  rejects(
    'a name in place of a class',
    () => trait('Fly' as never),
    `
    TraitError [invalid-declaration]: trait needs a class or options, but got a string
      help: write @trait abstract class Fly {}
    `,
  );
  rejects(
    'a second declaration',
    ({ Swim }) => trait(Swim),
    `
    TraitError [conflict]: Swim is declared a trait twice
      here: <line>
      and:  <Swim>
      help: remove one
    `,
  );
  rejects(
    'a class that has traits',
    ({ Duck }) => trait(Duck),
    `
    TraitError [invalid-declaration]: Duck cannot be a trait: it was assigned Can(Fly) at <Duck>
      help: for a sub-trait, write @trait({ extends: [Can(Fly)] }) in place of that
    `,
  );
  rejects(
    'a built-in class',
    () => trait(Map as never),
    `
    TraitError [invalid-declaration]: Map cannot be a trait: it is built in
      help: declare a class of your own, and call assignTo(Map, …) with it
    `,
  );
  rejects(
    'a frozen class',
    () => trait(Object.freeze(class Ice {})),
    `
    TraitError [invalid-declaration]: Ice cannot be a trait: it is frozen
      help: declare a class of your own, and call assignTo(Ice, …) with it
    `,
  );
  rejects(
    'a place on a method',
    () => {
      class Lark {
        // @ts-expect-error -- The compiler refuses it too.
        @trait sing() {}
      }
    },
    `
    TraitError [invalid-declaration]: @trait cannot go on the instance method sing
      help: write @trait abstract class Fly {}
    `,
  );
});
