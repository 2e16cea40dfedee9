import { Any, assignTo, Cannot, check, hasTrait, implement, required } from 'binary-traits';
import { traitfn } from 'binary-traits';
import { birds } from '../support/birds';
import { errorOf } from '../support/messages';
import { disposeAll } from '../support/registry';

afterEach(disposeAll);

// Few calls leave an answer in a table, and many leave it in generated code.
describe.each([1, 500])('after %i call(s)', (calls) => {
  function expectSteady(question: () => unknown, answer: unknown): void {
    expect(new Set(Array.from({ length: calls }, question))).toEqual(new Set([answer]));
  }

  test('a new method takes effect', () => {
    const kind = traitfn('kind').when([Any], () => 'any');
    expectSteady(() => kind(1, 'a'), 'any');
    kind.when([Number], () => 'number');
    expectSteady(() => kind(1, 'a'), 'number');
    kind.when([Number, String], () => 'pair');
    expectSteady(() => kind(1, 'a'), 'pair');
  });

  test('an assignment to a parent changes guards and dispatch', () => {
    const { Swim, Dog } = birds();
    const puppy = new (class extends Dog {})();
    const move = traitfn('move')
      .when([Swim], () => 'swims')
      .when([Any], () => 'walks');
    const answers = () => `${hasTrait(puppy, Swim)} ${puppy instanceof Swim} ${move(puppy)}`;
    expectSteady(answers, 'false false walks');
    assignTo(Dog, Swim);
    expectSteady(answers, 'true true swims');
  });

  test('an opt-out takes a trait and its composites away', () => {
    const { Fly, FlySwim, Duck } = birds();
    class Steamer extends Duck {}
    expectSteady(() => new Steamer() instanceof FlySwim, true);
    assignTo(Steamer, Cannot(Fly));
    expectSteady(() => new Steamer() instanceof FlySwim, false);
  });

  test('an implementation reaches a contract that was saved earlier', () => {
    const { Fly, Duck } = birds();
    const { liftoff } = Fly;
    expectSteady(() => liftoff(new Duck()), 'flapping at 10 m');
    implement(Fly, Duck, { liftoff: () => 'running start' });
    expectSteady(() => liftoff(new Duck()), 'running start');
  });

  test('a blanket mends a call that failed', () => {
    const { Fly } = birds();
    expectSteady(() => errorOf(() => Fly.liftoff(1)).code, 'missing-trait');
    implement(Fly, Any, { fly: () => 'thrown' });
    expectSteady(() => Fly.liftoff(1), 'thrown');
  });

  test('an assignment can make a call ambiguous', () => {
    const { Fly, Swim } = birds();
    const move = traitfn('move')
      .when([Fly], () => 'flies')
      .when([Swim], () => 'swims');
    assignTo(Number, Swim);
    expectSteady(() => move(1), 'swims');
    assignTo(Number, Fly);
    expect(errorOf(() => move(1)).code).toBe('ambiguous');
  });

  test('a declaration made during a call holds for the nested call and the next', () => {
    const learn = traitfn('learn');
    learn.when([Any], (value, now) => {
      if (!now) return 'general';
      learn.when([Number], () => 'learnt');
      return learn(value, false);
    });
    expectSteady(() => learn(1, false), 'general');
    expect(learn(1, true)).toBe('learnt');
    expectSteady(() => learn(1, false), 'learnt');
  });
});

test('a later review reflects a later contract', () => {
  const { Swim, Duck } = birds();
  const before = check(Duck);
  required(Swim, 'paddle' as never);
  expect([before.ok, check(Duck).ok]).toEqual([true, false]);
});
