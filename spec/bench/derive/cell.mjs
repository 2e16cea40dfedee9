// Times one contender on one shape, and prints nanoseconds an operation.
// Usage: node cell.mjs OPERATION CONTENDER SHAPE
import assert from 'node:assert/strict';
import { operations } from './operations.mjs';
import { shapes } from './values.mjs';

const MILLISECONDS = 500;
const BATCH_MILLISECONDS = 0.5;

const [operationName, contenderName, shapeName] = process.argv.slice(2);
const shape = shapes[shapeName];
const { contenders, prepare } = operations[operationName];
const { run, count, expected } = prepare(contenders[contenderName](shape), shape);

let best = Infinity;
let repeats = 1;
for (const end = performance.now() + MILLISECONDS; performance.now() < end;) {
  let total = 0;
  const start = performance.now();
  for (let repeat = 0; repeat < repeats; repeat++) total += run();
  const took = performance.now() - start;
  assert.equal(total, expected * repeats);
  best = Math.min(best, (took * 1e6) / (repeats * count));
  if (took < BATCH_MILLISECONDS) repeats *= 2;
}
console.log(best);
