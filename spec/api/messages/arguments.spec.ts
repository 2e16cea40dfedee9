import {
  AllOf,
  ambiguities,
  Any,
  AnyOf,
  assertConforms,
  assign,
  assignTo,
  Can,
} from 'binary-traits';
import { check, contentsOf, derive, dispatchTable, examplesFor, hasTrait } from 'binary-traits';
import {
  implement,
  law,
  mixin,
  Not,
  Null,
  Of,
  registryOf,
  reify,
  required,
  Rest,
} from 'binary-traits';
import {
  setCodeGeneration,
  setVerbose,
  trait,
  traitfn,
  traitOf,
  traitsOf,
  Undefined,
  variant,
  Where,
} from 'binary-traits';
import { CORE_HELP, PAST_LIMIT } from '../../../lib/api/messages/arguments';
import { accepted, followHelp } from '../../support/help';
import { many, newTrait, pigeonholes } from '../../support/traits';

const yes = () => true;
const nest = (count, wrap, start) => many(count, yes).reduce(wrap, start);
const usingTools = (use) => derive(newTrait({ derive: (_, tools) => (use(tools), {}) }))(class {});

followHelp(
  {
    'import cycle': [
      [
        'otherwise pass a class, a trait, or a pattern such as Any, Null or Undefined',
        () => hasTrait(1, undefined),
        () => hasTrait(undefined, Undefined),
      ],
      [
        'import a standard trait such as Eq from binary-traits/std',
        ({ Blank }) => derive(jest.requireActual('binary-traits').Eq)(Blank),
        ({ Blank }) => accepted(() => derive(jest.requireActual('binary-traits/std').Eq)(Blank)),
      ],
    ],
    pattern: [['pass a class', () => hasTrait(1, new Date()), () => hasTrait(new Date(), Date)]],
    'array as pattern': [
      ['AnyOf(a, b) for a choice', () => hasTrait(1, [1, 2]), () => hasTrait(1, AnyOf(1, 2))],
      ['Of(Array, P)', () => hasTrait([1], [Number]), () => hasTrait([1], Of(Array, Number))],
    ],
    trait: [['declared with @trait', () => Can('Fly'), ({ Fly }) => Can(Fly).positive]],
    type: [
      ['pass a class', ({ Duck }) => traitsOf(new Duck()), ({ Duck }) => traitsOf(Duck).length > 0],
    ],
    base: [
      [
        'mixin(Object, Fly) for no base',
        ({ Fly }) => mixin({}, Fly),
        ({ Fly }) => hasTrait(new (mixin(Object, Fly))(), Fly),
      ],
    ],
    reify: [
      [
        'reify(Trait, { name() {…} })',
        ({ Fly }) => reify(Fly, yes),
        ({ Fly }) => Fly.fly(reify(Fly, { fly: yes })),
      ],
    ],
    test: [['write Where((value) => true)', () => Where('even'), () => hasTrait(1, Where(yes))]],
    'test positions': [
      [
        'write .on(0, 1)',
        () => Where(yes).on(),
        () => traitfn('f').when([Any, Any], Where(yes).on(0, 1), yes)(1, 2),
      ],
    ],
    'async test': [
      [
        'test for that in the method',
        () =>
          hasTrait(
            1,
            Where(async () => true),
          ),
        () => traitfn('f').when([Any], yes)(1),
      ],
    ],
    'disagreeing variants': [
      [
        'a variant whose record has the keys of both',
        ({ Swim }) => {
          assignTo(variant('A', { a: 1 }), Swim);
          assignTo(variant('B', { b: 1 }), Not(Swim));
          hasTrait({ a: 1, b: 1 }, Swim);
        },
        ({ Swim }) => {
          assignTo(variant('AB', { a: 1, b: 1 }), Swim);
          return hasTrait({ a: 1, b: 1 }, Swim);
        },
      ],
    ],
    callable: [
      [
        'a contract such as Fly.fly',
        ({ Fly }) => dispatchTable(Fly),
        ({ Fly }) => dispatchTable(Fly.fly).includes('Duck'),
      ],
    ],
    contract: [
      [
        'check the spelling',
        ({ Fly }) => implement(Fly.flyy),
        ({ Fly }) => accepted(() => implement(Fly.fly)),
      ],
    ],
    decorator: [
      [
        '@trait abstract class Fly {}',
        () => trait('Fly'),
        ({ Blank }) => Can(trait(Blank)).positive,
      ],
    ],
    options: [
      [
        '@trait({ prefix: … })',
        () => trait([]),
        () => accepted(() => newTrait({ prefix: ['Is', 'Not'] })),
      ],
    ],
    option: [
      [
        "purpose: 'one line'",
        () => trait({ purpose: 1 }),
        () => accepted(() => newTrait({ purpose: 'one line' })),
      ],
    ],
    body: [
      [
        'fly(self) {…}',
        ({ Fly }) => implement(Fly, Date, { fly: 'up' }),
        ({ Fly }) => accepted(() => implement(Fly, Date, { fly(_self) {} })),
      ],
    ],
    bodies: [
      [
        '{ name(self) {…} }',
        ({ Fly }) => implement(Fly, Date, yes),
        ({ Fly }) => accepted(() => implement(Fly, Date, { fly(_self) {} })),
      ],
    ],
    method: [
      [
        '(value) => result',
        () => traitfn('f').when([Any], 'up'),
        () => traitfn('f').when([Any], yes)(1),
      ],
    ],
    patterns: [
      [
        'f.when([Can(Fly)], body)',
        ({ Fly }) => traitfn('f').when(Can(Fly), yes),
        ({ Fly, Duck }) => traitfn('f').when([Can(Fly)], yes)(new Duck()),
      ],
    ],
    positions: [
      [
        '.on(0, 1)',
        ({ Pair }) => Can(Pair).on(0),
        ({ Pair }) => accepted(() => Can(Pair).on(0, 1)),
      ],
    ],
    examplesFor: [
      [
        'examplesFor(Date, () => […])',
        () => examplesFor(Date, [new Date()]),
        () => accepted(() => examplesFor(Date, () => [new Date()])),
      ],
    ],
    contentsOf: [
      [
        '(box) => [box.value]',
        ({ Dog }) => contentsOf(Dog, 'value'),
        ({ Dog }) => accepted(() => contentsOf(Dog, (box) => [box.value])),
      ],
    ],
    registryOf: [['pass nothing', () => registryOf(1), () => registryOf().file === __filename]],
    setCodeGeneration: [
      [
        'pass true or false',
        () => setCodeGeneration('on'),
        () => accepted(() => setCodeGeneration(SPEC_MODE !== 'no-codegen')),
      ],
    ],
    setVerbose: [
      [
        'setVerbose(true, options)',
        () => setVerbose({ write: yes }),
        () => accepted(() => [true, false].map((on) => setVerbose(on, { write: yes }))),
      ],
    ],
    vet: [
      [
        '(type) => {…}',
        () => usingTools(({ vet }) => vet(true)),
        () => accepted(() => usingTools(({ vet }) => vet(yes))),
      ],
    ],
    note: [
      [
        '(example) => [{',
        () => usingTools(({ note }) => note([])),
        () => accepted(() => usingTools(({ note }) => note(() => []))),
      ],
    ],
    resolve: [
      [
        'one like Eq.equals',
        ({ Fly }) => derive.resolve(Fly, 1),
        ({ Fly, Duck }) => derive.resolve(Fly.fly, new Duck()).hasTrait,
      ],
    ],
    cache: [
      [
        '{ forget() {…} }',
        () => derive.forgetOnChange(new Map()),
        () => accepted(() => derive.forgetOnChange({ forget() {} })),
      ],
    ],
    track: [
      [
        'derive.track(cache, () => …)',
        () => derive.track({ forget() {} }, 1),
        () => derive.track({ forget() {} }, yes),
      ],
    ],
    'no trait': [
      [
        'add @trait to Blank',
        ({ Blank }) => {
          required(Blank, 'run');
          Blank.run(1);
        },
        ({ Blank }) => {
          implement(trait(Blank), Number, { run: yes });
          return Blank.run(1);
        },
      ],
    ],
    'circular rule': [
      [
        'only about other traits',
        () => {
          const Odd = newTrait({ when: (type) => traitsOf(type).length > 0 });
          hasTrait(1, Odd);
        },
        ({ Swim, Duck }) =>
          hasTrait(new Duck(), newTrait({ when: (type) => traitOf(Swim, type).positive })),
      ],
    ],
    'failed rule': [
      [
        'Null, Undefined and PlainObject included',
        () => hasTrait(null, newTrait({ when: (type) => type.name.length > 0 })),
        () => hasTrait(null, newTrait({ when: (type) => type === Null || type.name.length > 0 })),
      ],
    ],
    'async rule': [
      [
        'return true or false',
        () => hasTrait(1, newTrait({ when: async () => true })),
        () => hasTrait(1, newTrait({ when: yes })),
      ],
    ],
    contents: [
      [
        'contentsOf(Dog, (container) => [container.value])',
        ({ Dog }) => hasTrait(new Dog(), Of(Dog, Number)),
        ({ Dog }) => {
          contentsOf(Dog, (container) => [container.value]);
          return hasTrait(new Dog(), Of(Dog, Undefined));
        },
      ],
    ],
    stubs: [
      [
        'add @implement(Fly) fly(arg1: number): string {',
        ({ Fly, Dog }) => assertConforms(assign(Fly)(Dog)),
        ({ Fly }) => {
          @assign(Fly)
          class Dog {
            @implement(Fly) fly(_arg1: number): string {
              throw new Error('not implemented');
            }
          }
          return assertConforms(Dog).ok;
        },
      ],
    ],
  },
  Object.keys(CORE_HELP).filter((topic) => topic !== 'limit'),
);

