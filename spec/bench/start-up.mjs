// The time that `require` of the core takes.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printTable } from './table.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const RUNS = 25;

function timeToRequire(name) {
  // The first `require` of a process also warms the loader, so a trivial file goes before it.
  const script = `require('./package.json');
    const start = process.hrtime.bigint();
    require('${name}');
    console.log(Number(process.hrtime.bigint() - start) / 1e6);`;
  return parseFloat(
    execFileSync(process.execPath, ['-e', script], { cwd: ROOT, encoding: 'utf8' }),
  );
}

const names = ['reflect-metadata', 'binary-traits'];
const runs = Array.from({ length: RUNS }, () => names.map(timeToRequire));
const times = names.map((_, index) => Math.min(...runs.map((run) => run[index])));
printTable(
  ['with its dependencies', 'require, ms', 'ratio'],
  names.map((name, index) => [name, times[index].toFixed(2), (times[index] / times[0]).toFixed(2)]),
);
