import assert from 'node:assert/strict';
import { join } from 'node:path';
import { build } from 'esbuild';
import { withPage, withServer } from '../support/browser.mjs';
import { DIALECTS, tsconfig } from '../support/compilers.mjs';
import { codeUnder } from '../support/manual.mjs';
import { run } from '../support/processes.mjs';
import { assertFacts } from '../support/program.mjs';
import { project } from '../support/projects.mjs';
import { script } from '../support/tools.mjs';
import { viteProject } from '../support/vite.mjs';

const POLICY = { 'content-security-policy': "default-src 'self'" };

function visit(folder, headers = {}) {
  return withServer(join(folder, 'dist'), headers, (url) =>
    withPage(url, async (page) => ({
      facts: JSON.parse(await page.locator('output:not(:empty)').textContent()),
      violations: await page.evaluate(() => globalThis.violations),
    })),
  );
}

async function bundleWithEsbuild(dialect, before = '') {
  const files = { 'tsconfig.json': tsconfig(dialect), 'before.js': before };
  const folder = await project(['program', 'page'], { files });
  const { warnings } = await build({
    absWorkingDir: folder,
    entryPoints: ['page.js', 'index.html'],
    loader: { '.html': 'copy' },
    outdir: 'dist',
    bundle: true,
    minify: true,
    format: 'esm',
    platform: 'browser',
    target: 'es2022',
    logLevel: 'silent',
  });
  assert.deepEqual(warnings, []);
  return folder;
}

const cases = {
  async 'under a Content-Security-Policy, it falls back after one violation'() {
    const { facts, violations } = await visit(await bundleWithEsbuild('standard'), POLICY);
    assertFacts(facts, { generatesCode: false });
    assert.deepEqual(violations, ['eval']);
  },

  async 'under a Content-Security-Policy, setCodeGeneration(false) avoids any violation'() {
    const folder = await bundleWithEsbuild('standard', codeUnder('Content-Security-Policy'));
    const { facts, violations } = await visit(folder, POLICY);
    assertFacts(facts, { generatesCode: false });
    assert.deepEqual(violations, []);
  },
};

for (const dialect of DIALECTS) {
  cases[`a minified esbuild bundle, ${dialect} decorators`] = async () => {
    assertFacts((await visit(await bundleWithEsbuild(dialect))).facts);
  };

  cases[`a minified Vite build, ${dialect} decorators`] = async () => {
    const folder = await viteProject(['program', 'page'], dialect, { 'before.js': '' });
    const { stderr } = await run([...script('vite'), 'build'], { cwd: folder });
    assert.equal(stderr, '');
    assertFacts((await visit(folder)).facts);
  };
}

export default cases;
