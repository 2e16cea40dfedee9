import { assign, assignTo, Cannot, hasTrait, mixin, provided, reify, trait } from 'binary-traits';
import { MEMBER_MISUSES } from '../../../lib/api/messages/members';
import { accepted, followHelp } from '../../support/help';
import { repositories } from '../../support/repositories';
import { newTrait } from '../../support/traits';

const { Repo, Audited, Walk, Sail } = repositories();

const running = (options = {}) =>
  trait(options)(
    class Run {
      run() {
        return true;
      }
    },
  );

function runningStatically(options = {}) {
  @trait(options)
  class Run {
    @provided static run(_self) {
      return true;
    }
  }
  return Run;
}

const hidden = () =>
  trait(
    class Hidden {
      #on = true;
      isOn() {
        return this.#on;
      }
    },
  );
const bound = () =>
  trait(
    class Bound {
      isOn = () => true;
    },
  );

followHelp(
  {
    'bad abstract members': [
      [
        "abstractMembers: ['all']",
        () => newTrait({ abstractMembers: [1] }),
        () => accepted(() => newTrait({ abstractMembers: ['all'] })),
      ],
    ],
    'abstract member with a body': [
      [
        'take it off the list',
        () => running({ abstractMembers: ['run'] }),
        () => accepted(() => running({ abstractMembers: [] })),
      ],
    ],
    'open trait with methods': [
      [
        '@provided static run(self: Self) {…}',
        () => running({ when: () => true }),
        () => runningStatically({ when: () => true }).run(1),
      ],
      [
        'write extends in place of with',
        ({ Fly, Swim }) => running({ with: [Fly, Swim] }),
        ({ Fly, Swim }) => new (mixin(Object, running({ extends: [Fly, Swim] })))().run(),
      ],
    ],
    'lacks members': [
      [
        'write class Dog extends mixin(Base, Walk)',
        ({ Dog }) => assignTo(Dog, Walk),
        () => hasTrait(new (class Dog extends mixin(Object, Walk) {})(), Walk),
      ],
      [
        'wrap each value with reify(Repo, { … })',
        () => assignTo(Set, Repo),
        () => reify(Repo, { all: () => [...new Set([true])] }).first(),
      ],
      [
        'make the members static: @provided static run',
        () => assignTo(Number, running()),
        () => {
          const Run = runningStatically();
          assignTo(Number, Run);
          return Run.run(1);
        },
      ],
    ],
    'opt out': [
      [
        'only to the subclasses that have it',
        () => mixin(mixin(Object, Walk), Cannot(Walk)),
        ({ Blank }) =>
          hasTrait(new (mixin(Blank, Walk))(), Walk) && accepted(() => mixin(Blank, Cannot(Walk))),
      ],
    ],
    'fields without mixin': [
      [
        'extends mixin(Base, Audited), with Object',
        ({ Blank }) => assign(Audited)(Blank),
        () => new (mixin(Object, Audited))().touch() === 1,
      ],
    ],
    'private member in trait': [
      [
        'put Hidden first: mixin(Hidden, …)',
        () => mixin(Walk, hidden()),
        () => new (mixin(hidden(), Walk))().isOn(),
      ],
    ],
    'field bound to the trait': [
      [
        'put Bound first',
        () => new (mixin(Walk, bound()))(),
        () => new (mixin(bound(), Walk))().isOn(),
      ],
      ['make it a method', () => reify(bound()), () => reify(running()).run()],
    ],
    'conflicting members': [
      [
        'define move in Blank, which can call Walk.prototype.move.call(this)',
        ({ Blank }) => assign(Walk, Sail)(Blank),
        () => {
          @assign(Walk, Sail)
          class Blank {
            move() {
              return Walk.prototype.move.call(this);
            }
          }
          return new Blank().move() === 'walks';
        },
      ],
    ],
    'members left out': [
      ['add all(…) {…}', () => reify(Repo), () => reify(Repo, { all: () => [true] }).first()],
    ],
    'member left blank': [
      [
        'get all() { return undefined; }',
        () => reify(Repo, { all: undefined }),
        () =>
          'all' in
          reify(Repo, {
            get all() {
              return undefined;
            },
          }),
      ],
    ],
    'class among traits': [
      [
        'write mixin(Map, …traits)',
        () => mixin(Walk, Map),
        () => new (mixin(Map, Walk))() instanceof Map,
      ],
    ],
    'instance as members': [
      [
        'forward to it',
        ({ Fly, Duck }) => reify(Fly, new Duck()),
        ({ Fly, Duck }) => !!Fly.fly(reify(Fly, { fly: (...args) => new Duck().fly(...args) }), 1),
      ],
    ],
    'negative object': [
      [
        'write reify(Walk, { … })',
        () => reify(Cannot(Walk)),
        () => reify(Walk, {}) instanceof Walk,
      ],
    ],
  },
  Object.keys(MEMBER_MISUSES),
);
