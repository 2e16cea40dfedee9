// Usage: node dispatch.mjs [pattern for contenders' names]
import { contenders } from './dispatch/contenders.mjs';
import { bestTimes, inProcess, LIBRARIES, SHAPES } from './dispatch/grid.mjs';
import { printTable } from './table.mjs';

const NATIVE_BUDGETS = { 1: 2, 4: 4.5, 8: 0.75, 32: 1, 200: 1.75, '4×4': 2.5, '8×8': 0.75 };

const filter = new RegExp(process.argv[2] ?? '');
const names = Object.keys(contenders).filter((name) => name === 'native' || filter.test(name));
const times = await bestTimes(names, SHAPES, inProcess(process.execPath));

const labels = SHAPES.map(([label]) => label);
const show = (number) => (Number.isFinite(number) ? `${+number.toPrecision(3)}` : '');
printTable(
  ['ns a call, by classes at the call site', ...labels],
  Object.entries(times).map(([name, row]) => [name, ...row.map(show)]),
);

function ratioRow(name, peer, peerTimes, budgetAt) {
  const cells = labels.map((label, index) => {
    const ratio = times[name][index] / peerTimes[index];
    return Number.isFinite(ratio) && ratio > 0
      ? `${ratio.toFixed(2)}${ratio > budgetAt(label) ? ' ✗' : ''}`
      : '';
  });
  return [`${name} ÷ ${peer}`, ...cells];
}

const fastest = labels.map((_, index) =>
  Math.min(...LIBRARIES.map((name) => times[name]?.[index] || Infinity)),
);
const measured = (...names) => names.filter((name) => times[name]);
printTable(
  ['ratio (✗ is over budget)', ...labels],
  [
    ['budget against native', ...labels.map((label) => show(NATIVE_BUDGETS[label]))],
    ...measured('traitfn', 'contract').flatMap((name) => [
      ratioRow(name, 'native', times.native, (label) => NATIVE_BUDGETS[label]),
      ratioRow(name, 'fastest library', fastest, () => 1),
    ]),
    ...measured('traitfn, fallback', 'contract, fallback').map((name) =>
      ratioRow(name, 'ferrum', times.ferrum ?? [], () => 1),
    ),
  ],
);
