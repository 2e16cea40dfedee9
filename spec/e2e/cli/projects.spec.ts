// What bundlers, frameworks and workspaces expect. The matrix tries the real ones.
import { join } from 'node:path';
import { COMMAND, COMPILER_OPTIONS, conforming, faults, flier, FLY } from './project';
import { logOf, logs, passed, project, source, typed } from './project';

const SOUND = { 'fly.ts': FLY, 'duck.ts': conforming('Duck') };

describe.each(['commonjs', 'module'])('in a %s project', (type) => {
  test('assets have stand-ins, and import.meta.env exists', () => {
    const { stdout, stderr, status } = project({
      ...SOUND,
      'package.json': { type },
      '.env': 'VITE_API=/api\nSECRET=1',
      'a.css': '.a {}',
      'c.module.css': '.title {}',
      'note.md': 'hello',
      'theme.css.ts': "export const theme = 'dark';",
      'node_modules/kit/package.json': { exports: { './css': './kit.css' } },
      'node_modules/kit/kit.css': '.kit {}',
      'view.ts': `import './a.css'; import 'kit/css'; import logo from '/logo.svg'; import styles from './b.module.scss';
        import note from './note.md?raw'; import Job from './duck.ts?worker'; import { theme } from './theme.css';
        import { title } from './c.module.css';
        const { env } = import.meta;
        console.log(title, logo, styles.button, note, typeof new Job(), theme, env.DEV, import.meta.env.VITE_API, env.SECRET);`,
    }).run('check', '.');
    expect([faults(stdout), stderr, status]).toEqual([
      [],
      'title /logo.svg button hello object dark true /api undefined\n',
      0,
    ]);
  });

  test('what the compiler of Next.js replaces has stand-ins', () => {
    const { stderr, status } = project({
      ...SOUND,
      'package.json': { type },
      'layout.ts': `import 'server-only'; import local from 'next/font/local';
        import { Geist_Mono as mono } from 'next/font/google';
        console.log(typeof mono({}).variable, typeof local({}).style.fontFamily);`,
    }).run('check', '.');
    expect([stderr, status]).toEqual(['string string\n', 0]);
  });

  test('a syntax error in the tsconfig does not let an entry point run', () => {
    const { run, folder } = project({
      ...SOUND,
      'package.json': { type },
      'tsconfig.json': '{\n"compilerOptions": { "strict": true "target": "es2022" } }',
      'main.ts': logs('started'),
    });
    expect(run('check', '.', '--skip-entries')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('tsconfig.json:2 cannot be read: Expected ","'),
    });
    expect(logOf(folder)).toEqual([]);
  });

  test("a page's script may stop at the page, and what cannot be stubbed has a help line", () => {
    const { run, write } = project({
      ...SOUND,
      'package.json': { type },
      'main.ts': "import './duck.js'; document.body.append('');",
    });
    expect(run('check', '.', '--strict')).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("ℹ️ main.ts is a page's script"),
    });
    write({
      'pages.ts': "export const pages = import.meta.globEager('./*.md');",
      'title.ts': 'export const { title } = document;',
    });
    expect(run('check', '.').stdout.match(/help: .*'!.*/g)).toEqual([
      expect.stringMatching(/only a bundler.*'!pages\.ts'/),
      expect.stringMatching(/global-jsdom.*'!title\.ts'/),
    ]);
    expect(run('check', '.', '!pages.ts', '!title.ts').status).toBe(0);
  });

  test('a package.json may have a byte-order mark, and paths hold under NODE_OPTIONS=--import', () => {
    const { node } = project({
      'package.json': `\ufeff{ "type": "${type}" }`,
      'app/tsconfig.json': {
        compilerOptions: { ...COMPILER_OPTIONS, paths: { '@/*': ['./lib/*'] } },
      },
      'app/lib/fly.ts': FLY,
      'app/duck.ts': conforming('Duck').replace('./fly', '@/fly'),
      'first.mjs': '',
    });
    for (const NODE_OPTIONS of ['', '--import ./first.mjs']) {
      expect(node([COMMAND, 'check', 'app'], { NODE_OPTIONS })).toMatchObject({
        status: 0,
        stderr: '',
      });
    }
  });

  test.each([[[]], [['--calls']]])(
    'emitDecoratorMetadata gives that of the compiled program %j',
    (flags) => {
      const { stdout, stderr } = typed(
        {
          'package.json': { type },
          'src/kinds.ts':
            "export enum Status { On = 'on' } export interface Options {} export class Http {}",
          'src/app.ts': flier(`import { Http, Options, Status } from './kinds.js';
          declare const console: any;
          function show(target: object) { console.log((Reflect as any).getMetadata('design:paramtypes', target).map((type: any) => type.name)); }
          @show class Service { constructor(http: Http, status: Status, options: Options) {} }
          @assign(Fly as never)
          class Kiwi { @implement(Fly as any) fly(altitude: string): string { return ''; } }`),
        },
        { experimentalDecorators: true, emitDecoratorMetadata: true },
      ).run('check', 'src', ...flags);
      expect(stderr).toBe("[ 'Http', 'String', 'Object' ]\n");
      expect(stdout).toContain('(Improper argument type)\n   at src/app.ts:7\n');
    },
  );
});

