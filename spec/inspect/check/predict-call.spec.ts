import { AllOf, Any, AnyOf, assignTo, Can, ClassOf, implement, Not, Of } from 'binary-traits';
import { PlainObject, predictCall, trait, traitfn, variant, Where } from 'binary-traits';
import { birds } from '../../support/birds';
import { disposeAll } from '../../support/registry';

afterEach(disposeAll);

const verdictOf = (...question: Parameters<typeof predictCall>) => predictCall(...question).verdict;

test('a contract succeeds for a class or a trait that has it, and says why it fails for another', () => {
  const { Fly, Swim, FlySwim, Duck, Dog } = birds();
  expect([Duck, FlySwim, Dog, Swim, Any].map((type) => verdictOf(Fly.fly, type))).toEqual([
    ...['succeeds', 'succeeds', 'fails', 'depends', 'depends'],
  ]);
  expect(predictCall(Fly.fly, 5).failure).toEqual({
    code: 'missing-trait',
    lines: ['Number lacks Can(Fly)'],
    help: 'call implement(Fly, Number, { fly(…) {…} })',
    lacked: 'Fly',
  });
  assignTo(Dog, Fly);
  expect(predictCall(Fly.fly, Dog).failure?.code).toBe('missing-implementation');
});

test('a value that is partly known succeeds only if every value that it allows does', () => {
  const name = traitfn('name')
    .when([{ kind: 'a' }], () => 1)
    .when([{ kind: 'b' }], () => 2)
    .when([{ kind: 'b', n: 0 }], () => 3);
  const kinds = [AnyOf('a', 'b'), AnyOf('a', 'c'), String, 'c', Number];
  expect(kinds.map((kind) => verdictOf(name, { kind }))).toEqual([
    'succeeds',
    'depends',
    'depends',
    'fails',
    'fails',
  ]);
  name.when([{ n: 1 }], () => 4);
  expect([
    verdictOf(name, { kind: 'a' }),
    predictCall(name, { kind: 'a', n: 1 }).failure?.code,
  ]).toEqual(['depends', 'ambiguous']);
});

test('tests and contents are left open, and no test is run', () => {
  const test = jest.fn(() => true);
  const sum = traitfn('sum')
    .when([Where(Number, test)], () => 1)
    .when([Of(Array, Number)], () => 2)
    .when([String, String], Where(test).on(0, 1), () => 3);
  expect([1, Array, Of(Array, Number), Set].map((type) => verdictOf(sum, type))).toEqual([
    'depends',
    'depends',
    'succeeds',
    'fails',
  ]);
  expect(verdictOf(sum, 'a', 'b')).toBe('depends');
  sum.when([AllOf(Number, Not(Where(Number, test)))], () => 4);
  expect(verdictOf(sum, Number)).toBe('succeeds');
  expect(test).not.toHaveBeenCalled();
});

test('an unknown argument reaches the methods of every class, and a relation is open on it', () => {
  const { Duck, Dog } = birds();
  @trait({ arity: 2 })
  abstract class Likes {}
  const meet = traitfn('meet')
    .when([Duck, Dog], () => 1)
    .when([ClassOf(Dog), Any], Can(Likes).on(0, 1), () => 2);
  expect([
    verdictOf(meet, Duck, Any),
    verdictOf(meet, Dog, Any),
    verdictOf(meet, ClassOf(Dog), Any),
  ]).toEqual(['depends', 'fails', 'depends']);
});

test('a plain object has the traits of the variants that its tag allows', () => {
  const { Fly } = birds();
  implement(Fly, variant('Kite', { kind: 'kite' }), { fly: () => '' });
  const objects = [{ kind: 'kite' }, { kind: 'rock' }, { size: 1 }].map((record) =>
    AllOf(PlainObject, record),
  );
  expect(objects.map((object) => verdictOf(Fly, object))).toEqual(['succeeds', 'fails', 'depends']);
  expect(predictCall(Fly.fly, objects[1]).failure?.lines).toEqual([
    '{ kind: "rock" } lacks Can(Fly)',
  ]);
});

test('too many cases give depends, and an ordinary function an error', () => {
  const name = traitfn('name').when([Any], () => 0);
  for (let n = 0; n < 300; n++) name.when([{ [`key${n}`]: n, kind: n }], () => n);
  expect(verdictOf(name, Any)).toBe('depends');
  expect(() => predictCall(() => 1, Number)).toThrow(/predictCall.*a trait function/);
});
