import {
  COMPILER_OPTIONS,
  conforming,
  faults,
  flier,
  FLY,
  passed,
  project,
  typed,
} from './project';

const BROKEN = "throw new Error('this must not be loaded');";
const LEGACY = { ...COMPILER_OPTIONS, experimentalDecorators: true };

/** Prints the dialect that compiled it. */
const PROBE = `function probe(...args: unknown[]): void {
  console.log(args.length === 1 ? 'legacy' : 'standard');
}
@probe class Probe {}`;

test.each(['commonjs', 'module'])('every kind of module loads in a %s project', (type) => {
  const plain = (name: string) => `class ${name} { fly() { return ''; } } assignTo(${name}, Fly);`;
  const { stdout, status } = project({
    'package.json': { type },
    'fly.cts': FLY,
    ...Object.fromEntries(
      ['ts', 'tsx', 'mts', 'cts'].map((extension) => [
        `${extension}.${extension}`,
        conforming(extension.toUpperCase()).replace('fly.js', 'fly.cjs'),
      ]),
    ),
    ...Object.fromEntries(
      ['js', 'jsx', 'mjs'].map((extension) => [
        `${extension}.${extension}`,
        `import { assignTo } from 'binary-traits'; import { Fly } from './fly.cts';
        ${plain(extension.toUpperCase())}`,
      ]),
    ),
    'cjs.cjs': `const { assignTo } = require('binary-traits'); const { Fly } = require('./fly.cts');
      ${plain('CJS')}`,
  }).run('check', '.');
  expect(faults(stdout)).toEqual([]);
  expect(passed(stdout)).toEqual(['CJS', 'CTS', 'JS', 'JSX', 'MJS', 'MTS', 'TS', 'TSX']);
  expect(status).toBe(0);
});

test('a CommonJS module can import TypeScript dynamically', () => {
  const { stdout } = project({
    'even.mts': 'export const isEven = (n: number): boolean => n % 2 === 0;',
    'fly.ts': FLY,
    'two.ts': flier(`@trait abstract class Even {
        @law static async divides(a: Self) { return (await import('./even.mjs')).isEven(2); }
      }
      @assign(Even) @examples(() => [new Two()]) class Two {}`),
  }).run('check', 'two.ts');
  expect(stdout).toMatch(/^✅ Two: Can\(Even\)\n\nPassed/);
});

describe('the choice of files', () => {
  const { run, write } = project({
    'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, outDir: 'compiled' } },
    'src/fly.ts': FLY,
    'src/duck.ts': conforming('Duck'),
    'src/build/crane.ts': conforming('Crane').replace('./fly', '../fly'),
    'src/[id]/owl.ts': conforming('Owl').replace('./fly', '../fly'),
    ...Object.fromEntries(
      `src/duck.js src/a.d.ts src/a.test.ts src/a.spec.tsx src/__tests__/a.ts src/node_modules/a.js
      dist/a.js build/a.js compiled/a.js coverage/a.js test/a.ts .cache/a.js vite.config.ts`
        .split(/\s+/)
        .map((name) => [name, BROKEN]),
    ),
  });
  const names = (...paths: string[]): string[] => {
    const { stdout, stderr } = run('check', ...paths);
    return [...passed(stdout), ...faults(stdout), ...(stderr ? [stderr] : [])];
  };

  test('a folder skips packages, build output, declarations, settings and tests', () => {
    expect(names('.')).toEqual(['Crane', 'Duck', 'Owl']);
  });

  test('a glob skips the same, and ! leaves a path out', () => {
    expect(names('src/**/*.ts', '!src/build')).toEqual(['Duck', 'Owl']);
  });

  test('a folder whose name looks like a glob is taken as it is', () => {
    expect(names('src/[id]/*.ts')).toEqual(['Owl']);
  });

  test('a test file is loaded when it is named', () => {
    expect(names('src/a.test.ts')).toEqual(['loading src/a.test.ts failed']);
  });

  test('with no paths, package.json lists them', () => {
    write({ 'package.json': `\ufeff{ "binary-traits": { "include": ["src/build"] } }` });
    expect(names()).toEqual(['Crane']);
    write({ 'package.json': { 'binary-traits': { includes: ['src'] } } });
    expect(names()).toEqual([expect.stringContaining('did you mean "include"?')]);
  });
});

