// Times one contender on one shape, in a process of its own, and prints nanoseconds a call.
import assert from 'node:assert/strict';
import { bestOf } from '../timing.mjs';
import { contenders, hasTrait } from './contenders.mjs';
import { CALLS, fresh, makeWorld } from './world.mjs';

const OTHER_FUNCTIONS = [1, 2, 3, 5, 6, 8, 9, 12];
const [name, count, arity] = process.argv.slice(2);

function prepare(world) {
  const [call, f, expected = world.expected] = contenders[name](world) ?? [];
  if (!call) process.exit(0);
  const { firsts, seconds } = world;
  const loop = fresh(
    `return () => {
      let total = 0;
      for (let i = 0; i < ${CALLS}; i++) {
        const a = firsts[i]${world.arity > 1 ? ', b = seconds[i]' : ''};
        total += ${call};
      }
      return total;
    };`,
    { f, hasTrait, firsts, seconds },
  );
  const total = firsts.reduce((sum, a, index) => sum + expected(a, seconds[index]), 0);
  return () => assert.equal(loop(), total);
}

const others = OTHER_FUNCTIONS.map((size) => prepare(makeWorld(size, +arity)));
const measured = prepare(makeWorld(+count, +arity));
for (const other of others) bestOf(other, CALLS, 25);
console.log(bestOf(measured, CALLS, 500));
