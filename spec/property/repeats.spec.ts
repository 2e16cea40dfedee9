// A function with many methods finds a repeated one through an index. The naive model compares each pair.
import { registryOf } from 'binary-traits';
import fc from 'fast-check';
import { outcomeOf } from '../support/outcome';
import { Library } from './library';
import { Model } from './model';
import { programs, signatures } from './program';
import { assertProperty } from './search';

const RUNS = 40;

const not = (inner) => ({ kind: 'Not', inner });

/** The same meaning, in words that also name what `other` does. */
function restated(pattern, other) {
  if (/^(Class)?Of$/.test(pattern.kind))
    return { ...pattern, inner: restated(pattern.inner, other) };
  const parts = [other, not(other)].map((part) => ({ kind: 'AllOf', parts: [pattern, part] }));
  return { kind: 'AnyOf', parts };
}

test('a method is refused exactly when an earlier one means the same', () => {
  const tally = new Set();
  const lists = fc.array(signatures, { minLength: 15, maxLength: 25 });
  assertProperty(
    fc.property(programs, lists, (program, given) => {
      const model = new Model(program);
      const library = new Library(program, model.traits);
      const atoms = given.flatMap(({ params }) =>
        params.filter(({ kind }) => /type|side/.test(kind)),
      );
      const wordy = given.map((signature, n) => ({
        ...signature,
        params: signature.params.map((param) =>
          restated(param, atoms[n % atoms.length] ?? { kind: 'Any' }),
        ),
      }));
      // Half are declared in few words first, and half in many.
      const pairs = given.map((signature, n) =>
        n % 2 ? [signature, wordy[n]] : [wordy[n], signature],
      );
      try {
        for (const signature of [0, 1].flatMap((turn) => pairs.map((pair) => pair[turn]))) {
          const step = { kind: 'method', signature };
          if (!model.covers(step)) continue;
          const expected = model.method(step) && 'conflict';
          expect(outcomeOf(() => library.method(step))).toBe(expected);
          tally.add(expected);
        }
      } finally {
        registryOf(require.resolve('./library')).dispose();
      }
    }),
    RUNS,
  );
  expect(tally).toEqual(new Set([undefined, 'conflict']));
});