describe('the tsconfig', () => {
  test.each(['commonjs', 'module'])('rules files outside its include in a %s project', (type) => {
    const { stdout, stderr } = project({
      'package.json': { type },
      'config/base.json': {
        compilerOptions: { ...LEGACY, paths: { '@/*': ['../src/*'], '~': ['${configDir}/probe'] } },
      },
      'tsconfig.json': '\ufeff// A comment\r\n{ "extends": "./config/base", "include": ["src"], }',
      'src/fly.ts': FLY,
      'probe.ts': PROBE,
      '.tools/duck.ts': `import '~'; ${conforming('Duck').replace('./fly', '@/fly')}\n${PROBE}`,
    }).run('check', '.tools/duck.ts');
    expect(passed(stdout)).toEqual(['Duck']);
    expect(stderr).toBe('legacy\nlegacy\n');
  });

  test('is the referenced project that holds the files, unless --tsconfig names another', () => {
    const { run } = project({
      'tsconfig.json': { files: [], references: [{ path: './tsconfig.app.json' }] },
      'tsconfig.app.json': { compilerOptions: LEGACY, include: ['src'] },
      'other.json': { compilerOptions: COMPILER_OPTIONS },
      'src/probe.ts': PROBE,
    });
    expect(run('check', 'src').stderr).toBe('legacy\n');
    expect(run('check', 'src', '--tsconfig', 'other.json').stderr).toBe('standard\n');
  });

  test("is each file's own", () => {
    const { run } = project({
      'old/tsconfig.json': { compilerOptions: LEGACY },
      'old/probe.ts': PROBE,
      'probe.ts': PROBE,
      'fly.ts': FLY,
      'duck.ts': conforming('Duck'),
    });
    expect(run('check', 'old').stderr).toBe('legacy\n');
    expect(run('check', '.', '--strict')).toMatchObject({
      status: 0,
      stderr: 'legacy\nstandard\n',
    });
  });
});

describe('files as people save them', () => {
  test('a byte-order mark, CRLF, spaces and non-ASCII letters keep names and lines right', () => {
    const saved = (code: string): string => `\ufeff${code.replaceAll('\n', '\r\n')}`;
    const { stdout } = project({
      'mes oiseaux/fly.ts': saved(FLY),
      'mes oiseaux/canard (é).ts': saved(flier('\n@assign(Can(Fly)) export class Canardé {}')),
    }).run('check', 'mes oiseaux');
    expect(stdout).toMatch(
      /^❌ Canardé is missing.*\n.*\n {3}at mes oiseaux\/canard \(é\)\.ts:3\n/,
    );
  });

  test.each(['commonjs', 'module'])('another encoding is named in a %s project', (type) => {
    const { stdout, status } = project({
      'package.json': { type },
      'fly.ts': FLY,
      'duck.ts': conforming('Duck'),
      'a-importer.ts': "import './wide.js';",
      'wide.ts': Buffer.from(`\ufeff${conforming('Wide')}`, 'utf16le'),
      'script.js': Buffer.from('\ufeffconsole.log(1);', 'utf16le').swap16(),
      'latin.ts': Buffer.from(conforming('Café'), 'latin1'),
    }).run('check', '.');
    expect(stdout.match(/\S+ is saved in .*/g)?.sort()).toEqual([
      'latin.ts is saved in a legacy encoding such as Windows-1252',
      'script.js is saved in UTF-16',
      'wide.ts is saved in UTF-16',
    ]);
    expect(passed(stdout)).toEqual(['Duck']);
    expect(status).toBe(2);
  });

  test.each(['package.json', 'tsconfig.json'])('a %s in UTF-16 is named', (name) => {
    const { run } = project({ 'fly.ts': FLY, [name]: Buffer.from('\ufeff{}', 'utf16le') });
    expect(run('check', '.').stderr).toContain(`error: ${name} is saved in UTF-16`);
  });
});

test('a folder loads a module whose name only ends like a test', () => {
  const { stdout, status } = project({
    'fly.ts': FLY,
    'openapi-spec.ts': conforming('Spec'),
    'load-test.ts': conforming('Load'),
    'app.e2e-spec.ts': BROKEN,
    'app.test-d.ts': BROKEN,
  }).run('check', '.');
  expect(passed(stdout)).toEqual(['Load', 'Spec']);
  expect(status).toBe(0);
});