describe.each([
  ['npm', { 'package.json': { workspaces: ['packages/*'] } }],
  ['pnpm', { 'pnpm-workspace.yaml': "packages: ['packages/*']" }],
])('a workspace of %s', (_, root) => {
  const tsconfig = (options = {}) => ({
    compilerOptions: {
      ...COMPILER_OPTIONS,
      module: 'preserve',
      lib: ['es2022'],
      skipLibCheck: true,
      paths: { '@/*': ['./src/*'] },
      ...options,
    },
  });
  const app = (name: string, type: string, code: string) => ({
    [`packages/${name}/package.json`]: {
      name,
      type,
      'binary-traits': { include: ['src', '!src/seed.ts'] },
    },
    [`packages/${name}/tsconfig.json`]: tsconfig(),
    [`packages/${name}/src/fly.ts`]: "export { Fly } from 'core';",
    [`packages/${name}/src/seed.ts`]: `declare const process: any; ${logs('seed')} export {};`,
    [`packages/${name}/src/app.ts`]: source(
      `import { Fly } from '@/fly'; implement(Fly, Date, { fly: () => '${name}' });\n${code}`,
    ),
  });

  test('is checked in one run, each package as a program of its own', () => {
    const { run, link, folder } = project(
      {
        ...root,
        'packages/core/package.json': { name: 'core', main: 'src/index.ts' },
        'packages/core/tsconfig.json': tsconfig({ experimentalDecorators: true }),
        'packages/core/src/index.ts': "export * from '@/traits/fly'; import '@/traits/duck';",
        'packages/core/src/traits/fly.ts': FLY,
        'packages/core/src/traits/duck.ts': `${conforming('Duck')} const inject: any = () => {}; class Pond { constructor(@inject duck: Duck) {} }`,
        ...app(
          'api',
          'commonjs',
          "implement(Fly, Number, { fly: () => '' }); export const go = () => Fly.fly(1, 1);",
        ),
        ...app('web', 'module', '@assign(Fly) export class Kiwi {}'),
      },
      ['typescript'],
    );
    link(join(folder, 'packages/core'), 'core');
    const { stdout, status } = run('check', '.');
    expect([passed(stdout), faults(stdout), status]).toEqual([
      ['Date', 'Date', 'Duck', 'Number'],
      ['Kiwi is missing these implementations:'],
      1,
    ]);
    expect(stdout).toContain('ℹ️ 3 modules ran once for each package that uses them');
    expect(run('check').stdout).toContain('in 4 modules');
    expect(logOf(folder)).toEqual([]);
  });
});

test.each([
  ['package.json', { workspaces: { packages: ['packages/*', '!packages/old'], nohoist: ['**'] } }],
  ['pnpm-workspace.yaml', "packages:\n  - '!packages/old' # retired\n  - packages/*\n"],
])('the members of a workspace are those that %s lists', (file, settings) => {
  const member = (folder: string, name: string, fields: object = {}) => ({
    [`packages/${folder}/package.json`]: { 'binary-traits': { include: ['src'] }, ...fields },
    [`packages/${folder}/src/fly.ts`]: FLY,
    [`packages/${folder}/src/bird.ts`]: conforming(name),
  });
  const { stdout } = project({
    [file]: settings,
    ...member('nameless', 'Nameless'),
    ...member('hoisted', 'Hoisted', { name: 'hoisted', workspaces: { nohoist: ['**'] } }),
    ...member('nested', 'Nested', { name: 'nested' }),
    'packages/nested/pnpm-workspace.yaml': 'onlyBuiltDependencies: [esbuild]',
    ...member('nested/dist', 'Built', { name: 'nested' }),
    ...member('nested/templates/app', 'Template', { name: 'app' }),
    ...member('old', 'Old', { name: 'old' }),
    'packages/new/package.json': { name: 'new', dependencies: { 'binary-traits': '*' } },
  }).run('check');
  expect(passed(stdout)).toEqual(['Hoisted', 'Nameless', 'Nested']);
  expect(stdout).toContain('1 package with no "include" (packages/new)');
});

test('a package that the workspace leaves out is skipped in a folder, and checked if it is named', () => {
  const { run } = project({
    'package.json': { workspaces: ['packages/*', '!packages/old'] },
    ...Object.fromEntries(
      ['New', 'Old'].flatMap((name) => [
        [`packages/${name.toLowerCase()}/package.json`, { name: name.toLowerCase() }],
        [`packages/${name.toLowerCase()}/fly.ts`, FLY],
        [`packages/${name.toLowerCase()}/bird.ts`, conforming(name)],
      ]),
    ),
  });
  expect(passed(run('check', 'packages').stdout)).toEqual(['New']);
  expect(passed(run('check', 'packages/old').stdout)).toEqual(['Old']);
});
