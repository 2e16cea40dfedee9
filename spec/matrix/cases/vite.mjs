import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { withPage, withServer } from '../support/browser.mjs';
import { DIALECTS, tsconfig } from '../support/compilers.mjs';
import { eventually, run } from '../support/processes.mjs';
import { write } from '../support/projects.mjs';
import { script } from '../support/tools.mjs';
import { viteProject } from '../support/vite.mjs';

function edit(root, file, change) {
  write(root, { [file]: change(readFileSync(join(root, file), 'utf8')) });
}

async function withVite(root, server, use) {
  const vite = await createServer({ root, logLevel: 'silent', server });
  try {
    await use(vite);
  } finally {
    await vite.close();
  }
}

function assertAnswers(page, expected) {
  return eventually(async () => {
    const report = await page.evaluate(() => globalThis.report());
    assert.deepEqual(report, { ...report, ...expected });
  });
}

async function assertHotReload(page, root) {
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

  write(root, { 'src/imported.ts': 'export {};' });
  await assertAnswers(page, after('third', 'nobody'));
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
    const shown = await withServer(join(folder, 'dist'), {}, (url) =>
      withPage(url, (page) => page.locator('output:not(:empty)').textContent()),
    );
    const facts = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));
    assert.equal(Number(shown), Object.keys(facts).length);
  },

  async 'standard decorators work where the tsconfig assigns fields'() {
    const files = { 'tsconfig.json': tsconfig('standard', { useDefineForClassFields: false }) };
    const cwd = await viteProject(['program', 'vitest'], 'standard', files);
    await run([...script('vitest'), 'run'], { cwd });
  },
};

for (const dialect of DIALECTS) {
  cases[`hot reload leaves nothing stale, ${dialect} decorators`] = async () => {
    const root = await viteProject(['page', 'hot-reload'], dialect);
    await withVite(root, { host: '127.0.0.1', port: 0 }, async (vite) => {
      await vite.listen();
      await withPage(vite.resolvedUrls.local[0], (page) => assertHotReload(page, root));
    });
  };

  for (const loader of ['ssrLoadModule', 'the module runner']) {
    cases[`server rendering by ${loader} leaves nothing stale, ${dialect} decorators`] =
      async () => {
        const cwd = await viteProject(['server-rendering'], dialect);
        await run([process.execPath, 'main.mjs', loader], { cwd });
      };
  }
}

export default cases;
