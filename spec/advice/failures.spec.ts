import { Any, assertConforms, assign, assignTo, Can, Cannot, check } from 'binary-traits';
import { hasTrait, implement, Not, Null, required, Self, trait, traitfn } from 'binary-traits';
import { birds } from '../support/birds';
import { expectText, errorOf, labelled } from '../support/messages';
import { disposeAll } from '../support/registry';

afterEach(disposeAll);

test('an error is an Error whose stack starts with its code', () => {
  const error = errorOf(() => traitfn('tickle')());
  expect(error).toBeInstanceOf(Error);
  expect(error.name).toBe('TraitError');
  expect(error.stack).toMatch(/^TraitError \[no-method\]: no method of tickle matches \(\)/);
});

test('the stack of a failed call starts at the caller, however warm the function is', () => {
  const { Fly, Duck } = birds();
  const area = traitfn('area').when([{ kind: 'dot' }], () => 0);
  const tie = traitfn('tie')
    .when([Number, Any], () => 1)
    .when([Any, Number], () => 2);
  const callers = {
    ofContract: () => Fly.liftoff(3),
    ofTag: () => area({ kind: 'line' }),
    ofTie: () => tie(1, 1),
    ofMethodFor: () => area.methodFor(Date),
  };
  for (const warmUps of [0, 500]) {
    for (let n = 0; n < warmUps; n++) void [Fly.liftoff(new Duck()), area({ kind: 'dot' })];
    for (const [name, caller] of Object.entries(callers))
      expect(errorOf(caller).stack!.match(/^ +at .*/m)![0]).toContain(name);
  }
});

test("an error from deep in the resolver keeps the caller's frame, and the limit as it was", () => {
  @trait({ when: () => JSON.parse('{') })
  abstract class Broken {}
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 3;
  const { stack } = errorOf(function asker() {
    hasTrait(new Date(), Broken);
  });
  const after = Error.stackTraceLimit;
  Error.stackTraceLimit = stackTraceLimit;
  expect([stack, after]).toEqual([expect.stringContaining('at asker'), 3]);
});

test("an error shows types, never the user's values", () => {
  const { Fly } = birds();
  const tickle = traitfn('tickle').when([Number], () => 1);
  for (const value of ['hunter2', { password: 'hunter2' }, ['hunter2']]) {
    for (const misuse of [
      () => tickle(value),
      () => Fly.liftoff(value),
      () => Can(value as never),
    ]) {
      const error = errorOf(misuse);
      expect(JSON.stringify(Object.getOwnPropertyDescriptors(error))).not.toContain('hunter2');
    }
  }
});

describe('missing-trait', () => {
  test('shows the line that would add the trait', () => {
    const { Fly, Dog } = birds();
    const error = errorOf(() => Fly.liftoff(new Dog()));
    expectText(
      error,
      `
      TraitError [missing-trait]: Fly.liftoff needs Can(Fly), which Dog does not have
        help: add @assign(Can(Fly)) to Dog, and give it these methods: fly
      `,
    );
    expect(error).toMatchObject({ functionName: 'liftoff', trait: 'Fly', types: ['Dog'] });
  });

  test('offers no decorator for a built-in', () => {
    const { Fly } = birds();
    expectText(
      errorOf(() => Fly.liftoff(null)),
      `
      TraitError [missing-trait]: Fly.liftoff needs Can(Fly), which Null does not have
        help: test for null first; only if it is meant to have the trait, call implement(Fly, Null, { fly(…) {…} })
      `,
    );
  });

  test('points at the assignment that opted out', () => {
    const { Fly, Dog } = birds();
    assignTo(Dog, Cannot(Fly)); // <opt out>
    expectText(
      errorOf(() => Fly.liftoff(new Dog())),
      `
      TraitError [missing-trait]: Fly.liftoff needs Can(Fly), which Dog does not have
        help: Dog was assigned Cannot(Fly) at <opt out>; change that to Can(Fly)
      `,
    );
  });
});

describe('missing-implementation', () => {
  test('shows a stub and a near miss', () => {
    const { Fly } = birds();
    @assign(Fly)
    class Bat {
      fyl() {}
    }
    const error = errorOf(() => Fly.liftoff(new Bat()));
    expectText(
      error,
      `
      TraitError [missing-implementation]: Bat has Can(Fly), but does not implement Fly.fly (<fly>)
        Bat has fyl: did you mean fly?
        help: add @implement(Fly) fly(arg1: number): string { throw new Error('not implemented'); }
      `,
    );
    expect(error).toMatchObject({ functionName: 'fly', trait: 'Fly', types: ['Bat'] });
  });

  test('shows a stub from outside for a built-in', () => {
    const { Fly } = birds();
    assignTo(Date, Fly);
    expectText(
      errorOf(() => Fly.liftoff(new Date())),
      `
      TraitError [missing-implementation]: Date has Can(Fly), but does not implement Fly.fly (<fly>)
        help: add implement(Fly, Date, { fly(self, arg1): string { throw new Error('not implemented'); } });
      `,
    );
  });
});

