// How the time to declare methods on one function grows, each case in processes of its own.
import assert from 'node:assert/strict';
import { AllOf, AnyOf, ClassOf, Not, Of, signaturesOf, trait, traitfn } from '../../dist/index.mjs';
import { leastPrinted } from './processes.mjs';
import { printTable } from './table.mjs';

const SIZES = [500, 5000];
const BUDGET = 15;

const newTrait = () => trait(class {});
const Common = newTrait();
const pool = Array.from({ length: 101 }, newTrait);
const pairs = pool.flatMap((later, n) => pool.slice(0, n).map((earlier) => [earlier, later]));

/** The patterns of the nth method. */
const CASES = {
  'a class': () => [class {}],
  'a trait': () => [newTrait()],
  'a sub-trait of one trait': () => [trait(class extends Common {})],
  '`ClassOf(C)`': () => [ClassOf(class {})],
  '`Of(Array, C)`': () => [Of(Array, class {})],
  '`AllOf(Common, Not(T))`': () => [AllOf(Common, Not(newTrait()))],
  '`AnyOf(Number, C)`': () => [AnyOf(Number, class {})],
  'a tag, and one trait': (n) => [{ type: `tag${n}` }, Common],
  '`AllOf` two of 101 traits': (n) => [AllOf(...pairs[n])],
};

function milliseconds(name, count) {
  const lists = Array.from({ length: count }, (_, n) => CASES[name](n));
  const fn = traitfn('f').when([Date], () => 0);
  const start = performance.now();
  for (const patterns of lists) fn.when(patterns, () => 0);
  const took = performance.now() - start;
  assert.equal(signaturesOf(fn).length, count + 1);
  return took;
}

if (process.argv[2]) {
  // Without this, the smaller size would pay for warming the engine, and flatter the growth.
  for (let round = 0; round < 4; round++) milliseconds(process.argv[2], SIZES[0]);
  console.log(milliseconds(process.argv[2], +process.argv[3]));
} else {
  printTable(
    ['methods on', 'ms for 500', 'ms for 5,000', `growth (✗ is over ${BUDGET})`],
    Object.keys(CASES).map((name) => {
      const [few, many] = leastPrinted(
        import.meta.url,
        SIZES.map((size) => [name, size]),
      );
      const growth = `${(many / few).toFixed(1)}${many / few > BUDGET ? ' ✗' : ''}`;
      return [name, few.toFixed(1), many.toFixed(1), growth];
    }),
  );
}
