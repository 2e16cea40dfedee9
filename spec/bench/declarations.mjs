// Time and memory of declaring many classes, each case in a process of its own.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { printTable } from './table.mjs';

const SIZES = [1000, 10_000];
const CASES = ['plain classes', 'declared', 'declared, with calls in between'];

function measure(name, count) {
  const { assign, Can, implement, required, trait, traitfn } = createRequire(import.meta.url)(
    '../../dist/index.js',
  );
  class Sized {}
  required(Sized, 'size');
  trait(Sized);
  const double = traitfn('double').when([Can(Sized)], (value) => 2 * Sized.size(value));
  const declare = (index) => {
    class Item {
      size() {
        return index;
      }
    }
    if (name !== CASES[0]) {
      implement(Sized)(Item.prototype, 'size');
      assign(Can(Sized))(Item);
    }
    assert.equal(name === CASES[2] ? double(new Item()) : 2 * new Item().size(), 2 * index);
    return Item;
  };
  const run = async (size) => {
    const heap = async () => {
      // Weak references hold their targets until the current job ends.
      await new Promise(setImmediate);
      globalThis.gc();
      return process.memoryUsage().heapUsed;
    };
    const before = await heap();
    const start = performance.now();
    const classes = Array.from({ length: size }, (_, index) => declare(index));
    const microseconds = ((performance.now() - start) * 1000) / size;
    return { microseconds, bytes: ((await heap()) - before) / classes.length, classes };
  };
  return run(2000).then(async (warm) => ({ ...(await run(count)), classes: warm.classes.length }));
}

if (process.argv[2]) {
  console.log(JSON.stringify(await measure(process.argv[2], +process.argv[3])));
} else {
  const script = fileURLToPath(import.meta.url);
  const best = (name, size) => {
    const runs = [1, 2, 3].map(() =>
      JSON.parse(execFileSync(process.execPath, ['--expose-gc', script, name, size])),
    );
    return runs.sort((a, b) => a.microseconds - b.microseconds)[0];
  };
  const results = CASES.map((name) => SIZES.map((size) => best(name, size)));
  printTable(
    [
      'for each class',
      'µs at 1,000',
      'µs at 10,000',
      'growth',
      'bytes at 1,000',
      'bytes at 10,000',
    ],
    results.map(([few, many], row) => [
      CASES[row],
      ...[few.microseconds, many.microseconds, many.microseconds / few.microseconds].map((time) =>
        time.toFixed(1),
      ),
      ...[few, many].map(({ bytes }, size) =>
        row ? `+${(bytes - results[0][size].bytes).toFixed(0)}` : bytes.toFixed(0),
      ),
    ]),
  );
}
