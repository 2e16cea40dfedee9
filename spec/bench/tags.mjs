// Dispatch on plain data, against a hand-written `switch` and two libraries.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { printTable } from './table.mjs';

const CELL = fileURLToPath(new URL('tags/cell.mjs', import.meta.url));
const PROCESSES = 3;
const WORKS = { 4: 2.5, 16: 1.5, 64: 1.5, tree: 1.5 };
const CONTENDERS = ['switch', 'traitfn', 'traitfn, fallback', '@thi.ng/defmulti', 'ts-pattern'];

function time(contender, work) {
  const run = () => execFileSync(process.execPath, [CELL, contender, work], { encoding: 'utf8' });
  return Math.min(...Array.from({ length: PROCESSES }, () => parseFloat(run())));
}

const works = Object.keys(WORKS);
const labels = works.map((work) => (work === 'tree' ? 'a syntax tree' : `${work} tags`));
const times = Object.fromEntries(
  CONTENDERS.map((name) => [name, works.map((work) => time(name, work))]),
);
printTable(
  ['ns a call', ...labels],
  CONTENDERS.map((name) => [name, ...times[name].map((ns) => +ns.toPrecision(3))]),
);

function ratioRow(name, peer, budgetFor) {
  const cells = works.map((work, index) => {
    const [ratio, budget] = [times[name][index] / times[peer][index], budgetFor(work)];
    return `${+ratio.toPrecision(2)}${ratio > budget ? ' ✗' : ''} (${budget})`;
  });
  return [`${name} ÷ ${peer}`, ...cells];
}

printTable(
  ['ratio (budget; ✗ is over it)', ...labels],
  [
    ratioRow('traitfn', 'switch', (work) => WORKS[work]),
    ratioRow('traitfn', '@thi.ng/defmulti', () => 1),
    ratioRow('traitfn, fallback', 'ts-pattern', () => 0.1),
  ],
);
