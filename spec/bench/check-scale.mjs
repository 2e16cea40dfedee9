// What `binary-traits check` costs over loading a project with tsx, at two sizes.
// Usage: node spec/bench/check-scale.mjs [runs]

import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CLASSES_A_MODULE, command, generate, range, root, time } from './command/project.mjs';

const SIZES = [100, 1000];
const RUNS = Number(process.argv[2] ?? 2);
const BUDGET = 1.25;

const tsx = createRequire(root).resolve('tsx/cli');

function measure(folder, modules) {
  const cells = {
    load: [[tsx, 'load.ts'], 'loaded'],
    check: [[command, 'check', 'src'], `Passed: checked ${modules * CLASSES_A_MODULE} types`],
  };
  const best = { cold: {}, warm: {} };
  // Taking turns spreads the machine's other load over all the cells.
  for (const run of range(RUNS)) {
    for (const [name, cell] of Object.entries(cells)) {
      for (const times of [best.cold, best.warm]) {
        const elapsed = time(folder, join(folder, `cache-${name}-${run}`), ...cell);
        times[name] = Math.min(times[name] ?? Infinity, elapsed);
      }
    }
  }
  return best;
}

console.log(
  `${CLASSES_A_MODULE} classes a module, best of ${RUNS}. The budget at ${SIZES.at(-1)} modules is ${BUDGET} ×.\n`,
);
console.log('| Project | Modules | Cache | tsx, ms | check, ms | Ratio | check, ms a module |');
console.log('|---|--:|---|--:|--:|--:|--:|');
const scratch = mkdtempSync(join(tmpdir(), 'check-scale-'));
try {
  for (const type of ['commonjs', 'module']) {
    for (const modules of SIZES) {
      const folder = join(scratch, `${type}-${modules}`);
      generate(folder, modules, type);
      for (const [cache, { load, check }] of Object.entries(measure(folder, modules))) {
        const figures = [load.toFixed(), check.toFixed(), (check / load).toFixed(2)];
        const cells = [type, modules, cache, ...figures, (check / modules).toFixed(1)];
        console.log(`| ${cells.join(' | ')} |`);
      }
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
