// Runs the matrix on the packed package. Arguments choose the cases whose names contain any of them,
// and `--ci` those of in-ci.mjs.
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parseArgs } from 'node:util';
import { IN_CI } from './in-ci.mjs';
import { removeWorkspace, workspace } from './support/projects.mjs';

const { values: flags, positionals } = parseArgs({
  options: { ci: { type: 'boolean' }, keep: { type: 'boolean' } },
  allowPositionals: true,
});
const words = [...positionals, ...(flags.ci ? IN_CI : [])];
const cases = [];
for (const file of readdirSync(new URL('cases', import.meta.url))) {
  const { default: group } = await import(`./cases/${file}`);
  for (const [title, run] of Object.entries(group)) {
    cases.push({ name: `${file.replace('.mjs', '')}: ${title}`, run });
  }
}

const unmatched = words.find((word) => !cases.some(({ name }) => name.includes(word)));
if (unmatched !== undefined) {
  console.error(`No case has "${unmatched}" in its name. The cases are:`);
  for (const { name } of cases) console.error(`  ${name}`);
  process.exit(2);
}

const waiting = cases.filter(({ name }) => !words[0] || words.some((word) => name.includes(word)));
const total = waiting.length;
const failed = [];

async function work() {
  while (waiting.length > 0) {
    const { name, run } = waiting.shift();
    const start = Date.now();
    try {
      await run();
      console.log(`✔ ${name} (${((Date.now() - start) / 1000).toFixed(1)} s)`);
    } catch (error) {
      failed.push(name);
      console.log(`✘ ${name}\n${String(error?.message ?? error).replace(/^/gm, '    ')}`);
    }
  }
}

await Promise.all(Array.from({ length: Math.min(availableParallelism(), 4) }, work));
console.log(`\n${total - failed.length} of ${total} cases passed.`);
for (const name of failed) console.log(`✘ ${name}`);
if (flags.keep) console.log(`The projects are in ${workspace()}`);
else removeWorkspace();
// A failed case may have left a server listening.
process.exit(failed.length > 0 ? 1 : 0);
