// A user's test runs only once all that needs no test has matched.
import { AllOf, Any, AnyOf, Can, hasTrait, Not, Rest, traitfn, Where } from 'binary-traits';
import { errorOf } from '../support/messages';
import { newTrait } from '../support/traits';

const other = Where(() => true);

test.each<[string, (test) => unknown[], unknown[]]>([
  ['a literal', (test) => [['POST', test]], ['PUT', {}]],
  ["another test's pattern", (test) => [[test, Where(Number, () => true)]], [1, 'a']],
  ['a tag beside another test', (test) => [[test, { type: 'a', n: other }]], [1, { type: 'b' }]],
  ['a later part of AllOf', (test) => [[AllOf(test, Number)]], ['a']],
  ['a later key', (test) => [[{ a: test, b: Where(Number, () => true) }]], [{ a: 1, b: 'b' }]],
  ['a negation', (test) => [[test, Not(AnyOf(other, String))]], [1, 'a']],
  ['Rest', (test) => [[test, Rest(Number)]], [1, 2, 'a']],
  ['a relation', (test) => [[test, Any], Can(newTrait({ arity: 2 })).on(0, 1)], [1, 2]],
  ['an earlier test', (test) => [[Where(() => false), test]], [1, 2]],
])('a test does not run if %s rules its method out, not even for the error', (_, make, args) => {
  const run = jest.fn(() => true);
  const fn = traitfn('f').when(...make(Where((value) => run(value))), () => 0);
  expect(errorOf(() => fn(...args)).code).toBe('no-method');
  expect(run).not.toHaveBeenCalled();
});

test('the error marks the part that failed, and not a test that never ran', () => {
  const isLong = (text) => text.length > 3;
  const fn = traitfn('f').when(['POST', Where(isLong)], () => 0);
  expect(errorOf(() => fn('PUT', 'a')).message).toContain('f(✗ "POST", Where(isLong))');
  expect(errorOf(() => fn('POST', 'a')).message).toContain('f("POST", ✗ Where(isLong))');
});

test('hasTrait follows the same order', () => {
  const isShort = Where((text: string) => text.length < 3);
  expect([null, 'a'].map((value) => hasTrait(value, AllOf(isShort, String)))).toEqual([
    false,
    true,
  ]);
});
