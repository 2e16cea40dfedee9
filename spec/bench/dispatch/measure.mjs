// Times one contender on one shape, in any engine.
import { bestOf } from '../timing.mjs';
import { contenders, hasTrait } from './contenders.mjs';
import { CALLS, fresh, makeWorld } from './world.mjs';

const OTHER_FUNCTIONS = [1, 2, 3, 5, 6, 8, 9, 12];

function prepare(name, world) {
  const [call, f, expected = world.expected] = contenders[name](world) ?? [];
  if (!call) return undefined;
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
  return () => {
    if (loop() !== total) throw new Error(`${name} gave a wrong total`);
  };
}

/** Nanoseconds a call, or `NaN` for a shape that the contender cannot do. */
export function measure(name, count, arity, company = 'crowded') {
  const sizes = company === 'alone' ? [] : OTHER_FUNCTIONS;
  const others = sizes.map((size) => prepare(name, makeWorld(size, arity)));
  const measured = prepare(name, makeWorld(count, arity));
  if (!measured) return NaN;
  for (const other of others) bestOf(other, CALLS, 25);
  return bestOf(measured, CALLS, 500);
}
