// What `check --calls` costs over `tsc --noEmit` and a plain `check` together, at two sizes.
// Usage: node spec/bench/check-calls.mjs [runs]

import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { CALLS_A_MODULE, command, generate, range, root, time } from './command/project.mjs';

const SIZES = [250, 1000];
const RUNS = Number(process.argv[2] ?? 2);
const BUDGET = 1.5;

const COMPILERS = [
  createRequire(root).resolve('typescript/package.json'),
  createRequire(import.meta.url).resolve('typescript-7/package.json'),
];

function measure(folder, modules, typescript) {
  const cells = {
    tsc: [[join(typescript, 'bin/tsc'), '--noEmit'], ''],
    check: [[command, 'check', 'src'], 'Passed'],
    calls: [
      [command, 'check', 'src', '--calls', '--strict'],
      `Calls: ${modules * CALLS_A_MODULE + 40} proved, 0 could`,
    ],
  };
  const best = {};
  const cache = join(folder, 'cache');
  // This fills tsx's cache, which makes the plain check as fast as it gets.
  time(folder, cache, ...cells.check);
  for (const [name, cell] of range(RUNS).flatMap(() => Object.entries(cells))) {
    best[name] = Math.min(best[name] ?? Infinity, time(folder, cache, ...cell));
  }
  return best;
}

console.log(
  `${CALLS_A_MODULE} calls a module, best of ${RUNS}. The budget at 1000 modules is ${BUDGET} ×.\n`,
);
console.log(
  '| TypeScript | Project | Modules | tsc, ms | check, ms | --calls, ms | Ratio | --calls, ms a module |',
);
console.log('|---|---|--:|--:|--:|--:|--:|--:|');
const scratch = mkdtempSync(join(tmpdir(), 'check-calls-'));
try {
  for (const manifest of COMPILERS) {
    const { version } = createRequire(root)(manifest);
    for (const [type, modules] of SIZES.map((size) => ['module', size])) {
      const folder = join(scratch, `${version}-${type}-${modules}`);
      generate(folder, modules, type, dirname(manifest));
      const { tsc, check, calls } = measure(folder, modules, dirname(manifest));
      const figures = [
        ...[tsc, check, calls].map((ms) => ms.toFixed()),
        (calls / (tsc + check)).toFixed(2),
        (calls / modules).toFixed(1),
      ];
      console.log(`| ${[version, type, modules, ...figures].join(' | ')} |`);
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
