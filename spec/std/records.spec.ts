// Objects with few keys, with many and with indexes take different ways through the walks.
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { derive } from 'binary-traits';
import { Clone, Eq } from 'binary-traits/std';

@derive(Eq, Clone)
class Node {
  type = 'node';
}

const KEYS = ['0', '17', '', '$', 'toString', '__proto__', ...'abcdefghijklmnopqrstuvwxyz'];
const BLANKS = { plain: () => ({}), bare: () => Object.create(null), node: () => new Node() };

function build(kind, entries) {
  const fields = entries.map(([key, value]) => [key, { value: [value], enumerable: true }]);
  return Object.defineProperties(BLANKS[kind](), Object.fromEntries(fields));
}

const entries = fc
  .oneof(fc.shuffledSubarray(KEYS, { maxLength: 4 }), fc.shuffledSubarray(KEYS))
  .map((keys) => keys.map((key) => [key, 0]));

/** The same entries, perhaps in another order, and perhaps with one less, one more or one changed. */
const pairs = fc
  .tuple(
    entries,
    fc.boolean(),
    fc.nat(),
    fc.nat(1),
    fc.option(fc.tuple(fc.constantFrom(...KEYS), fc.nat(1))),
  )
  .map(([ours, reverses, at, removed, added]) => {
    const theirs = reverses ? ours.toReversed() : [...ours];
    theirs.splice(at % (ours.length + 1), removed, ...(added ? [added] : []));
    return [ours, theirs];
  });

test.each(Object.keys(BLANKS))('%s objects compare and clone as Node says', (kind) => {
  const verdicts = new Set();
  fc.assert(
    fc.property(pairs, (lists) => {
      const [a, b] = lists.map((list) => build(kind, list));
      const isEqual = isDeepStrictEqual(a, b);
      verdicts.add(isEqual);
      expect([Eq.equals(a, b), Eq.equals(b, a)]).toEqual([isEqual, isEqual]);
      const copy = Clone.clone(a);
      expect([isDeepStrictEqual(copy, a), Object.keys(copy)]).toEqual([true, Object.keys(a)]);
    }),
    { seed: 6, numRuns: 400 },
  );
  expect(verdicts.size).toBe(2);
});

test('an enumerable property of a prototype is no field', () => {
  @derive(Eq, Clone)
  class Sized {
    name = 'a';
    size = 1;
  }
  const lacking = new Sized();
  Reflect.deleteProperty(lacking, 'size');
  const cases = () => [
    [Eq.equals(new Sized(), new Sized()), Eq.equals(lacking, Clone.clone(lacking))],
    [Eq.equals({ a: 1 }, { a: 1 }), Eq.equals({ a: 1, size: 1 }, { size: 1, a: 1 })],
    [Eq.equals(lacking, new Sized()), Eq.equals(new Sized(), lacking)],
    [Eq.equals({ a: 1 }, { a: 1, size: 1 }), Eq.equals({}, { size: 1, weight: 1 })],
    [Object.keys(Clone.clone({ a: 1 })), Object.keys(Clone.clone(lacking))],
  ];
  const before = cases();
  Object.assign(Object.prototype, { size: 1, weight: 1 });
  let polluted;
  try {
    polluted = cases();
  } finally {
    for (const key of ['size', 'weight']) Reflect.deleteProperty(Object.prototype, key);
  }
  const [yes, no] = [true, false].map((verdict) => [verdict, verdict]);
  expect(before).toEqual([yes, yes, no, no, [['a'], ['name']]]);
  expect(polluted).toEqual(before);
});
