import { AllOf, Any, assign, assignTo, Can, Cannot, ClassOf, implement, Null } from 'binary-traits';
import { Of, PlainObject, required, Self, traitfn } from 'binary-traits';
import { errorOf } from '../support/messages';
import { followHelp } from '../support/help';
import { disposeNewTraits, newTrait } from '../support/traits';

const yes = () => true;

/** A remedy for a call of a new trait's contract `run`. `mend` may return another value to call it on. */
function forRun(help: string, make, mend, declare = (_found) => newTrait({}, 'run')) {
  let Run;
  let value;
  return [
    help,
    (found) => (Run = declare(found)).run((value = make(found, Run))),
    (found) => Run.run(mend(Run, found, value) ?? value),
  ] as const;
}

const runner = (Run) =>
  new (assign(Run)(
    class {
      run() {
        return true;
      }
    },
  ))();
let fn;

followHelp({
  'a missing trait': [
    forRun(
      'a mixin that copies members: call assignTo(ItsClass, Can(Made))',
      ({ Dog }, Run) => {
        const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(runner(Run)));
        Object.defineProperties(Dog.prototype, members);
        return new Dog();
      },
      (Run, { Dog }) => assignTo(Dog, Can(Run)),
    ),
    forRun(
      'add @assign(Can(Made)) to Dog, and give it these methods: run',
      ({ Dog }) => new Dog(),
      (Run, { Dog }) => void (assign(Can(Run))(Dog).prototype.run = yes),
    ),
    forRun(
      'add @assign(Can(Made)) to Dog, or call assignTo(Dog, Can(Made))',
      ({ Dog }) => ((Dog.prototype.run = yes), new Dog()),
      (Run, { Dog }) => assignTo(Dog, Can(Run)),
    ),
    forRun(
      'call implement(Made, Null, { run(…) {…} })',
      () => null,
      (Run) => implement(Run, Null, { run: yes }),
    ),
    forRun(
      'call implement(Made, AbortController, { run(…) {…} })',
      () => new AbortController(),
      (Run) => implement(Run, AbortController, { run: yes }),
    ),
    forRun(
      'call implement(Made, Date, { run(…) {…}, stop(…) {…} })',
      () => new Date(),
      (Run) => implement(Run, Date, { run: yes, stop: yes }),
      () => newTrait({ extends: [newTrait({}, 'stop')] }, 'run'),
    ),
    forRun('use a class with @assign(Can(Made))', () => ({ run: yes }), runner),
    forRun(
      'for all of them call implement(Made, PlainObject, { run(…) {…} })',
      () => ({ run: yes }),
      (Run) => implement(Run, PlainObject, { run: (self) => self.run() }),
    ),
    forRun(
      'add @derive(Made) to Dog, or call implement(Made, Dog, { run(…) {…} })',
      ({ Dog }) => new Dog(),
      (Run, { Dog }) => implement(Run, Dog, { run: yes }),
      () => newTrait({ derive: () => ({ run: yes }) }, 'run'),
    ),
    forRun(
      'call implement(Made, ClassOf(Dog), { run(…) {…} })',
      ({ Dog }) => Dog,
      (Run, { Dog }) => implement(Run, ClassOf(Dog), { run: yes }),
    ),
    forRun(
      'give Made a rule or a blanket',
      () => (function* () {})(),
      (Run) => implement(Run, Any, { run: yes }),
    ),
    forRun(
      'give Dog these methods: run',
      ({ Dog }) => new Dog(),
      (Run) =>
        new (class {
          run() {
            return !!Run;
          }
        })(),
      () => newTrait({ structural: true }, 'run'),
    ),
    forRun(
      'make it an instance of one that has run',
      () => ({ run: yes }),
      () =>
        new (class {
          run() {
            return true;
          }
        })(),
      () => newTrait({ structural: true }, 'run'),
    ),
    forRun('change that to Can(Made)', ({ Dog }, Run) => new (assign(Cannot(Run))(Dog))(), runner),
    forRun(
      'it needs Can(Swim): add @assign(Can(Swim)) to Dog',
      ({ Dog, Fly }) => (implement(Fly, Dog, { fly: yes }), (Dog.prototype.run = yes), new Dog()),
      (_, { Dog, Swim }) => assignTo(Dog, Can(Swim)),
      ({ Fly, Swim }) => newTrait({ with: [Fly, Swim] }, 'run'),
    ),
    forRun(
      'it goes to Of(Array, Number)',
      (_, Run) => (implement(Run, Of(Array, Number), { run: yes }), ['']),
      () => [1],
    ),
    [
      'was disposed of with its module: import it again',
      () => {
        const Run = newTrait({}, 'run');
        disposeNewTraits();
        Run.run(1);
      },
      () => {
        const Run = newTrait({}, 'run');
        return Run.run(runner(Run));
      },
    ],
  ],
  'a missing implementation': [
    forRun(
      'add implement(Made, Date, { run(self): never /* signature unknown: see the contract */ {',
      (_, Run) => (assignTo(Date, Run), new Date()),
      (Run) => implement(Run, Date, { run: yes }),
    ),
    forRun(
      '}, stop(self): never',
      (_, Run) => (assignTo(URL, Run), new URL('a:b')),
      (Run) => implement(Run, URL, { run: yes, stop: yes }),
      () => newTrait({}, 'run', 'stop'),
    ),
    forRun(
      'add @implement(Made) run()',
      ({ Dog }, Run) => new (assign(Run)(Dog))(),
      (Run, { Dog }) => void implement(Run)(Object.assign(Dog.prototype, { run: yes }), 'run'),
    ),
    [
      'add meet(…) {…} to its functions',
      ({ Pair }) => {
        required(Pair, 'meet');
        implement(Pair, [Any, Any], {});
      },
      ({ Pair }) => {
        implement(Pair, [Any, Any], { meet: yes });
        return Pair.meet(1, 2);
      },
    ],
  ],
  'no method': [
    [
      'add f.when([Dog, String], …)',
      ({ Dog }) => (fn = traitfn('f'))(new Dog(), ''),
      ({ Dog }) => fn.when([Dog, String], yes)(new Dog(), ''),
    ],
    [
      'or assign Can(Swim) to Dog',
      ({ Dog, Swim }) => (fn = traitfn('f').when([Swim], yes))(new Dog()),
      ({ Dog, Swim }) => fn(new (assign(Swim)(Dog))()),
    ],
    [
      'argument 2 must be of the implementing type, Date',
      () => {
        required({ args: [Self, Self] })((fn = newTrait()), 'near');
        implement(fn, Date, { near: yes });
        fn.near(new Date(), 1);
      },
      () => fn.near(new Date(), new Date()),
    ],
  ],
  'a tie': [
    [
      'add f.when([Date, Map], …)',
      () =>
        (fn = traitfn('f').when([Date, Any], String).when([Any, Map], String))(
          new Date(),
          new Map(),
        ),
      () => fn.when([Date, Map], yes)(new Date(), new Map()),
    ],
    forRun(
      'add implement(Made, AllOf(Can(Fly), Can(Swim)), { run(…) {…} })',
      ({ Fly, Swim, Duck }, Run) => (
        implement(Run, Fly, { run: String }),
        implement(Run, Swim, { run: String }),
        new Duck()
      ),
      (Run, { Fly, Swim }) => implement(Run, AllOf(Can(Fly), Can(Swim)), { run: yes }),
    ),
  ],
});

test('no help gives a trait to every literal for the sake of one', () => {
  const literal = traitfn('literal').when([newTrait()], yes);
  expect(errorOf(() => literal({})).help).toBe('add literal.when([PlainObject], …)');
});

test('a conflict says that a module was loaded twice only where its two places are one', () => {
  const twice = traitfn('twice');
  const load = () => twice.when([Date], yes);
  load();
  expect(errorOf(load).message).toContain('its module was loaded twice');
  expect(errorOf(() => twice.when([Date], yes)).message).not.toContain('loaded twice');
});