describe('no-method', () => {
  test('marks the mismatches of the three closest candidates', () => {
    const { Fly, Swim, Dog } = birds();
    assignTo(Dog, Swim);
    const tickle = traitfn('tickle');
    tickle.when([Date, Date], () => 0);
    tickle.when([Swim, Number], () => 1); // <swim>
    tickle.when([Fly, String], () => 2); // <fly>
    tickle.when([Null, Any], () => 3); // <null>
    const error = errorOf(() => tickle(new Dog(), 'paw'));
    expectText(
      error,
      `
      TraitError [no-method]: no method of tickle matches (Dog, String)
        closest candidates:
          tickle(Can(Swim), ✗ Number)   <swim>
          tickle(✗ Can(Fly), String)    <fly>
          tickle(✗ Null, Any)           <null>
        help: add tickle.when([Dog, String], …), or assign Can(Fly) to Dog
      `,
    );
    expect(error).toMatchObject({ functionName: 'tickle', types: ['Dog', 'String'] });
    expect(error.locations?.map(labelled)).toEqual(['<swim>', '<fly>', '<null>']);
  });

  test('says when a function has no methods', () => {
    expectText(
      errorOf(() => traitfn('tickle')({})),
      `
      TraitError [no-method]: no method of tickle matches (PlainObject)
        it has no methods
        help: add tickle.when([PlainObject], …)
      `,
    );
  });

  test('names a further Self of the wrong type', () => {
    @trait
    abstract class Eq {
      @required({ args: [Self, Self] }) // <equals>
      static equals: (a: Self, b: Self) => boolean;
    }
    implement(Eq, Number, { equals: (a, b) => a === b });
    expectText(
      errorOf(() => Eq.equals(1, '1')),
      `
      TraitError [no-method]: no method of Eq.equals matches (Number, String)
        closest candidates:
          Eq.equals(Number, ✗ Number)   <equals>
        help: argument 2 must be of the implementing type, Number, not String
      `,
    );
  });
});

describe('ambiguous', () => {
  test('shows the candidates and the signature that settles them', () => {
    const { Fly, Swim, Duck } = birds();
    const move = traitfn('move');
    move.when([Any], () => 'walks');
    move.when([Fly], () => 'flies'); // <flies>
    move.when([Swim], () => 'swims'); // <swims>
    const error = errorOf(() => move(new Duck()));
    expectText(
      error,
      `
      TraitError [ambiguous]: move(Duck) is ambiguous
        candidates:
          move(Can(Fly))    <flies>
          move(Can(Swim))   <swims>
        help: add move.when([AllOf(Can(Fly), Can(Swim))], …)
      `,
    );
    expect(error).toMatchObject({
      candidates: ['(Can(Fly))', '(Can(Swim))'],
      settledBy: '[AllOf(Can(Fly), Can(Swim))]',
    });
  });

  test("shows the blanket that settles a contract's tie", () => {
    const { Fly, Swim, Dog } = birds();
    implement(Fly, Swim, { fly: () => 'leaps' }); // <swim>
    implement(Fly, Not(Null), { fly: () => 'is thrown' }); // <not null>
    assignTo(Dog, Swim);
    expectText(
      errorOf(() => Fly.liftoff(new Dog())),
      `
      TraitError [ambiguous]: Fly.fly(Dog) is ambiguous
        candidates:
          Fly.fly(Can(Swim))   <swim>
          Fly.fly(Not(Null))   <not null>
        help: add implement(Fly, AllOf(Can(Swim), Not(Null)), { fly(…) {…} })
      `,
    );
  });
});

test('conflict carries both places', () => {
  const { Fly, Duck } = birds();
  const error = errorOf(() => assignTo(Duck, Cannot(Fly))); // <second>
  expect(error.locations?.map(labelled)).toEqual(['<second>', '<Duck>']);
});

test('nonconforming shows the review, and carries it', () => {
  const { Fly } = birds();
  @assign(Fly) // <Bat>
  class Bat {
    fyl() {}
  }
  const error = errorOf(() => assertConforms(Bat));
  expectText(
    error,
    `
    TraitError [nonconforming]: Bat does not conform
      ✅ Bat has implemented:
      1. Can(Fly) ⇢ liftoff(🔹)
      ❌ Bat is missing these implementations:
      1. Can(Fly) ⇢ fly(🔹, Number): String (Missing implementation)
      Bat has fyl: did you mean fly?
      help: add @implement(Fly) fly(arg1: number): string { throw new Error('not implemented'); }
    `,
  );
  expect(error.review).toEqual(check(Bat));
});

test('limit states the limit', () => {
  const error = errorOf(() => traitfn('wide').when(Array(33).fill(Number), () => 1));
  expectText(
    error,
    `
    TraitError [limit]: more than 32 arguments dispatched on
      help: use Rest for a long tail
    `,
  );
  expect(error.limit).toBe(32);
});
