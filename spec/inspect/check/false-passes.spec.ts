import { ambiguities, Any, AnyOf, assignTo, Can, Cannot, check, checkAll } from 'binary-traits';
import { contentsOf, implement, Of, registryOf, required, Rest } from 'binary-traits';
import { trait, traitfn, Undefined } from 'binary-traits';
import { failureOf, text } from '../../support/observe';

afterEach(() => registryOf(__filename).dispose());

function traitWith(contract, options = {}) {
  const Sum = class {};
  if (contract) required(Sum, contract);
  trait(options)(Sum);
  return Sum;
}

function missesOf(review) {
  return review.misses.map(({ contract }) => `${contract}`);
}

describe('a container', () => {
  class Box {}
  beforeEach(() => contentsOf(Box, () => []));

  test('answers for each kind of contents that gives it a trait', () => {
    const Sum = traitWith('sum');
    implement(Sum, Of(Box, Number), { sum: () => 0 });
    assignTo(Of(Box, String), Sum);
    expect(missesOf(check(Box))).toEqual(['Can(Sum) ⇢ sum(🔹) for Of(Box, String)']);
  });

  test('is checked although other contents deny it the trait', () => {
    const Sum = traitWith('sum');
    assignTo(Of(Box, Number), Sum);
    assignTo(Of(Box, String), Cannot(Sum));
    expect(missesOf(check(Box))).toEqual(['Can(Sum) ⇢ sum(🔹) for Of(Box, Number)']);
  });

  test('cannot lean on the implementation for other contents', () => {
    const Sum = traitWith('sum');
    implement(Sum, Of(Box, Number), { sum: () => 0 });
    expect(failureOf(() => implement(Sum, Of(Box, String), {}))).toMatch(
      /leaves Of\(Box, String\) without Sum.sum/,
    );
  });
});

test("a subclass answers for its abstract base's relations", () => {
  const Convert = traitWith('convert', { arity: 2 });
  class Base {}
  class Sub extends Base {}
  assignTo(Base, { abstract: true });
  assignTo([Base, String], Convert);
  expect(missesOf(check(Sub))).toEqual(['Can(Sum) ⇢ convert(🔹, 🔹) for [Sub, String]']);
});

test('every pair of a type that is related to many is checked', () => {
  const Convert = traitWith('convert', { arity: 2 });
  class Hub {}
  const spokes = Array.from({ length: 50 }, () => class {});
  for (const Spoke of spokes) assignTo([Hub, Spoke], Convert);
  expect(checkAll().reviews.flatMap(missesOf)).toHaveLength(50);
  expect(failureOf(() => assignTo([Hub, spokes[49]], Cannot(Convert)))).toMatch(/cannot be both/);
});

test('checkAll reviews the classes that only a blanket names', () => {
  class Left {}
  class Right {}
  implement(traitWith('sum'), AnyOf(Left, Right), {});
  expect(checkAll().reviews.map(({ name, ok }) => [name, ok])).toEqual([
    ['Left', false],
    ['Right', false],
  ]);
});

test("a relation's blanket must bring the required contracts", () => {
  const Convert = traitWith('convert', { arity: 2 });
  expect(failureOf(() => implement(Convert, [Any, String], {}))).toBe(text`
    TraitError [missing-implementation]: implement leaves [Any, String] without Sum.convert (@)
      help: add convert(…) {…} to its functions`);
});

test('a blanket cannot take a trait away, and says so', () => {
  const Sum = traitWith(undefined, { when: () => true });
  expect(failureOf(() => implement(Cannot(Sum), AnyOf(Date, Map), {}))).toMatch(/would do nothing/);
});

test('the function form of @implement needs a member that exists', () => {
  const Sum = traitWith('sum');
  class Empty {}
  class Arrow {
    sum = () => 1;
  }
  expect(failureOf(() => implement(Sum)(Empty, 'sum'))).toMatch(/the class has no method sum/);
  implement(Sum)(Arrow, 'sum');
  assignTo(Arrow, Sum);
  expect(Sum.sum(new Arrow())).toBe(1);
});

test('a tie is an error when one pair among many related ones hits it', () => {
  const [Next, Last] = [1, 2].map(() => traitWith(undefined, { arity: 2 }));
  const chain = Array.from({ length: 60 }, () => class {});
  chain.slice(1).forEach((Link, index) => assignTo([chain[index], Link], Next));
  assignTo(chain.slice(-2), Last);
  const join = traitfn('join');
  for (const relation of [Next, Last]) join.when([Any, Any], Can(relation).on(0, 1), () => 0);
  expect(ambiguities(join).map(({ severity }) => severity)).toEqual(['error']);
});

test('a tie between Rest and a missing argument is found, with a fix that can match', () => {
  const total = traitfn('total')
    .when([Rest(Number)], () => 'numbers')
    .when([Any, Undefined], () => 'one');
  expect(ambiguities(total)).toMatchObject([
    { severity: 'error', settledBy: '[Number, Undefined]' },
  ]);
});
