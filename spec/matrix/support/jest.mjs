import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { tsconfig } from './compilers.mjs';
import { run } from './processes.mjs';
import { besideTools, project, write } from './projects.mjs';
import { script } from './tools.mjs';

/** Runs fixtures' tests under the configuration that `ts-jest config:init` writes. */
export async function assertJestPasses(fixtures, dialect, count, within = besideTools()) {
  const settings = { module: 'commonjs', types: ['jest', 'node'], skipLibCheck: true };
  const files = { 'tsconfig.json': tsconfig(dialect, settings) };
  const cwd = await project(fixtures, { type: 'commonjs', within, files });
  // A CommonJS project leaves the extension out of its imports, and Jest maps none.
  for (const name of readdirSync(join(cwd, 'src'))) {
    const source = readFileSync(join(cwd, 'src', name), 'utf8');
    write(cwd, { [`src/${name}`]: source.replace(/\.js';/g, "';") });
  }
  await run([...script('ts-jest'), 'config:init'], { cwd });
  const jest = [...script('jest'), '--runInBand', '--json', '--cacheDirectory=.cache'];
  assert.equal(JSON.parse((await run(jest, { cwd })).stdout).numPassedTests, count);
}
