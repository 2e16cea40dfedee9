import { AllOf, ambiguities, Any, assertConforms, check, checkAll } from 'binary-traits';
import { dispatchTable, implement, registryOf, Self, setVerbose, traitfn } from 'binary-traits';
import { traitOf } from 'binary-traits';
import { birds } from '../../../support/birds';
import { disposeAll, expectRejection, rejects } from '../../../support/registry';

afterEach(disposeAll);

describe('traitfn', () => {
  const body = () => 'giggles';
  let tickle = traitfn('tickle');
  beforeEach(() => {
    tickle = traitfn('tickle');
  });

  rejects(
    'a function without a name',
    () => traitfn(undefined as never),
    `
    TraitError [invalid-declaration]: traitfn needs a name
      help: write traitfn('tickle')
    `,
  );
  rejects(
    'a pattern outside a list',
    ({ Duck }) => tickle.when(Duck as never, body),
    `
    TraitError [invalid-declaration]: tickle.when needs an array of patterns, but got a function
      help: write tickle.when([Can(Fly)], body)
    `,
  );
  rejects(
    'a raw undefined among the patterns',
    () => tickle.when([undefined as never], body),
    `
    TraitError [invalid-declaration]: tickle.when needs a pattern, but got undefined
      help: if it is imported, look for an import cycle, and import a standard trait such as Eq from binary-traits/std; otherwise pass a class, a trait, or a pattern such as Any, Null or Undefined
    `,
  );
  rejects(
    'an array among the patterns',
    () => tickle.when([['secret'] as never], body),
    `
    TraitError [invalid-declaration]: tickle.when needs a pattern, but got an array
      help: write AnyOf(a, b) for a choice, Array for any array, or Of(Array, P) for its items
    `,
  );
  rejects(
    'a predicate among the patterns',
    () => tickle.when([(() => true) as never], body),
    `
    TraitError [invalid-declaration]: tickle.when needs a pattern, but got a function that is no class
      help: wrap it: Where(test)
    `,
  );
  rejects(
    'Self among the patterns',
    () => tickle.when([Self as never], body),
    `
    TraitError [invalid-declaration]: tickle.when cannot take Self there
      help: use Self in a contract's args
    `,
  );
  rejects(
    'a result in place of a body',
    () => tickle.when([Any], 'giggles' as never),
    `
    TraitError [invalid-declaration]: tickle.when needs a body, but got a string
      help: write tickle.when([…], (value) => result)
    `,
  );
  rejects(
    'a body that an import cycle left undefined',
    () => tickle.when([Any], undefined as never),
    `
    TraitError [invalid-declaration]: tickle.when needs a body, but got undefined
      help: if it is imported, look for an import cycle; otherwise write tickle.when([…], (value) => result)
    `,
  );
  rejects(
    'an instance method under when',
    () => {
      class Methods {
        // @ts-expect-error -- The compiler refuses it too.
        @tickle.when([Any]) giggle() {}
      }
    },
    `
    TraitError [invalid-declaration]: @tickle.when cannot go on the instance method giggle
      help: write @tickle.when([…]) static method(…) {…}
    `,
  );
  rejects(
    '@implement in place of when',
    () => implement(tickle),
    `
    TraitError [invalid-declaration]: @implement needs a trait or a contract, but tickle is a trait function
      help: write @tickle.when([…]) static method(…) {…}
    `,
  );

  test('a second method with an equivalent signature is rejected, and the first stays', () => {
    const { Fly, Swim, FlySwim, Duck } = birds();
    tickle.when([FlySwim], body); // <first>
    expectRejection(
      () => tickle.when([AllOf(Fly, Swim)], () => 'second'),
      `
      TraitError [conflict]: tickle(AllOf(Can(Fly), Can(Swim))) repeats the method tickle(Can(FlySwim))
        here: <line>
        and:  <first>
        help: a call runs only one method: merge their bodies into one, or remove one of them
      `,
    );
    expect(tickle(new Duck())).toBe('giggles');
  });
});

describe('queries and reports', () => {
  rejects(
    'a list of unrelated types for a check',
    ({ Duck, Dog }) => assertConforms([Duck, Dog]),
    `
      TraitError [invalid-declaration]: assertConforms takes a list as the types of a relation, but [Duck, Dog] are in none
        help: call assertConforms on each type
    `,
  );
  rejects(
    'traitOf with a value',
    ({ Fly, Duck }) => traitOf(Fly, new Duck() as never),
    `
    TraitError [invalid-declaration]: traitOf needs a type, but got an object
      help: pass a class, Null, Undefined or PlainObject
    `,
  );
  rejects(
    'check of a trait',
    ({ Fly }) => check(Fly),
    `
    TraitError [invalid-declaration]: check needs a type, but Can(Fly) is a trait or a pattern
      help: pass a class, Null, Undefined or PlainObject
    `,
  );
  rejects(
    'check of an undefined import',
    () => check(undefined as never),
    `
    TraitError [invalid-declaration]: check needs a type, but got undefined
      help: if it is imported, look for an import cycle; otherwise pass a class, Null, Undefined or PlainObject
    `,
  );
  rejects(
    'checkAll with a list',
    ({ Duck }) => checkAll([Duck] as never),
    `
    TraitError [invalid-declaration]: checkAll needs an object of options, but got an array
      help: write checkAll({ types: … })
    `,
  );
  rejects(
    'a table of an ordinary function',
    () => dispatchTable(() => {}),
    `
    TraitError [invalid-declaration]: dispatchTable needs a trait function, but got a function
      help: pass what traitfn(name) returned, or a contract such as Fly.fly
    `,
  );
  rejects(
    'ambiguities of an undefined import',
    () => ambiguities(undefined),
    `
    TraitError [invalid-declaration]: ambiguities needs a trait function, but got undefined
      help: if it is imported, look for an import cycle; otherwise pass what traitfn(name) returned, or a contract such as Fly.fly
    `,
  );
  rejects(
    'a registry of no path',
    () => registryOf(undefined as never),
    `
    TraitError [invalid-declaration]: registryOf needs a path or URL, but got undefined
      help: if it is imported, look for an import cycle; otherwise pass nothing, for the calling module
    `,
  );
  rejects(
    'setVerbose with options only',
    () => setVerbose({} as never),
    `
    TraitError [invalid-declaration]: setVerbose needs a boolean, but got an object
      help: write setVerbose(true, options)
    `,
  );
});
