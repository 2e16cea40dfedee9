import { AllOf, Any, assign, assignTo, Can, Cannot, check, contentsOf } from 'binary-traits';
import { derive, field, hasTrait, implement, law, Not, Of, provided } from 'binary-traits';
import { required, Rest, Self, trait, traitfn, traitOf } from 'binary-traits';
import { API_MESSAGES } from '../../../lib/api/messages';
import { ARGUMENT_HELP } from '../../../lib/api/messages/arguments';
import { MEMBER_MISUSES } from '../../../lib/api/messages/members';
import { VALUE_MISUSES } from '../../../lib/api/messages/values';
import { accepted, followHelp } from '../../support/help';
import { disposeNewTraits, newTrait } from '../../support/traits';

const yes = () => true;
const derivable = () => newTrait({ derive: () => ({}) });
const has = (Class, side) => hasTrait(new Class(), side);

function takesOptions(options: object): boolean {
  return accepted(() => newTrait(options));
}

followHelp(
  {
    'misplaced decorator': [
      [
        '@field on an instance field',
        ({ Blank }) => field(Blank, 'x'),
        ({ Blank }) => accepted(() => field(Blank.prototype, 'x')),
      ],
      [
        '@law static symmetric(a: Self, b: Self): boolean {…}',
        ({ Blank }) => law(Blank, 'x'),
        () =>
          accepted(() => {
            class Eq {
              @law static symmetric() {
                return true;
              }
            }
          }),
      ],
    ],
    'not static': [
      [
        '@required static run',
        ({ Blank }) => required(Blank.prototype, 'run'),
        ({ Blank }) => accepted(() => required(Blank, 'run')),
      ],
    ],
    'misplaced implementation': [
      [
        '@implement(Fly.fly) fly(…) {…}',
        ({ Fly }) => {
          class Kite {
            @implement(Fly) static fly() {}
          }
        },
        ({ Fly }) => {
          @assign(Fly)
          class Kite {
            @implement(Fly.fly) fly() {
              return true;
            }
          }
          return Fly.fly(new Kite());
        },
      ],
    ],
    'no arguments': [
      [
        '@assign(Can(Fly)) class',
        () => assign(),
        ({ Fly, Blank }) => has(assign(Can(Fly))(Blank), Fly),
      ],
    ],
    'late options': [
      [
        'trait(options)(Class)',
        ({ Blank }) => trait(Blank, { arity: 2 }),
        ({ Blank }) => accepted(() => trait({ arity: 2 })(Blank)),
      ],
    ],
    'unknown option': [
      ['did you mean purpose?', () => trait({ purpos: '' }), () => takesOptions({ purpose: '' })],
    ],
    'no metadata': [
      [
        'or legacy decorators',
        () => field(undefined, { kind: 'field', name: 'x', static: false }),
        ({ Blank }) => accepted(() => field(Blank.prototype, 'x', undefined)),
      ],
    ],
    'draft decorators': [
      [
        '"experimentalDecorators": true',
        () => trait({ [Symbol.toStringTag]: 'Descriptor', kind: 'class', elements: [] }),
        ({ Blank }) => accepted(() => trait(Blank)),
      ],
    ],
    'frozen class': [
      [
        'freeze it afterwards',
        ({ Blank }) => required(Object.freeze(Blank), 'run'),
        () => hasTrait(1, Not(Object.freeze(newTrait({}, 'run')))),
      ],
    ],

    'misplaced Rest': [
      [
        'put Rest last',
        () => traitfn('f').when([Rest(Number), String], yes),
        () => traitfn('f').when([String, Rest(Number)], yes)('', 1),
      ],
    ],
    'misplaced Self': [
      [
        "in a contract's args",
        () => traitfn('f').when([Self], yes),
        ({ Blank }) => accepted(() => required({ args: [Self] })(Blank, 'f')),
      ],
    ],
    'misplaced relation': [
      [
        'put it after the list',
        ({ Pair }) => traitfn('f').when([Pair], yes),
        ({ Pair }) => {
          assignTo([Number, Number], Pair);
          return traitfn('f').when([Any, Any], Can(Pair).on(0, 1), yes)(1, 2);
        },
      ],
    ],
    'empty formula': [['AllOf(A, B)', () => AllOf(), () => hasTrait([], AllOf(Array, Object))]],
    'not a trait': [
      [
        '@trait abstract class Blank',
        ({ Blank }) => Can(Blank),
        ({ Blank }) => Can(trait(Blank)).positive,
      ],
    ],
    'not a type': [['pass a class', ({ Fly }) => check(Fly), ({ Duck }) => check(Duck).ok]],
    'wrong arity': [
      [
        'assignTo([T1, T2], Made)',
        ({ Pair }) => assignTo(Date, Pair),
        ({ Pair }) => {
          assignTo([Date, Map], Pair);
          return traitOf(Pair, Date, Map).positive;
        },
      ],
      [
        'give it one',
        ({ Swim }) => assignTo([Date, Map], Swim),
        ({ Swim }) => {
          assignTo(Date, Swim);
          return has(Date, Swim);
        },
      ],
    ],

    'bad prefix': [
      [
        "prefix: ['Is', 'Not']",
        () => trait({ prefix: ['Is'] }),
        () => takesOptions({ prefix: ['Is', 'Not'] }),
      ],
    ],
    'too few parts': [
      [
        'with: [Can(Fly), Can(Swim)]',
        ({ Fly }) => trait({ with: [Fly] }),
        ({ Fly, Swim, Duck }) => has(Duck, newTrait({ with: [Can(Fly), Can(Swim)] })),
      ],
    ],
    'bad arity': [['arity: 2', () => trait({ arity: 0 }), () => takesOptions({ arity: 2 })]],
    'misplaced otherwise': [
      ['remove it', () => newTrait({ arity: 2, otherwise: yes }), () => takesOptions({ arity: 2 })],
    ],
    'part of another arity': [
      [
        'with .on(…)',
        ({ Fly }) => newTrait({ arity: 2, extends: [Fly] }),
        ({ Fly }) => takesOptions({ arity: 2, extends: [Can(Fly).on(1)] }),
      ],
    ],
    'trait declared twice': [
      ['remove one', ({ Swim }) => trait(Swim), ({ Swim, Duck }) => has(Duck, Swim)],
    ],
    'assigned class as trait': [
      [
        '@trait({ extends: [Can(Swim)] })',
        ({ Swim, Blank }) => trait(assign(Swim)(Blank)),
        ({ Swim, Dog }) => has(assign(newTrait({ extends: [Can(Swim)] }))(Dog), Swim),
      ],
    ],
    'fixed class as trait': [
      [
        'call assignTo(Date, …)',
        () => trait(Date),
        () => {
          const Own = newTrait();
          assignTo(Date, Own);
          return has(Date, Own);
        },
      ],
    ],
    'used class as trait': [
      [
        "after the trait's",
        ({ Blank }) => {
          traitfn('f').when([Blank], yes);
          trait(Blank);
        },
        ({ Dog }) => {
          const Early = newTrait();
          return traitfn('f').when([Early], yes)(new (assign(Early)(Dog))());
        },
      ],
    ],
    'member declared twice': [
      [
        'remove one',
        ({ Fly }) => provided(Fly, 'liftoff'),
        ({ Fly, Duck }) => Fly.liftoff(new Duck()).includes('10'),
      ],
    ],
    'bad side': [
      [
        'side: Cannot',
        ({ Fly }) => required({ side: Cannot(Fly) }),
        ({ Blank }) => accepted(() => required({ side: Cannot })(Blank, 'f')),
      ],
    ],
    'no Self': [
      [
        'args: [Self, Number]',
        () => required({ args: [Number] }),
        ({ Blank }) => accepted(() => required({ args: [Self, Number] })(Blank, 'f')),
      ],
    ],
    'wrong count of Self': [
      [
        'one Self for each',
        ({ Pair }) => required({ args: [Self] })(Pair, 'f'),
        ({ Pair }) => accepted(() => required({ args: [Self, Self] })(Pair, 'f')),
      ],
    ],
    'no body': [
      [
        'mark it @required',
        ({ Blank }) => provided(Blank, 'f'),
        ({ Blank }) => accepted(() => required(Blank, 'f')),
      ],
    ],
    'needless body': [
      [
        'mark it @provided',
        ({ Blank }) => required(Object.assign(Blank, { f() {} }), 'f'),
        ({ Blank }) => accepted(() => provided(Blank, 'f')),
      ],
    ],
    'law with options': [
      [
        '@law static',
        () => law({ runs: 1 }),
        ({ Blank }) => accepted(() => law(Object.assign(Blank, { holds: yes }), 'holds')),
      ],
    ],

    'nothing to assign': [
      [
        'such as Can(Fly)',
        ({ Dog }) => assignTo(Dog),
        ({ Dog, Fly }) => {
          assignTo(Dog, Can(Fly));
          return has(Dog, Fly);
        },
      ],
    ],
    'class as side': [
      [
        'add @trait to Blank',
        ({ Blank }) => assign(Blank),
        ({ Blank, Dog }) => has(assign(trait(Blank))(Dog), Blank),
      ],
    ],
    'pattern as type': [
      [
        'implement(Trait, Can(Fly), {})',
        ({ Fly }) => assignTo(Fly, newTrait()),
        ({ Fly, Duck }) => {
          const Light = newTrait();
          implement(Light, Can(Fly), {});
          return has(Duck, Light);
        },
      ],
    ],
    'trait as type': [
      [
        '@trait({ extends: […] })',
        ({ Fly, Swim }) => assign(Swim)(Fly),
        ({ Swim, Dog }) => has(assign(newTrait({ extends: [Swim] }))(Dog), Swim),
      ],
    ],
    'member outside trait': [
      [
        'write @trait in place of @assign',
        ({ Blank, Swim }) => {
          required(Blank, 'f');
          assign(Swim)(Blank);
        },
        ({ Blank }) => accepted(() => trait(Blank)),
      ],
    ],
    'abstract non-class': [
      [
        'assignTo(Base, { abstract: true })',
        () => assignTo(Of(Array, Any), { abstract: true }),
        ({ Dog }) => {
          assignTo(Dog, { abstract: true });
          return check(Dog).abstract;
        },
      ],
    ],
    'disposed trait': [
      [
        'import it again',
        ({ Dog }) => {
          const Stale = newTrait();
          disposeNewTraits();
          assignTo(Dog, Stale);
        },
        ({ Dog }) => {
          const Fresh = newTrait();
          return has(assign(Fresh)(Dog), Fresh);
        },
      ],
    ],
    'negated composite': [
      [
        'such as Cannot(Fly)',
        ({ Dog, FlySwim }) => assignTo(Dog, Cannot(FlySwim)),
        ({ Dog, Fly, FlySwim }) => has(assign(Cannot(Fly))(Dog), Cannot(FlySwim)),
      ],
    ],
    'both sides': [
      [
        'to a subclass',
        ({ Duck, Swim }) => assignTo(Duck, Cannot(Swim)),
        ({ Duck, Swim }) => has(assign(Cannot(Swim))(class extends Duck {}), Cannot(Swim)),
      ],
    ],
    'crossing sides': [
      [
        'assignTo([Date, Map], …)',
        ({ Pair }) => {
          assignTo([Date, Object], Pair);
          assignTo([Object, Map], Cannot(Pair));
        },
        ({ Pair }) => {
          assignTo([Date, Map], Cannot(Pair));
          return accepted(() => assignTo([Object, Map], Cannot(Pair)));
        },
      ],
    ],
    'not derivable': [
      [
        'use @assign(Can(Swim))',
        ({ Swim }) => derive(Swim),
        ({ Swim, Dog }) => has(assign(Can(Swim))(Dog), Swim),
      ],
      [
        '@trait({ derive:',
        ({ Swim }) => derive(Swim),
        ({ Dog }) => {
          const Made = derivable();
          return has(derive(Made)(Dog), Made);
        },
      ],
    ],
    'bad only': [
      [
        "only: ['id']",
        () => derive(derivable(), { only: [] }),
        ({ Dog }) => accepted(() => derive(derivable(), { only: ['id'] })(Dog)),
      ],
    ],
    'contents declared twice': [
      [
        'remove one',
        ({ Dog }) => {
          contentsOf(Dog, () => [1]);
          contentsOf(Dog, () => ['']);
        },
        ({ Dog }) => has(Dog, Of(Dog, Number)),
      ],
    ],

    'function as contract': [
      [
        '@f.when([…]) static method',
        () => implement(traitfn('f')),
        () => {
          const f = traitfn('f');
          class Methods {
            @f.when([Number]) static method() {
              return true;
            }
          }
          return f(1);
        },
      ],
    ],
    'contract as trait': [
      [
        'implement(Fly, Type, { fly(self) {…} })',
        ({ Fly }) => implement(Fly.fly, Date, yes),
        ({ Fly }) => {
          implement(Fly, Date, { fly: yes });
          return Fly.fly(new Date());
        },
      ],
    ],
    'no functions': [
      [
        'implement(Can(Fly), Date, { … })',
        ({ Fly }) => implement(Fly, Date),
        ({ Fly }) => {
          implement(Can(Fly), Date, { fly: yes });
          return Fly.fly(new Date());
        },
      ],
    ],
    'unknown member': [
      [
        'define soar first',
        ({ Fly, Dog }) => implement(Fly.fly)(Dog.prototype, 'soar'),
        ({ Fly, Dog }) => {
          Dog.prototype.soar = yes;
          implement(Fly.fly)(Dog.prototype, 'soar');
          return Fly.fly(new (assign(Fly)(Dog))());
        },
      ],
    ],
    'unknown contract': [
      [
        'did you mean fly?',
        ({ Fly }) => implement(Fly, Date, { flyy: yes }),
        ({ Fly }) => accepted(() => implement(Fly, Date, { fly: yes })),
      ],
      [
        '@required static dive',
        ({ Swim }) => implement(Swim, Date, { dive: yes }),
        ({ Swim }) => {
          required(Swim, 'dive');
          implement(Swim, Date, { dive: yes });
          return Swim.dive(new Date());
        },
      ],
    ],
    'implemented twice': [
      [
        'remove one of them',
        ({ Fly, Duck }) => implement(Fly, Duck, { fly: yes }),
        ({ Fly, Duck }) => Fly.fly(new Duck(), 1).includes('flapping'),
      ],
    ],
    'negative blanket': [
      [
        'assignTo(Type, Cannot(Swim))',
        ({ Swim }) => implement(Cannot(Swim), Any, {}),
        ({ Swim, Duck }) => {
          class Decoy extends Duck {}
          assignTo(Decoy, Cannot(Swim));
          return !has(Decoy, Swim);
        },
      ],
    ],

    'nameless function': [
      ["traitfn('tickle')", () => traitfn(), () => traitfn('tickle').name === 'tickle'],
    ],
    'not a guard': [
      [
        'move it into the list',
        () => traitfn('f').when([Number], String, yes),
        () => traitfn('f').when([Number, String], yes)(1, ''),
      ],
    ],
    'guard past the list': [
      [
        'Any will do',
        ({ Pair }) => traitfn('f').when([Any], Cannot(Pair).on(0, 1), yes),
        ({ Pair }) => traitfn('f').when([Any, Any], Cannot(Pair).on(0, 1), yes)(1, 2),
      ],
    ],
    'repeated method': [
      [
        'merge their bodies into one',
        () => traitfn('f').when([Object], String).when([Object], yes),
        () => traitfn('f').when([Object], (value) => String(value) && yes())(new Date()),
      ],
    ],
  },
  Object.keys(API_MESSAGES).filter(
    (topic) => !(topic in { ...ARGUMENT_HELP, ...MEMBER_MISUSES, ...VALUE_MISUSES }),
  ),
);
