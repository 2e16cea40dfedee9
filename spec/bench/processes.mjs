import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const ROUNDS = 3;

/** The least number that a script prints for each list of arguments. The lists take turns, a process each. */
export function leastPrinted(url, cells) {
  const run = (cell) => +execFileSync(process.execPath, [fileURLToPath(url), ...cell]);
  const rounds = Array.from({ length: ROUNDS }, () => cells.map(run));
  return cells.map((_, index) => Math.min(...rounds.map((round) => round[index])));
}
