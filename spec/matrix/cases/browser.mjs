import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import webpack from 'webpack';
import { visit } from '../support/browser.mjs';
import { DIALECTS, esbuild, tsconfig } from '../support/compilers.mjs';
import { codeUnder } from '../support/manual.mjs';
import { run } from '../support/processes.mjs';
import { assertFacts } from '../support/program.mjs';
import { project } from '../support/projects.mjs';
import { script } from '../support/tools.mjs';
import { viteProject } from '../support/vite.mjs';

const POLICY = { 'content-security-policy': "default-src 'self'" };

/** The program uses `check`, whose text stays. The text of errors must be gone. */
function assertDropsHelp(folder) {
  const code = readdirSync(join(folder, 'dist'), { recursive: true })
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(folder, 'dist', name), 'utf8'))
    .join('');
  const texts = ['upholds these laws', 'closest candidates', 'cannot go on', 'import cycle'];
  assert.deepEqual(
    texts.filter((text) => code.includes(text)),
    ['upholds these laws'],
  );
}

async function bundleWithEsbuild(dialect, before = '') {
  const files = { 'tsconfig.json': tsconfig(dialect), 'before.js': before };
  const folder = await project(['program', 'page'], { files });
  const { warnings, metafile } = await build({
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
    metafile: true,
  });
  assert.deepEqual(warnings, []);
  const packages = Object.keys(metafile.inputs).flatMap(
    (path) => /^\.\.\/node_modules\/([^/]+)/.exec(path)?.[1] ?? [],
  );
  assert.deepEqual(new Set(packages), new Set(['binary-traits', 'reflect-metadata']));
  return folder;
}

const cases = {
  async 'a production webpack build of compiled code'() {
    const folder = await project(['program', 'page'], { files: { 'before.js': '' } });
    await esbuild(folder, 'standard');
    const stats = await promisify(webpack)({
      mode: 'production',
      context: folder,
      entry: './page.js',
      output: { path: join(folder, 'dist'), filename: 'page.js' },
      resolve: { alias: { [join(folder, 'src/facts.ts')]: join(folder, 'out/facts.js') } },
    });
    assert(!stats.hasErrors() && !stats.hasWarnings(), stats.toString('errors-warnings'));
    cpSync(join(folder, 'index.html'), join(folder, 'dist/index.html'));
    assertDropsHelp(folder);
    assertFacts((await visit(folder)).facts);
  },

  async 'no bundler: the ES modules behind an import map, with whole messages'() {
    const imports = {
      'binary-traits': '/binary-traits/dist/esm/index.mjs',
      'binary-traits/std': '/binary-traits/dist/esm/std/index.mjs',
      'reflect-metadata/lite': '/reflect-metadata/ReflectLite.js',
    };
    const program = `import { Eq } from 'binary-traits/std';
      const facts = [Eq.equals([new Set([1])], [new Set([1])])];
      try { Eq.equals(new (class Rock {})(), 1); } catch (error) { facts.push(error.help); }
      document.querySelector('output').textContent = JSON.stringify(facts);`;
    const page = `<output></output><script type="importmap">${JSON.stringify({ imports })}</script>
      <script type="module">${program}</script>`;
    const folder = await project([], { files: { 'dist/index.html': page } });
    for (const name of ['binary-traits', 'reflect-metadata']) {
      cpSync(join(folder, '../node_modules', name), join(folder, 'dist', name), {
        recursive: true,
      });
    }
    assert.deepEqual((await visit(folder)).facts, [
      true,
      'add @derive(Eq) to Rock, or call implement(Eq, Rock, { equals(…) {…} })',
    ]);
  },

  async 'verbose mode writes to the console, and changes no answer'() {
    const before = "import { setVerbose } from 'binary-traits'; setVerbose(true);";
    const { facts, logged } = await visit(await bundleWithEsbuild('standard', before));
    assertFacts(facts);
    assert.match(logged, /^┌ Info: Dispatch table\n│ /m);
  },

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
    assertDropsHelp(folder);
    assertFacts((await visit(folder)).facts);
  };
}

export default cases;
