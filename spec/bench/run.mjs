// Runs the named suites, or all of them, one after another. Each prints Markdown tables.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const SUITES = [
  'dispatch',
  'engines',
  'methods',
  'tags',
  'patterns',
  'declarations',
  'many-methods',
  'growth',
  'failures',
  'derive',
  'data',
  'check-scale',
  'check-calls',
  'check-entries',
  'size',
  'start-up',
  'typecheck',
];

const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
const unknown = chosen.find((name) => !SUITES.includes(name));
if (unknown) {
  console.error(`There is no suite ${unknown}. Choose from: ${SUITES.join(', ')}`);
  process.exit(2);
}

for (const name of chosen) {
  console.log(`\n## ${name}\n`);
  const script = fileURLToPath(new URL(`${name}.mjs`, import.meta.url));
  if (spawnSync(process.execPath, [script], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
