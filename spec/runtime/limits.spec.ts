import { AllOf, ambiguities, Any, AnyOf, assignTo, check, examplesFor } from 'binary-traits';
import { hasTrait, implement, law, Not, Of, registryOf, trait, traitfn } from 'binary-traits';
import { failureOf, text } from '../support/observe';
import { disposeNewTraits, many, newTrait, pigeonholes } from '../support/traits';

function repeat(count, step, start) {
  return Array.from({ length: count }).reduce(step, start);
}

const limitOf = (act) => failureOf(act).match(/^TraitError \[limit]: more than (.*)/)[1];

afterEach(() => {
  registryOf(__filename).dispose();
  disposeNewTraits();
});

test('patterns nest 100 deep', () => {
  const nested = (depth) => repeat(depth, (inner) => AllOf(inner, Object), Array);
  expect(hasTrait([], nested(100))).toBe(true);
  expect(failureOf(() => nested(101))).toBe(text`
    TraitError [limit]: more than 100 levels of nested patterns, composites or super-traits
      help: flatten the nesting: AllOf, AnyOf and with take any number of parts`);
});

test('a pattern that doubles at each level is refused before it is walked', () => {
  expect(limitOf(() => repeat(60, (inner) => AnyOf(inner, inner), Array))).toMatch(/^10000 parts/);
});

test('composites nest 100 deep, even where each shares its parts', () => {
  const bases = [newTrait(), newTrait()];
  const tower = (depth) =>
    repeat(depth, (parts) => many(2, () => newTrait({ with: parts })), bases);
  const [top] = tower(100);
  class Thing {}
  assignTo(Thing, top);
  const fn = traitfn('fn')
    .when([bases[0]], () => 'base')
    .when([top], () => 'top');
  expect(fn(new Thing())).toBe('top');
  expect(limitOf(() => tower(101))).toMatch(/^100 levels/);
});

test('a method dispatches on up to 32 arguments', () => {
  const fn = traitfn('fn').when(Array(32).fill(Number), () => 'numbers');
  expect(fn(...Array(32).fill(1))).toBe('numbers');
  expect(limitOf(() => fn.when(Array(33).fill(Number), () => 0))).toBe(
    '32 arguments dispatched on',
  );
});

test('a long chain of blankets ends in a limit, and later questions are unharmed', () => {
  const chain = many(3000, () => newTrait());
  for (let link = 1; link < chain.length; link++) implement(chain[link - 1], chain[link], {});
  assignTo(Date, chain.at(-1));
  expect(limitOf(() => hasTrait(new Date(), chain[0]))).toMatch(/^256 nested steps/);
  expect(hasTrait(new Date(), chain.at(-200))).toBe(true);
});

test('blankets that all depend on each other are answered without trying each order', () => {
  const ring = many(30, () => newTrait());
  for (const one of ring) implement(one, AnyOf(...ring.filter((other) => other !== one)), {});
  expect(hasTrait(new Date(), ring[0])).toBe(false);
});

test('deeply nested contents end in a limit, and shared ones are visited once', () => {
  const Flat = newTrait();
  assignTo(Of(Array, Flat), Flat);
  expect(
    hasTrait(
      repeat(100, (inner) => [inner, inner], []),
      Flat,
    ),
  ).toBe(true);
  expect(
    limitOf(() =>
      hasTrait(
        repeat(100_000, (inner) => [inner], []),
        Flat,
      ),
    ),
  ).toMatch(/^256 /);
});

test('a prototype chain without end is a limit', () => {
  const endless = () => new Proxy({}, { getPrototypeOf: endless });
  expect(limitOf(() => hasTrait(endless(), newTrait()))).toBe('10000 prototypes in one chain');
});

test('signatures too hard to compare are a limit', () => {
  const impossible = pigeonholes(9);
  const fn = traitfn('fn').when([impossible], () => 0);
  expect(limitOf(() => fn.when([AnyOf(Date, Map)], () => 1))).toMatch(
    /steps to compare two signatures/,
  );
});

test('a law with too many combinations is refused before it runs', () => {
  const body = jest.fn(() => true);
  @trait
  abstract class Wide {
    @law static holds(a, b, c, d) {
      return body(a, b, c, d);
    }
  }
  class Item {}
  assignTo(Item, Wide);
  examplesFor(Item, () => many(32, () => new Item()));
  expect(limitOf(() => check(Item))).toBe(
    '1000000 combinations of examples for one law (holds on Item)',
  );
  expect(body).not.toHaveBeenCalled();
});

test('the search for ties has a budget, which methods on unrelated classes do not use', () => {
  const [byClass, byTrait] = [traitfn('byClass'), traitfn('byTrait')];
  for (const Class of many(3000, () => class {})) byClass.when([Class, Any], () => 0);
  for (const Trait of many(400, () => newTrait())) byTrait.when([Trait], () => 0);
  expect(ambiguities(byClass)).toEqual([]);
  expect(limitOf(() => ambiguities(byTrait))).toMatch(/search one function for ties \(byTrait\)/);
});