test.each(['commonjs', 'module'])('what a bundler loads is loaded in a %s project', (type) => {
  const { stdout, stderr } = project({
    'package.json': { type, dependencies: { next: '*' } },
    'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, paths: { '~/*': ['./src/*'] } } },
    '.env': 'FIRST=plain\nSECOND=plain',
    '.env.local': 'SECOND=local',
    'node_modules/opaque/index.js': 'Object.assign(exports, { a: 1, b: 2, c: 3, d: 4 });',
    'node_modules/modern/package.json': { exports: { import: './index.mjs' } },
    'node_modules/modern/index.mjs': "export { inner } from 'inner';",
    'node_modules/inner/package.json': { type: 'module', exports: { import: './index.js' } },
    'node_modules/inner/index.js': "export const inner = 'inner';",
    'node_modules/react/package.json': { exports: { './jsx-runtime': './runtime.js' } },
    'node_modules/react/runtime.js': 'exports.jsx = (tag) => tag;',
    'src/fly.ts': FLY,
    'src/duck.ts': conforming('Duck'),
    'src/tools/pen.ts': "export default 'pen';",
    'src/tools/old.ts': BROKEN,
    'src/tools/note.md': 'note',
    'src/Card.vue': `<script>export const size = 1; ${BROKEN}</script>`,
    'src/List.svelte': "<script module>export * from './fly';</script>",
    'src/parts.ts': "export * from './Card.vue'; export { d } from 'opaque';",
    'web/jsconfig.json': { compilerOptions: { paths: { '@/*': ['lib/*'] } } },
    'web/lib/icon.js': 'export const icon = <svg />;',
    'web/page.js': "export { icon } from '@/icon';",
    'src/app.tsx': `import { a } from 'opaque'; import * as all from 'opaque'; import { inner } from 'modern';
      import List, { Fly } from './List.svelte'; import { size, d } from './parts'; import { icon } from '../web/page.js';
      const View = <T,>(_: T) => <p>it's import.meta.glob('./*')</p>;
      const { c } = all;
      console.log(JSON.stringify([
        a, all.b, c, d, inner, icon, typeof List, typeof Fly, typeof size, process.env.FIRST, process.env.SECOND,
        import.meta.glob<string>(['~/tools/*.ts', '!**/old.ts'], { eager: true, import: 'default' }),
        import.meta.glob('./*.md', { base: './tools', query: '?raw', eager: true, import: 'default' }),
        Object.entries(import.meta.glob('./tools/o*.ts')).map(([key, load]) => [key, typeof load]),
      ]));`,
  }).run('check', 'src/app.tsx', 'src/duck.ts');
  expect(faults(stdout)).toEqual([]);
  expect(JSON.parse(stderr)).toEqual([
    ...[1, 2, 3, 4, 'inner', 'svg', 'function', 'function', 'function', 'plain', 'local'],
    { '/src/tools/pen.ts': 'pen' },
    { './note.md': 'note' },
    [['./tools/old.ts', 'function']],
  ]);
});

test('what a bundler would refuse is an error at its line', () => {
  const { stdout } = project({
    'computed.ts': "const name = './*.ts';\nexport const all = import.meta.glob(name);",
    'missing.ts': "import './Missing.vue';",
    'unknown.ts': "\n\nexport const all = import.meta.glob('@/*.ts');",
  }).run('check', '.');
  expect(stdout).toMatch(/computed\.ts:2\n.*must be literals/);
  expect(stdout).toMatch(/Cannot find module '.\/Missing\.vue'/);
  expect(stdout).toMatch(/unknown\.ts:3\n.*'@\/\*\.ts' starts with.*\n.*help: .*"paths"/);
});

test.each([
  ['tsconfig.json', {}],
  ['base.json', { 'tsconfig.json': { extends: './base' } }],
  ['other.json', { 'tsconfig.json': { references: [{ path: './other.json' }] } }],
  ['src/jsconfig.json', {}],
])('%s is named if it is cut short', (name, files) => {
  const cut = '{ "compilerOptions": { "strict": true,';
  const { run } = project({ 'src/a.js': BROKEN, ...files, [name]: cut });
  expect(run('tables', 'src')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`error: ${name}:1 cannot be read`),
  });
});

test('with no target, decorator metadata is emitted for the default one', () => {
  const { stdout } = typed(
    {
      'src/duck.ts': `${conforming('Duck')} class Egg { size?: number } if (!('size' in new Egg())) throw 0;`,
    },
    { ...LEGACY, emitDecoratorMetadata: true, target: undefined, module: 'preserve' },
  ).run('check', 'src');
  expect([passed(stdout), faults(stdout)]).toEqual([['Duck'], []]);
});
