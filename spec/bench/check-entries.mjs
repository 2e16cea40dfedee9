// What twenty entries over the same modules cost, against one.
// Usage: node spec/bench/check-entries.mjs [runs]

import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { command, generate, range, root, time } from './command/project.mjs';

const MODULES = 250;
const ENTRIES = 20;
const RUNS = Number(process.argv[2] ?? 2);

const plugin = (n) => `import { describe${n} } from './traits.js';
describe${n}.when([Date], () => 'a date');
`;

/** Each entry has a plugin that the others lack, so that no two programs have the same declarations. */
const entry = (n) =>
  [...range(MODULES).map((m) => `module${m}`), `plugin${n}`]
    .map((name) => `import './${name}.js';\n`)
    .join('');

const scratch = mkdtempSync(join(tmpdir(), 'check-entries-'));
try {
  const folder = join(scratch, 'project');
  generate(
    folder,
    MODULES,
    'module',
    dirname(createRequire(root).resolve('typescript/package.json')),
  );
  for (const n of range(ENTRIES)) {
    writeFileSync(join(folder, `src/plugin${n}.ts`), plugin(n));
    writeFileSync(join(folder, `src/entry${n}.ts`), entry(n));
  }
  const timeOf = (count) => {
    const flags = range(count).flatMap((n) => ['--entry', `src/entry${n}.ts`]);
    return time(
      folder,
      join(folder, 'cache'),
      [command, 'check', '--calls', ...flags],
      ', 0 could not be',
    );
  };
  // This fills tsx's cache.
  timeOf(ENTRIES);
  const runs = range(RUNS).map(() => [1, ENTRIES].map(timeOf));
  const [one, all] = [0, 1].map((n) => Math.min(...runs.map((pair) => pair[n])));
  console.log(`${MODULES} modules, best of ${RUNS}.\n`);
  console.log(`| 1 entry, ms | ${ENTRIES} entries, ms | Ratio |\n|--:|--:|--:|`);
  console.log(`| ${one.toFixed()} | ${all.toFixed()} | ${(all / one).toFixed(2)} |`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
