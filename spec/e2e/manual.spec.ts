// UPDATE_DOCS=1 writes what the examples print into the pages.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { withoutGeneratedNames } from '../support/generated-names.cjs';
import { examplesOf, PAGES, programOf, read, splitOutput, withOutputs } from '../support/manual';
import { ROOT } from '../support/root';

const pages = PAGES.filter((page) => examplesOf(page).length > 0);
const project = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'binary-traits-manual-')));
const folderOf = (page) => join(project, basename(page, '.md'));

/** Standard output and standard error, in the order written. */
function run(args, cwd) {
  const log = join(cwd, 'output.log');
  const file = fs.openSync(log, 'w');
  const env = { ...process.env, FORCE_COLOR: '0' };
  const { status } = spawnSync(process.execPath, args, { cwd, env, stdio: ['ignore', file, file] });
  fs.closeSync(file);
  return { status, output: fs.readFileSync(log, 'utf8') };
}

function comparable(text) {
  return withoutGeneratedNames(text).replace(/[\w./-]+\.ts:\d+ */g, '@ ');
}

let compiled;

beforeAll(() => {
  fs.mkdirSync(join(project, 'node_modules'));
  fs.symlinkSync(ROOT, join(project, 'node_modules/binary-traits'), 'junction');
  fs.symlinkSync(join(ROOT, 'node_modules/zod'), join(project, 'node_modules/zod'), 'junction');
  for (const page of pages) {
    fs.mkdirSync(folderOf(page));
    fs.writeFileSync(join(folderOf(page), 'example.ts'), programOf(page));
  }
  const compilerOptions = {
    target: 'es2022',
    module: 'nodenext',
    strict: true,
    sourceMap: true,
    skipLibCheck: true,
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
  };
  fs.writeFileSync(join(project, 'package.json'), '{ "type": "module" }');
  fs.writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  compiled = run([require.resolve('typescript/bin/tsc')], project);
});

afterAll(() => fs.rmSync(project, { recursive: true }));

test('every example compiles under strict', () => {
  expect(compiled).toEqual({ status: 0, output: '' });
});

test.each(pages)('the examples of %s print what the page shows', (page) => {
  const { status, output } = run(['--enable-source-maps', 'example.js'], folderOf(page));
  expect(status === 0 || output).toBe(true);
  const printed = splitOutput(output);
  if (process.env.UPDATE_DOCS) fs.writeFileSync(join(ROOT, page), withOutputs(page, printed));
  expect(printed.map(comparable)).toEqual(examplesOf(page).map(({ shown }) => comparable(shown)));
});

/** The anchors that GitHub gives a page's headings. */
function anchorsOf(page) {
  return Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each([...PAGES, 'CONTRIBUTING.md'])('the links of %s lead somewhere', (page) => {
  const links = Array.from(read(page).matchAll(/]\(([\w./-]*)(?:#([\w-]+))?\)/g));
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !fs.existsSync(join(ROOT, target)) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});
