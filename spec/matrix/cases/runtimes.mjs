import assert from 'node:assert/strict';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { DIALECTS, esbuild, tsconfig } from '../support/compilers.mjs';
import { assertFacts, assertLocations, runProgram, UNMAPPED } from '../support/program.mjs';
import { project, workspace, write } from '../support/projects.mjs';
import { bun, deno, node, NODE_MAJORS } from '../support/tools.mjs';

const cases = {};

for (const major of NODE_MAJORS) {
  cases[`Node ${major}, with and without code generation`] = async () => {
    for (const dialect of DIALECTS) {
      const folder = await project(['program']);
      await esbuild(folder, dialect);
      assertFacts((await runProgram([node(major)], folder)).facts);
      await assertLocations([node(major), '--enable-source-maps'], folder);
      const strict = [node(major), '--disallow-code-generation-from-strings'];
      assertFacts((await runProgram(strict, folder)).facts, { generatesCode: false });
    }
  };
}

for (const dialect of DIALECTS) {
  const entry = 'src/facts.ts';

  cases[`bun, from source, ${dialect} decorators`] = async () => {
    const folder = await project(['program'], { files: { 'tsconfig.json': tsconfig(dialect) } });
    assertFacts((await runProgram([bun()], folder, { entry })).facts);
    await assertLocations([bun()], folder, { entry, unmapped: UNMAPPED.bun[dialect] });
  };

  cases[`deno, from source, ${dialect} decorators`] = async () => {
    const folder = await project(['program']);
    write(folder, {
      'deno.json': {
        compilerOptions: { experimentalDecorators: dialect === 'legacy' },
        unstable: ['sloppy-imports'],
        nodeModulesDir: 'manual',
      },
    });
    const command = [deno(), 'run', '--no-prompt'];
    assertFacts((await runProgram(command, folder, { entry })).facts);
    // Deno compiles with swc.
    const options = { entry, unmapped: UNMAPPED.swc[dialect] };
    await assertLocations([...command, '--allow-env', '--allow-read'], folder, options);
  };
}

for (const format of ['esm', 'cjs']) {
  cases[`Node, a minified ${format} bundle with nothing installed beside it`] = async () => {
    const folder = mkdtempSync(join(workspace(), 'deployed-'));
    const entry = `bundle.${format === 'esm' ? 'mjs' : 'cjs'}`;
    await build({
      entryPoints: [join(await project(['program']), 'src/facts.ts')],
      outfile: join(folder, entry),
      bundle: true,
      minify: true,
      platform: 'node',
      target: 'node20',
      format,
    });
    assertFacts((await runProgram([node(20)], folder, { entry })).facts);
    const env = { BINARY_TRAITS_VERBOSE: '1', NO_COLOR: '' };
    assert.match((await runProgram([node(20)], folder, { entry, env })).stderr, /Dispatch table/);
  };
}

export default cases;
