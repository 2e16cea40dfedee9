import { assign, Cannot, examples, law, provided, required, Self, trait } from 'binary-traits';
import { disposeAll, expectRejection, rejects } from '../../../support/registry';

afterEach(disposeAll);

describe('@required, @provided and @law', () => {
  rejects(
    '@required on an instance member',
    () => {
      @trait
      abstract class Sing {
        // @ts-expect-error -- The compiler refuses it too.
        @required sing!: () => string;
      }
    },
    `
    TraitError [invalid-declaration]: @required cannot go on the instance field sing
      help: write @required static sing: (self: Self) => Result
    `,
  );
  rejects(
    '@provided on an instance method',
    () => {
      @trait
      abstract class Sing {
        // @ts-expect-error -- The compiler refuses it too.
        @provided sing() {}
      }
    },
    `
    TraitError [invalid-declaration]: @provided cannot go on the instance method sing
      help: write @provided static sing(self: Self) {…}
    `,
  );
  rejects(
    '@required on a class',
    () => required(class Sing {} as never),
    `
    TraitError [invalid-declaration]: @required cannot go on a class
      help: write @required static fly: (self: Self) => Result
    `,
  );
  rejects(
    '@required with a body',
    () => {
      @trait
      abstract class Sing {
        @required static sing(_self: Self) {}
      }
    },
    `
    TraitError [invalid-declaration]: Sing.sing is @required, but has a body
      help: mark it @provided, or write @required static sing: (self: Self) => Result
    `,
  );
  rejects(
    '@provided without a body',
    () => {
      @trait
      abstract class Sing {
        @provided static sing: (self: Self) => void;
      }
    },
    `
    TraitError [invalid-declaration]: Sing.sing is @provided, but has no body
      help: give it one, or mark it @required
    `,
  );
  rejects(
    'args without Self',
    () => required({ args: [Number] }),
    `
    TraitError [invalid-declaration]: the option args of @required has no Self
      help: write args: [Self, Number]
    `,
  );
  rejects(
    'a raw null for returns',
    () => required({ returns: null as never }),
    `
    TraitError [invalid-declaration]: the option returns of @required needs a value, but got null
      help: if it is imported, look for an import cycle; otherwise write returns: String
    `,
  );
  rejects(
    'a side that names its trait',
    ({ Fly }) => required({ side: Cannot(Fly) as never }),
    `
    TraitError [invalid-declaration]: the option side of @required is neither Can nor Cannot
      help: write side: Cannot, with no argument
    `,
  );
  rejects(
    'a contract that is declared twice',
    ({ Fly }) => provided(Fly, 'liftoff'),
    `
    TraitError [conflict]: Fly.liftoff is declared twice
      here: <line>
      and:  <liftoff>
      help: remove one
    `,
  );
  rejects(
    '@law on an instance method',
    () => {
      @trait
      abstract class Sing {
        // @ts-expect-error -- The compiler refuses it too.
        @law tuneful() {}
      }
    },
    `
    TraitError [invalid-declaration]: @law cannot go on the instance method tuneful
      help: write @law static tuneful(a: Self, b: Self): boolean {…}
    `,
  );
  rejects(
    'a law on a class that is given traits',
    ({ Swim }) => {
      @assign(Swim)
      class Fish {
        @law static wet(_self: Self) {
          return false;
        }
      }
    },
    `
    TraitError [invalid-declaration]: Fish.wet is a law, but Fish is no trait
      help: move it to a trait, or write @trait in place of @assign
    `,
  );

  test('calling a contract of a class that lacks @trait is rejected', () => {
    abstract class Sing {
      @required static sing: (self: Self) => string;
    }
    expectRejection(
      () => Sing.sing(1),
      `
      TraitError [invalid-declaration]: Sing.sing is a contract, but Sing is no trait
        help: add @trait to Sing
      `,
    );
  });
});

describe('@examples', () => {
  rejects(
    'a bare @examples',
    () => {
      // @ts-expect-error -- The compiler refuses it too.
      @examples
      class Point {}
    },
    `
      TraitError [invalid-declaration]: @examples needs arguments
        help: write @examples(() => [new Point(1, 2)]) class Point {}
    `,
  );
  rejects(
    'a list in place of a function',
    () => examples([1] as never),
    `
    TraitError [invalid-declaration]: @examples needs a function, but got an array
      help: write @examples(() => [new Point(1, 2)]) class Point {}
    `,
  );
  rejects(
    'a trait in place of a type',
    ({ Swim }) => examples(() => [])(Swim),
    `
    TraitError [invalid-declaration]: @examples needs a type, but Can(Swim) is a trait or a pattern
      help: pass a class, Null, Undefined or PlainObject
    `,
  );
});
