// The samples and the manual's examples of each release, as they were then. They must keep compiling,
// and keep printing what that release printed.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withoutGeneratedNames } from '../../support/generated-names.cjs';
import { run } from '../support/processes.mjs';
import { besideTools, project, RELEASES } from '../support/projects.mjs';
import { node, TOOLS, TSC } from '../support/tools.mjs';

const compilerOptions = {
  target: 'es2022',
  module: 'nodenext',
  strict: true,
  sourceMap: true,
  skipLibCheck: true,
  types: ['node'],
  typeRoots: [join(TOOLS, '@types')],
};

/** `printed/samples.birds.txt` holds what `samples/birds` wrote: standard output, then error. */
async function assertPrintsAsBefore(cwd, record) {
  const program = record.replace(/\.txt$/, '').replaceAll('.', '/');
  const file = `${program}.${program.startsWith('manual/') ? 'mjs' : 'js'}`;
  const { stdout, stderr } = await run([node(20), '--enable-source-maps', file], { cwd });
  const before = readFileSync(join(cwd, 'printed', record), 'utf8');
  assert.equal(withoutGeneratedNames(stdout + stderr), withoutGeneratedNames(before));
}

const cases = {};

for (const release of RELEASES) {
  for (const [version, tsc] of Object.entries(TSC)) {
    cases[`the programs of ${release}, by ${version}`] = async () => {
      // The two augment one interface in different ways, and so are compiled apart.
      const files = {
        'manual/tsconfig.json': { compilerOptions },
        'samples/tsconfig.json': { compilerOptions },
      };
      const cwd = await project([release], { type: 'commonjs', within: besideTools(), files });
      for (const part of ['manual', 'samples']) await run(tsc, { cwd: join(cwd, part) });
      for (const record of readdirSync(join(cwd, 'printed'))) {
        await assertPrintsAsBefore(cwd, record);
      }
    };
  }
}

export default cases;
