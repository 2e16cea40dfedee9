// A trait's method against one written in the class, and construction against ts-mixer.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printTable } from './table.mjs';

const CELL = fileURLToPath(new URL('methods/cell.mjs', import.meta.url));
/** A call takes about a nanosecond, so each cell is the best of a few processes. */
const PROCESSES = 3;

const ROWS = [
  ['a call, `mixin`', 'call', 'mixin', 'written', 1.1],
  ['a call, `@assign`', 'call', 'assign', 'written', 1.1],
  ['a call on 8 classes, `mixin`', 'calls', 'mixin', 'written', 1.1],
  ['a call that reads a field, `mixin`', 'field', 'mixin', 'written', 1.1],
  ['`new`, two traits with no fields', 'new', 'mixin', 'ts-mixer', 1],
  ['`new`, two traits with two fields each', 'new with fields', 'mixin', 'ts-mixer', 1],
];

function time(work, contender) {
  const run = () => execFileSync(process.execPath, [CELL, work, contender], { encoding: 'utf8' });
  return Math.min(...Array.from({ length: PROCESSES }, () => parseFloat(run())));
}

printTable(
  ['work', 'ns', 'peer', 'its ns', 'ratio (✗ is over budget)', 'budget'],
  ROWS.map(([label, work, contender, peer, budget]) => {
    const [ours, theirs] = [time(work, contender), time(work, peer)];
    const ratio = `${(ours / theirs).toFixed(2)}${ours / theirs > budget ? ' ✗' : ''}`;
    return [label, +ours.toPrecision(3), peer, +theirs.toPrecision(3), ratio, budget];
  }),
);
