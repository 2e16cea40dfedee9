import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { conforming, FLY, project } from './project';

function init(files, packages = []) {
  const made = project(files, packages);
  const manifest = () => readFileSync(join(made.folder, 'package.json'), 'utf8');
  return { ...made, ...made.run('init'), manifest };
}

const using = (...names) => ({
  dependencies: Object.fromEntries(['binary-traits', ...names].map((name) => [name, '*'])),
});
const compiling = (options) => ({ compilerOptions: { strict: true, ...options } });

test('the key that it adds makes its line for CI work, and no module runs', () => {
  const { status, stdout, run } = init(
    {
      'package.json': using(),
      'src/fly.ts': FLY,
      'src/duck.ts': conforming('Duck'),
      'src/main.ts': "console.log('started');",
    },
    ['typescript'],
  );
  expect(status).toBe(0);
  expect(stdout).not.toContain('started');
  expect(stdout).toMatch(/npx binary-traits check --calls\n$/);
  expect(run('check', '--calls')).toMatchObject({ status: 0, stderr: '' });
});

describe('package.json', () => {
  const added = (indent, end) =>
    ['"binary-traits": {', '\t"include": [', '\t\t"."', '\t],', '\t"skipEntries": true', '}']
      .map((line) => end + `\t${line}`.replaceAll('\t', indent))
      .join('');

  test.each([
    ['\ufeff{\r\n\t"2": [1.0]\r\n}', `\ufeff{\r\n\t"2": [1.0],${added('\t', '\r\n')}\r\n}`],
    ['{\n    "a": "}"\n}\n', `{\n    "a": "}",${added('    ', '\n')}\n}\n`],
    ['{}', `{${added('  ', '\n')}\n}`],
  ])('keeps every byte of %j', (before, after) => {
    expect(init({ 'package.json': before }).manifest()).toBe(after);
  });

  test.each([
    ['{ "binary-traits": {} }', 0, 'left as it is'],
    ['{ "binary-traits": null }', 2, 'must be an object'],
    ['[{}]', 2, 'must hold an object'],
    ['{ "name": ', 2, 'cannot be read'],
    [
      '{ "workspaces": ["packages/*"] }',
      2,
      'run init in each package that uses traits (packages/a)',
    ],
  ])('is not changed if it is %s', (text, expected, message) => {
    const files = { 'package.json': text, 'packages/a/package.json': { name: 'a' } };
    const { status, stdout, stderr, manifest } = init(files);
    expect([status, manifest()]).toEqual([expected, text]);
    expect(stdout + stderr).toContain(message);
  });

  test.each([
    [
      'next',
      ['app/page.tsx', 'lib/a.ts'],
      { include: ['.'], entries: ['app/**/{page,route}.{ts,tsx,js,jsx}'], skipEntries: true },
    ],
    ['vue', ['src/main.ts', 'src/App.vue'], { include: ['src', '!src/main.ts'] }],
  ])('gets the paths that suit %s', (tool, files, settings) => {
    const empty = Object.fromEntries(files.map((file) => [file, '']));
    const { manifest } = init({ 'package.json': using(tool), ...empty });
    expect(JSON.parse(manifest())['binary-traits']).toEqual(settings);
  });
});

test.each([
  [
    'main and bin, from their built paths',
    { main: 'dist/index.js', bin: { tool: 'dist/cli.js', gone: 'dist/gone.js' } },
    { 'src/index.ts': '', 'src/cli.ts': '' },
    ['src/index.ts', 'src/cli.ts'],
  ],
  [
    "Nest's entry",
    using('@nestjs/core'),
    { 'nest-cli.json': { entryFile: 'server' }, 'src/server.ts': '' },
    ['src/server.ts'],
  ],
  [
    "a page's scripts, and their workers",
    using('vite'),
    {
      'index.html':
        '<!-- <script type="module" src="/src/old.ts"></script> --><script src="/src/main.ts" type=module></script>',
      'src/old.ts': '',
      'src/main.ts':
        "import Sum from './sum?worker'; new Sum(); new Worker(new URL('./draw.ts', import.meta.url));",
      'src/sum.ts': '',
      'src/draw.ts': '',
    },
    ['src/main.ts', 'src/sum.ts', 'src/draw.ts'],
  ],
])('the entries are %s', (_, fields, files, entries) => {
  const { manifest } = init({ 'package.json': fields, ...files });
  expect(JSON.parse(manifest())['binary-traits'].entries).toEqual(entries);
});

