import { babel, DIALECTS, esbuild, swc, tsc } from '../support/compilers.mjs';
import { assertJestPasses } from '../support/jest.mjs';
import { run } from '../support/processes.mjs';
import { besideTools, project } from '../support/projects.mjs';
import { node } from '../support/tools.mjs';

const COMPILERS = {
  tsc: tsc('tsc 7', { types: ['node'], lib: ['esnext', 'dom'] }),
  esbuild,
  swc: swc('2023-11'),
  Babel: babel(8),
};

/** Compiles and runs a fixture that makes its own assertions. */
async function runFixture(fixture, dialect, compiler = 'tsc') {
  const cwd = await project([fixture], { within: besideTools() });
  await COMPILERS[compiler](cwd, dialect);
  await run([node(20), '--enable-source-maps', '--expose-gc', 'out/main.js'], { cwd });
}

const cases = {
  'tsyringe resolves classes that have traits': () => runFixture('tsyringe', 'legacy'),
  "Vue's reactive proxies dispatch as their targets do": () => runFixture('vue', 'standard'),
  'jest.resetModules after dispose leaves nothing stale': () =>
    assertJestPasses(['reset-modules'], 'standard', 5),
};

for (const compiler of Object.keys(COMPILERS)) {
  cases[`MobX tracks and batches through contracts, by ${compiler}`] = () =>
    runFixture('mobx', 'standard', compiler);
}

for (const dialect of DIALECTS) {
  cases[`dropped classes are collected, ${dialect} decorators`] = () =>
    runFixture('collection', dialect);

  for (const compiler of Object.keys(COMPILERS)) {
    cases[`${dialect} decorators stack with wrappers in either order, by ${compiler}`] = () =>
      runFixture('stacking', dialect, compiler);
  }
}

export default cases;