function named(pattern) {
  const Named = newTrait();
  implement(Named, pattern, {});
  return Named;
}

function checkWithExamples(count: number): boolean {
  @trait
  abstract class Wide {
    @law static holds(_a, _b, _c, _d) {
      return true;
    }
  }
  class Item {}
  assignTo(Item, Wide);
  examplesFor(Item, () => many(count, () => new Item()));
  return check(Item).ok;
}

function withMethodsOnTraits(count: number) {
  return nest(count, (fn) => fn.when([newTrait()], yes), traitfn('f'));
}

function chainOfBlankets() {
  const last = newTrait();
  assignTo(Date, last);
  return nest(300, named, last);
}

const endless = () => new Proxy({}, { getPrototypeOf: endless });

describe('past a limit', () => {
  followHelp(
    {
      'levels of nested patterns, composites or super-traits': [
        [
          'flatten the nesting',
          () => nest(101, (inner) => AllOf(inner, Object), Array),
          () => hasTrait([], AllOf(Array, ...many(101, () => Object))),
        ],
      ],
      'parts in one pattern': [
        [
          'a trait of their own',
          () => nest(20, (inner) => AnyOf(inner, inner), Array),
          () =>
            hasTrait(
              [],
              nest(20, (inner) => named(AnyOf(inner, inner)), Array),
            ),
        ],
      ],
      'arguments dispatched on': [
        [
          'use Rest',
          () =>
            traitfn('f').when(
              many(33, () => Number),
              yes,
            ),
          () => traitfn('f').when([Rest(Number)], yes)(...many(33, Number)),
        ],
      ],
      'prototypes in one chain': [
        [
          'a proxy that invents them',
          () => hasTrait(endless(), Date),
          () => hasTrait(new Proxy({}, {}), Object),
        ],
      ],
      'nested steps through traits, rules and contents': [
        [
          'assign the trait directly',
          () => hasTrait(new Date(), chainOfBlankets()),
          () => {
            const Far = chainOfBlankets();
            assignTo(Date, Far);
            return hasTrait(new Date(), Far);
          },
        ],
      ],
      'steps to compare two signatures': [
        [
          'a trait of their own',
          () =>
            traitfn('f')
              .when([pigeonholes(9)], String)
              .when([AnyOf(Date, Map)], yes),
          () =>
            traitfn('f')
              .when([named(pigeonholes(9))], String)
              .when(
                [AnyOf(Date, Map)],
                yes,
              )(new Date()),
        ],
      ],
      'combinations of examples for one law': [
        ['fewer examples', () => checkWithExamples(32), () => checkWithExamples(3)],
      ],
      'steps to search one function for ties': [
        [
          'split the function',
          () => ambiguities(withMethodsOnTraits(400)),
          () => ambiguities(withMethodsOnTraits(10)).length > 0,
        ],
      ],
    },
    Object.keys(PAST_LIMIT),
  );
});