describe('the tsconfig', () => {
  const ESNEXT = compiling({ target: 'esnext' });

  test.each([
    ['esnext', { 'tsconfig.json': ESNEXT }, '"target": "es2022", // esnext leaves'],
    ['an old target', { 'tsconfig.json': compiling({ target: 'es2017' }) }, '"target": "es2022"'],
    ['no null checks', { 'tsconfig.json': compiling({ strict: false }) }, '"strictNullChecks"'],
    [
      'esnext with legacy decorators',
      { 'tsconfig.json': compiling({ target: 'esnext', experimentalDecorators: true }) },
      'needs no change. It uses legacy',
    ],
    [
      'esnext in a project that Vite builds',
      {
        'package.json': using('vite'),
        'vite.config.ts': '',
        'src/main.ts': '',
        'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
        'tsconfig.app.json': { ...ESNEXT, include: ['src'] },
      },
      'tsconfig.app.json needs no change',
    ],
    ['Next.js', { 'package.json': using('next') }, '"experimentalDecorators": true'],
  ])('with %s', (_, files, advice) => {
    expect(init(files).stdout).toContain(advice);
  });

  test.each(['not json', '{ "compilerOptions": { "target": '])('%j is an error', (text) => {
    const { status, stderr, manifest } = init({ 'tsconfig.json': text });
    expect([status, manifest()]).toEqual([2, '{}']);
    expect(stderr).toContain('tsconfig.json:1 cannot be read');
  });

  test('is described if there is none', () => {
    const { folder, run } = project({});
    rmSync(join(folder, 'tsconfig.json'));
    expect(run('init').stdout).toMatch(/Create a tsconfig.json.*\n.*"target".*\n.*"strict": true/);
  });
});

describe('the plugin', () => {
  const PLUGIN = "import traits from 'binary-traits/vite'; export default { plugins: [traits()] };";
  const MERGED = "import base from './vite.config'; export default base;";

  test.each([
    [[], {}, []],
    [['vite'], {}, ['👉 Create vite.config.ts']],
    [['vite'], { 'vite.config.js': `// ${PLUGIN}` }, ['👉 Add the plugin to vite.config.js']],
    [['vite', 'vitest'], { 'vite.config.mts': PLUGIN }, ['✅ vite.config.mts']],
    [['vitest'], {}, ['👉 Create vitest.config.ts']],
    [
      ['vite', 'vitest'],
      { 'vite.config.ts': PLUGIN, 'vitest.config.ts': '' },
      ['✅ vite.config.ts', '👉 Add the plugin to vitest.config.ts'],
    ],
    [['vite'], { 'vite.config.ts': PLUGIN, 'vitest.config.ts': MERGED }, ['✅ vite.config.ts']],
    [['vite', 'vitest'], { 'vitest.config.ts': '' }, ['👉 Add the plugin to vitest.config.ts']],
    [['vite', 'vitest'], { 'tsconfig.json': compiling({ experimentalDecorators: true }) }, []],
    [['vite', 'vitest'], { 'index.html': '' }, ['👉 Create vite.config.ts']],
    [['next'], { 'next.config.mjs': '' }, ['👉 Wrap the configuration in next.config.mjs']],
  ])('in a project with %j, case %#', (tools, files, steps) => {
    const { stdout } = init({ 'package.json': using(...tools), ...files });
    expect(stdout.match(/^\S+ .*(vite|vitest|next)\.config\.\w+/gm) ?? []).toEqual(steps);
  });
});
