import { Any, AnyOf, Can, contentsOf, derive, dispatchTable, examplesFor } from 'binary-traits';
import { hasTrait, implement, mixin, Of, registryOf, reify } from 'binary-traits';
import { setCodeGeneration, setVerbose, trait, traitfn, traitsOf, Undefined } from 'binary-traits';
import { assignTo, variant, Where } from 'binary-traits';
import { ARGUMENT_HELP } from '../../../lib/api/messages/arguments';
import { accepted, followHelp } from '../../support/help';
import { newTrait } from '../../support/traits';

const yes = () => true;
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
      [
        "name it with variant('Circle', { kind: 'circle' })",
        ({ Swim }) => assignTo({ kind: 'circle' }, Swim),
        ({ Swim }) => {
          assignTo(variant('Circle', { kind: 'circle' }), Swim);
          return hasTrait({ kind: 'circle' }, Swim);
        },
      ],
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
  },
  Object.keys(ARGUMENT_HELP),
);
