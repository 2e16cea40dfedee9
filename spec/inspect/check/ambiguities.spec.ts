import type { PatternLike } from 'binary-traits';
import { ambiguities, Any, assign, assignTo, Cannot, check, checkAll } from 'binary-traits';
import { implement, Null, trait, traitfn } from 'binary-traits';
import { birds } from '../../support/birds';
import { expectText } from '../../support/messages';
import { disposeAll } from '../../support/registry';

afterEach(disposeAll);

function withMethods(...signatures: PatternLike[][]) {
  const move = traitfn('move');
  for (const signature of signatures) move.when(signature, () => 'moves');
  return move;
}

function severities(...signatures: PatternLike[][]): string[] {
  return ambiguities(withMethods(...signatures)).map(({ severity }) => severity);
}

test('a tie that a known type hits is an error, and fails checkAll', () => {
  const { Fly, Swim } = birds();
  const move = withMethods([Fly], [Swim]);
  expectText(
    ambiguities(move),
    `
    ❌ move(Duck) is ambiguous
      candidates:
        move(Can(Fly))    <line>
        move(Can(Swim))   <line>
      help: add move.when([AllOf(Can(Fly), Can(Swim))], …)
    `,
  );
  expect(ambiguities()).toMatchObject([{ fn: move, severity: 'error', types: ['Duck'] }]);
  expect(checkAll().ok).toBe(false);
});

test('a tie that only a future type could hit is a warning, until that type is declared', () => {
  const { Swim, Dog } = birds();
  const move = withMethods([Dog], [Swim]);
  expectText(
    ambiguities(move),
    `
    ⚠️ move would be ambiguous for a type that no module declares yet
      candidates:
        move(Dog)         <line>
        move(Can(Swim))   <line>
      help: add move.when([AllOf(Dog, Can(Swim))], …)
    `,
  );
  expect(checkAll()).toMatchObject({ ok: true, ambiguities: [{ severity: 'warning' }] });
  @assign(Swim)
  class Spaniel extends Dog {}
  expect(ambiguities(move)).toMatchObject([{ severity: 'error', types: ['Spaniel'] }]);
});

test('the signature that is proposed settles the tie', () => {
  const move = withMethods([Number, Any], [Any, String]);
  expect(ambiguities(move)).toMatchObject([
    { types: ['Number', 'String'], settledBy: '[Number, String]' },
  ]);
  move.when([Number, String], () => 'settled');
  expect(ambiguities(move)).toEqual([]);
});

test('a method that covers only the known types leaves a warning', () => {
  const { Fly, Swim, Duck } = birds();
  expect(severities([Fly], [Swim], [Duck])).toEqual(['warning']);
});

test('patterns that exclude each other are no tie', () => {
  const { Fly, Swim, FlySwim, Duck, Dog } = birds();
  expect(severities([Fly], [Cannot(Fly)])).toEqual([]);
  expect(severities([Duck], [Dog], [Number])).toEqual([]);
  expect(severities([FlySwim], [Cannot(Swim)])).toEqual([]);
  expect(severities([Fly, Number], [Swim, String])).toEqual([]);
  expect(severities([Null], [Fly])).toEqual([]);
});

test('methods with a winner are no tie', () => {
  const { Fly, Swim, FlySwim, Duck } = birds();
  expect(severities([Duck], [Fly], [Any])).toEqual([]);
  expect(severities([Fly], [Swim], [FlySwim])).toEqual([]);
});

test('a tie of three is listed once', () => {
  const { Fly, Swim, Duck } = birds();
  @trait
  abstract class Walk {}
  assignTo(Duck, Walk);
  const found = ambiguities(withMethods([Fly], [Swim], [Walk]));
  expect(found.map(({ candidates }) => candidates.length)).toEqual([3]);
});

test('an abstract base hits no tie', () => {
  const { Swim } = birds();
  @trait
  abstract class Walk {}
  @assign(Swim, Walk, { abstract: true })
  class Amphibian {}
  expect(severities([Swim], [Walk])).toEqual(['warning']);
});

test('a class that only inherits is known once checkAll is given it', () => {
  const { Swim } = birds();
  @trait
  abstract class Walk {}
  @assign(Swim, Walk, { abstract: true })
  class Amphibian {}
  class Frog extends Amphibian {}
  withMethods([Swim], [Walk]);
  expect(checkAll({ types: [Frog] }).ambiguities).toMatchObject([{ types: ['Frog'] }]);
});

test("a contract's blankets are searched too", () => {
  const { Fly, Swim, Dog } = birds();
  @trait
  abstract class Jump {}
  implement(Fly, Swim, { fly: () => 'leaps' });
  implement(Fly, Jump, { fly: () => 'hops' });
  expect(ambiguities()).toMatchObject([{ functionName: 'Fly.fly', severity: 'warning' }]);
  assignTo(Dog, Swim, Jump);
  expect(ambiguities(Fly.fly)).toMatchObject([{ severity: 'error', types: ['Dog'] }]);
  expectText(
    check(Dog),
    `
    ✅ Dog has implemented:
    1. Can(Fly) ⇢ liftoff(🔹)
    ❌ Dog is missing these implementations:
    1. Can(Fly) ⇢ fly(🔹, Number): String (Missing implementation)
       implementations tie: (Can(Swim)) and (Can(Jump))
    `,
  );
});

test('thousands of methods that differ only in a later argument stay within the limit', () => {
  const signatures = Array.from({ length: 1500 }, () => [String, class {}]);
  expect(severities(...signatures)).toEqual([]);
  expect(severities([Any, Number], [String, Any], [String, Date])).toEqual(['error']);
});

test('no method runs', () => {
  const body = jest.fn();
  const move = traitfn('move').when([Number, Any], body).when([Any, Number], body);
  expect(ambiguities(move)).toHaveLength(1);
  expect(body).not.toHaveBeenCalled();
});
