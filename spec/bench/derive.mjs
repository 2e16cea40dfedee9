// Derived equality, cloning and hashed maps beside their peers, one process a cell.
// Usage: node derive.mjs [pattern for operations' names] [pattern for contenders' names]
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { operations } from './derive/operations.mjs';
import { printTable } from './table.mjs';

const CELL = fileURLToPath(new URL('derive/cell.mjs', import.meta.url));
/** Some peers take many frames for each link of the chain. */
const STACK = '--stack-size=4000';
const ROUNDS = 3;
const SHAPES = {
  small: 'two points and an array',
  wide: 'an array of 1,000 points',
  deep: 'a chain of 1,000 links',
};

const [operationFilter, contenderFilter] = [2, 3].map((at) => new RegExp(process.argv[at] ?? ''));
const time = (...cell) =>
  parseFloat(execFileSync(process.execPath, [STACK, CELL, ...cell], { encoding: 'utf8' }));

for (const [operation, { contenders, shapes, rivals, target }] of Object.entries(operations)) {
  if (!operationFilter.test(operation)) continue;
  const [ours, ...others] = Object.keys(contenders);
  const names = [ours, ...others.filter((name) => contenderFilter.test(name))];
  const times = Object.fromEntries(names.map((name) => [name, shapes.map(() => Infinity)]));
  // Contenders take turns, so that a busy spell on the machine does not fall on one alone.
  for (let round = 0; round < ROUNDS; round++) {
    for (const name of names) {
      times[name] = shapes.map((shape, at) =>
        Math.min(times[name][at], time(operation, name, shape)),
      );
    }
  }
  const cells = (name) =>
    times[name].map((nanoseconds, column) => {
      const ratio = nanoseconds / times[ours][column];
      const isShort = column === 0 && rivals.includes(name) && ratio < target;
      return `${+nanoseconds.toPrecision(3)} (${ratio.toFixed(2)}×${isShort ? ' ✗' : ''})`;
    });
  printTable(
    [`${operation}: ns (÷ ${ours}; ✗ is under ${target}×)`, ...shapes.map((key) => SHAPES[key])],
    names.map((name) => [name, ...cells(name)]),
  );
}
