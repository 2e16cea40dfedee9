import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { withPage } from '../support/browser.mjs';
import { babel, DIALECTS, esbuild, swc, tsc } from '../support/compilers.mjs';
import { assertJestPasses } from '../support/jest.mjs';
import { run } from '../support/processes.mjs';
import { besideTools, project, write } from '../support/projects.mjs';
import { node } from '../support/tools.mjs';
import { viteProject } from '../support/vite.mjs';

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

async function editAndReport(page, root, file, change, sign) {
  write(root, { [file]: change(readFileSync(join(root, file), 'utf8')) });
  // Between the old module's disposal and the new one's evaluation, a call finds no method.
  await page.waitForFunction((text) => {
    try {
      return globalThis.report().answers.includes(text);
    } catch {
      return false;
    }
  }, sign);
  return page.evaluate(() => globalThis.report());
}

async function assertHotReload(page, root) {
  await page.waitForFunction(() => globalThis.report);
  const { loadedAt, answers } = await page.evaluate(() => globalThis.report());
  assert(answers.includes('a method that the edit removes'));
  for (const [before, now] of [
    ['first', 'second'],
    ['second', 'third'],
  ]) {
    const change = (text) => text.replaceAll(before, now).replace(/.*\[Boolean].*\n/, '');
    await editAndReport(page, root, 'src/edited.ts', change, `${now} string`);
    assert.deepEqual(await editAndReport(page, root, 'src/imported.ts', change, `${now} array`), {
      loadedAt,
      traits: '- Label\n- Invited',
      conforms: true,
      answers: ['number', 'guest', 'string', undefined, 'date', 'array'].map((kind) =>
        kind ? `${now} ${kind}` : 'nobody',
      ),
    });
  }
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

  cases[`Vite's hot reload leaves nothing stale, ${dialect} decorators`] = async () => {
    const root = await viteProject(['page', 'hot-reload'], dialect);
    const server = await createServer({
      root,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0 },
    });
    try {
      await server.listen();
      await withPage(server.resolvedUrls.local[0], (page) => assertHotReload(page, root));
    } finally {
      await server.close();
    }
  };
}

export default cases;
