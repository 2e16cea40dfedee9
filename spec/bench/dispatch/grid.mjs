import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const CELL = fileURLToPath(new URL('cell.mjs', import.meta.url));
const ROUNDS = 3;

/** A label, the number of classes, and the number of arguments. */
export const SHAPES = [
  ...[1, 4, 8, 32, 200].map((count) => [`${count}`, count, 1]),
  ...[4, 8, 16].map((count) => [`${count}×${count}`, count, 2]),
];

export const LIBRARIES = ['typed-function', 'ferrum', 'genfun', '@arrows/multimethod'];

export function inProcess(engine) {
  return (...cell) => parseFloat(execFileSync(engine, [CELL, ...cell], { encoding: 'utf8' }));
}

/** Contenders take turns, so that a busy spell on the machine does not fall on one alone. */
export async function bestTimes(names, shapes, time) {
  const times = Object.fromEntries(names.map((name) => [name, shapes.map(() => Infinity)]));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [at, [, ...cell]] of shapes.entries()) {
      for (const name of names)
        times[name][at] = Math.min(times[name][at], await time(name, ...cell));
    }
  }
  return times;
}
