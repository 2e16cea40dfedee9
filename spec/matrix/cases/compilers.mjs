import assert from 'node:assert/strict';
import { babel, DIALECTS, esbuild, swc, tsc } from '../support/compilers.mjs';
import { codeUnder } from '../support/manual.mjs';
import { run } from '../support/processes.mjs';
import { assertFacts, assertLocations, runProgram, UNMAPPED } from '../support/program.mjs';
import { project } from '../support/projects.mjs';
import { node } from '../support/tools.mjs';

const OLDER_OUTPUT = { target: 'es2020' };

const COMPILERS = {
  'tsc 5.9': { compile: tsc('tsc 5.9') },
  'tsc 6': { compile: tsc('tsc 6') },
  'tsc 6, to ES2020 and CommonJS': { compile: tsc('tsc 6', OLDER_OUTPUT), type: 'commonjs' },
  'tsc 7': { compile: tsc('tsc 7') },
  esbuild: { compile: esbuild },
  swc: { compile: swc('2023-11'), unmapped: UNMAPPED.swc },
  'swc, version 2022-03': {
    compile: swc('2022-03'),
    unmapped: UNMAPPED.swc,
    dialects: ['standard'],
  },
  'Babel 7': { compile: babel(7), unmapped: UNMAPPED.Babel },
  'Babel 8': { compile: babel(8), unmapped: UNMAPPED.Babel },
};

const compiled = Object.fromEntries(
  Object.entries(COMPILERS).flatMap(([name, { compile, type, unmapped, dialects = DIALECTS }]) =>
    dialects.map((dialect) => [
      `${name}, ${dialect} decorators`,
      async () => {
        const folder = await project(['program'], { type });
        await compile(folder, dialect);
        assertFacts((await runProgram([node(20)], folder)).facts);
        await assertLocations([node(20), '--enable-source-maps'], folder, {
          unmapped: unmapped?.[dialect],
        });
      },
    ]),
  ),
);

export default {
  ...compiled,
  async 'none, for plain JavaScript'() {
    const cwd = await project([], { files: { 'main.js': codeUnder('Plain JavaScript') } });
    const { stdout } = await run([node(20), 'main.js'], { cwd });
    assert.equal(stdout, 'flapping at 10 m true true\n');
  },
};
