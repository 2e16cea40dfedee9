// How two kinds of work grow at ten times the size: calls between declarations, and the search for ties.
import assert from 'node:assert/strict';
import * as traits from '../../dist/index.mjs';
import { Eq, HashSet } from '../../dist/std.mjs';
import { leastPrinted } from './processes.mjs';
import { printTable } from './table.mjs';

const { ambiguities, assignTo, derive, implement, required, trait, traitfn, variant } = traits;

const newTrait = () => trait(class {});

function newContract() {
  class Sized {}
  required(Sized, 'size');
  return trait(Sized);
}

function withTrait(Trait) {
  const Item = class {};
  assignTo(Item, Trait);
  return new Item();
}

let serial = 0;

/** `step` declares something about the number, and makes a call that gives it back. */
const inTurn = (prepare, size = 500) => ({
  sizes: [size, 10 * size],
  budget: 15,
  run(count) {
    const step = prepare(traitfn('f'));
    for (let n = 0; n < count; n++) assert.equal(step(n), n);
  },
});

const CASES = {
  'a method on a tag, then a call': inTurn(
    (fn) => (n) => fn.when([{ type: `tag${n}` }], () => n)({ type: `tag${n}` }),
  ),
  'a method on a tag and a class, then a call': inTurn((fn) => {
    class Session {}
    return (n) => fn.when([`tag${n}`, Session], () => n)(`tag${n}`, new Session());
  }),
  'a method on a class, then a call': inTurn((fn) => (n) => {
    const Item = class {};
    return fn.when([Item], () => n)(new Item());
  }),
  'a method on a trait, then a call': inTurn(
    (fn) => (n) => {
      const Trait = newTrait();
      return fn.when([Trait], () => n)(withTrait(Trait));
    },
    200,
  ),
  'a function, then a call': inTurn(() => {
    const kept = [];
    return (n) => {
      const Item = class {};
      kept.push(traitfn('f').when([Item], () => n));
      return kept[n](new Item());
    };
  }),
  '`implement` for a class, then a call': inTurn(() => {
    const Sized = newContract();
    return (n) => {
      const Item = class {};
      implement(Sized, Item, { size: () => n });
      return Sized.size(new Item());
    };
  }),
  '`implement` for a variant, then a call': inTurn(() => {
    const Sized = newContract();
    return (n) => {
      const record = { type: `tag${serial++}` };
      implement(Sized, variant(record.type, record), { size: () => n });
      return Sized.size(record);
    };
  }),
  '`derive(Eq)`, then an `add` to a set of 20,000': inTurn(() => {
    const set = new HashSet(Array.from({ length: 20_000 }, (_, n) => [n]));
    return (n) => {
      const Item = class {};
      derive(Eq)(Item);
      return set.add(Object.assign(new Item(), { n })).size - 20_001;
    };
  }, 200),
  '`ambiguities`, for a class with a trait for each method': {
    sizes: [10, 100],
    budget: 100,
    run(count) {
      const all = Array.from({ length: count }, newTrait);
      const fn = traitfn('f');
      const Item = class {};
      for (const Trait of all) {
        assignTo(Item, Trait);
        fn.when([Trait], () => Item);
      }
      assert.deepEqual(
        ambiguities(fn).map(({ candidates }) => candidates.length),
        [count],
      );
    },
  },
};

if (process.argv[2]) {
  const { run, sizes } = CASES[process.argv[2]];
  // Without this, the smaller size would pay for warming the engine, and flatter the growth.
  for (let round = 0; round < 4; round++) run(sizes[0]);
  const start = performance.now();
  run(+process.argv[3]);
  console.log(performance.now() - start);
} else {
  printTable(
    ['work', 'size', 'ms', 'ms at ten times the size', 'growth', 'at most'],
    Object.entries(CASES).map(([name, { sizes, budget }]) => {
      const cells = sizes.map((size) => [name, size]);
      const [few, many] = leastPrinted(import.meta.url, cells);
      const growth = `${(many / few).toFixed(1)}${many / few > budget ? ' ✗' : ''}`;
      return [name, sizes[0], few.toFixed(1), many.toFixed(1), growth, budget];
    }),
  );
}
