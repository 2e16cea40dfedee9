// A suite whose rows each hold one contender to the fastest of some peers.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printTable } from './table.mjs';

const ROUNDS = 3;

/** `cell` is a script that takes a work and a contender. The first argument of the process picks works. */
export function compareRows(cell, works, [unit, nanoseconds] = ['ns', 1]) {
  const filter = new RegExp(process.argv[2] ?? '');
  const time = (...args) =>
    parseFloat(
      execFileSync(process.execPath, [fileURLToPath(cell), ...args], { encoding: 'utf8' }),
    );
  const show = (took) => +(took / nanoseconds).toPrecision(3);
  const compare = ([work, { contenders, budget }]) => {
    const names = Object.keys(contenders);
    const peers = names.slice(1);
    let times = names.map(() => Infinity);
    // Contenders take turns, so that a busy spell on the machine does not fall on one alone.
    for (let round = 0; round < ROUNDS; round++) {
      times = names.map((name, at) => Math.min(times[at], time(work, name)));
    }
    const [own, ...theirs] = times;
    const fastest = Math.min(...theirs);
    const ratio = `${(own / fastest).toFixed(2)}${own / fastest > budget ? ' ✗' : ''}`;
    return [work, show(own), peers[theirs.indexOf(fastest)], show(fastest), ratio, budget ?? ''];
  };
  printTable(
    ['work', unit, 'peer', `its ${unit}`, 'ratio (✗ is over budget)', 'budget'],
    Object.entries(works)
      .filter(([work]) => filter.test(work))
      .map(compare),
  );
}
