import assert from 'node:assert/strict';
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as latestVite from 'vite';
import { visit, withPage } from '../support/browser.mjs';
import { DIALECTS, tsconfig } from '../support/compilers.mjs';
import { eventually, run } from '../support/processes.mjs';
import { assertFacts, EXPECTED } from '../support/program.mjs';
import { edit, install, tarball, write } from '../support/projects.mjs';
import { script } from '../support/tools.mjs';
import { viteProject } from '../support/vite.mjs';

// The oldest that is supported, which has no environments, and the last that compiles with esbuild.
const OLDER_VITES = ['5.4.21', '7.3.8'];

function assertAnswers(page, expected) {
  return eventually(async () => {
    const report = await page.evaluate(() => globalThis.report());
    assert.deepEqual(report, { ...report, ...expected });
  });
}

async function assertHotReload(page, root, reportsEveryPrune) {
  await page.waitForFunction(() => globalThis.report);
  const { loadedAt, answers } = await page.evaluate(() => globalThis.report());
  assert(answers.includes('a method that the edit removes'));
  const after = (now, array) => ({
    loadedAt,
    traits: '- Label\n- Invited',
    checked: ['Guest', 'Number'],
    conforms: true,
    answers: [`${now} number`, `${now} guest`, `${now} string`, 'nobody', `${now} date`, array],
  });
  for (const [before, now] of [
    ['first', 'second'],
    ['second', 'third'],
  ]) {
    const change = (text) => text.replaceAll(before, now).replace(/.*\[Boolean].*\n/, '');
    edit(root, 'src/edited.ts', change);
    await assertAnswers(page, after(now, `${before} array`));
    edit(root, 'src/imported.ts', change);
    await assertAnswers(page, after(now, `${now} array`));
  }

  // The method moves to a new file, which runs before the file that had it.
  const method = readFileSync(join(root, 'src/imported.ts'), 'utf8').replace('third', 'moved');
  write(root, { 'src/moved.ts': method, 'src/imported.ts': "import './moved.js';" });
  await assertAnswers(page, after('third', 'moved array'));

  if (!reportsEveryPrune) return;
  write(root, { 'src/imported.ts': 'export {};' });
  await assertAnswers(page, after('third', 'nobody'));
}

async function assertDevServer({ createServer, version }, root) {
  const server = { host: '127.0.0.1', port: 0 };
  const vite = await createServer({ root, logLevel: 'silent', server });
  try {
    await vite.listen();
    await withPage(vite.resolvedUrls.local[0], (page) =>
      assertHotReload(page, root, parseInt(version) >= 8),
    );
  } finally {
    await vite.close();
  }
}

const cases = {
  async 'a web worker in a build may have standard decorators'() {
    const folder = await viteProject(['program', 'page'], 'standard', {
      'worker.js':
        "import { facts } from './src/facts.ts'; postMessage(Object.keys(facts).length);",
      'page.js': `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }).onmessage =
        ({ data }) => (document.querySelector('output').textContent = data);`,
    });
    await run([...script('vite'), 'build'], { cwd: folder });
    assert.equal((await visit(folder)).facts, Object.keys(EXPECTED).length);
  },

  async 'standard decorators work where the tsconfig assigns fields'() {
    const files = { 'tsconfig.json': tsconfig('standard', { useDefineForClassFields: false }) };
    const cwd = await viteProject(['program', 'vitest'], 'standard', files);
    await run([...script('vitest'), 'run'], { cwd });
  },
};

for (const dialect of DIALECTS) {
  cases[`hot reload leaves nothing stale, ${dialect} decorators`] = async () => {
    await assertDevServer(latestVite, await viteProject(['page', 'hot-reload'], dialect));
  };

  for (const loader of ['ssrLoadModule', 'the module runner']) {
    cases[`server rendering by ${loader} leaves nothing stale, ${dialect} decorators`] =
      async () => {
        const cwd = await viteProject(['server-rendering'], dialect);
        await run([process.execPath, 'main.mjs', loader], { cwd });
      };
  }
}

for (const version of OLDER_VITES) {
  cases[`Vite ${version} builds, reloads and renders on a server`] = async () => {
    const within = await install([await tarball(), `vite@${version}`]);
    const vite = await import(pathToFileURL(join(within, 'node_modules/vite/dist/node/index.js')));
    const projectOf = (fixtures, files) => viteProject(fixtures, 'standard', files, within);

    const built = await projectOf(['program', 'page'], { 'before.js': '' });
    await run([process.execPath, join(within, 'node_modules/vite/bin/vite.js'), 'build'], {
      cwd: built,
    });
    assertFacts((await visit(built)).facts);

    await assertDevServer(vite, await projectOf(['page', 'hot-reload']));

    // Vite 7 maps no stack trace in a path that has a space.
    const cwd = join(within, 'plain');
    renameSync(await projectOf(['server-rendering']), cwd);
    await run([process.execPath, 'main.mjs', 'ssrLoadModule'], { cwd });
  };
}

export default cases;
