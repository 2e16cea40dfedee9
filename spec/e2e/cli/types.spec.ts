import { readdirSync } from 'node:fs';
import { conforming, faults, flier, passed, source, warnings } from './project';
import { compiled } from './shared-process';

test.each([false, true])(
  '--types fails on errors at trait declarations, and only warns of others (legacy: %s)',
  async (experimentalDecorators) => {
    const { run } = compiled(
      {
        'src/wrong.ts': flier(`@assign(Can(Fly)) export class Wrong {
            @implement(Fly)
            fly(altitude: string) { const inBody: number = ')'; return altitude; }
          }
          class Rocket {}
          implement(Fly, Rocket, {
            fly: () => 42,
          });
          @trait abstract class Named { abstract name: string; }
          export class Nameless extends Named {}
          const unrelated: number = 'text';`),
      },
      { experimentalDecorators },
    );
    const { stdout, status } = await run('check', 'src', '--types');
    expect(stdout.match(/(?<=^ {3}at src\/wrong\.ts:)\d+/gm)).toEqual([
      '2',
      '3',
      expect.stringMatching(/^[78]$/),
      '11',
    ]);
    expect(stdout).toContain('⚠️ tsc found 2 errors outside trait declarations');
    expect(stdout).toMatch(/with tsc [\d.]+; 4 type errors, 1 warning\.\n$/);
    expect(status).toBe(1);
  },
);

test('--types writes no file, and counts the modules that the compiler did not see', async () => {
  const { run, folder } = compiled(
    { 'src/duck.ts': conforming('Duck'), 'script.ts': 'export {};' },
    { composite: true, emitDeclarationOnly: true },
  );
  const before = readdirSync(folder);
  const { stdout, status } = await run('check', '.', '--types');
  expect(stdout).toMatch(/Not checked: 1 module outside the tsconfig \(signatures\)\.\n$/);
  expect(status).toBe(0);
  expect(readdirSync(folder)).toEqual(before);
});

test.each([
  ['a syntax error', { 'src/other.ts': 'const = ;' }, {}, /^TS1\d{3}/],
  ['a wrong setting', {}, { strikt: true }, /^TS502[35]/],
])('%s that stops tsc is no pass', async (_, files, options, message) => {
  const { run } = compiled({ 'src/duck.ts': conforming('Duck'), ...files }, options);
  const { stdout, status } = await run('check', 'src/duck.ts', '--types');
  expect(faults(stdout)[0]).toMatch(message);
  expect(stdout).toContain('Not checked: signatures and abstract members (tsc could not)');
  expect(status).toBe(2);
});

test('--types fails on a bad override of a contract, and only warns of any other', async () => {
  const { stdout, status } = await compiled({
    'src/geese.ts':
      flier(`@assign(Can(Fly)) export class Goose { fly(a: number) { return ''; } honk(a: number) {} }
      export class Bad extends Goose { override fly(a: string) { return 42; } }
      export class Hoarse extends Goose { override honk(a: string) {} }`),
  }).run('check', 'src', '--types');
  expect(faults(stdout)).toEqual([expect.stringMatching(/^TS2416: Property 'fly' in type 'Bad'/)]);
  expect(stdout).toContain('⚠️ tsc found 1 error outside trait declarations');
  expect(status).toBe(1);
});

test('a declaration is known by its symbol, under any name, and a namesake is none', async () => {
  const { stdout, status } = await compiled({
    'src/barrel.ts': "export { implement as give } from 'binary-traits';",
    'src/app.ts': flier(`import { give } from './barrel.js';
      const provide = give;
      provide(Fly, String, { fly: (text) => /\\)/.test(text) });
      export const copy = () => Object.assign({}, (1 as number).nothing);
      export const stage = { when(n: number) {} };
      stage.when('now');`),
  }).run('check', 'src', '--types');
  expect([faults(stdout), status]).toEqual([[expect.stringMatching(/^TS2322/)], 1]);
  expect(warnings(stdout)).toEqual(['tsc found 2 errors outside trait declarations']);
});

describe('what keeps the compiler from judging is no pass', () => {
  const duck = { 'src/duck.ts': conforming('Duck') };
  const altitude = (from: string) =>
    flier(`import type { Metres } from '${from}';
      @assign(Fly) export class Kite { fly(altitude: Metres) { return ''; } }`);

  test.each([
    [
      'a syntax error in a test',
      { 'src/a.test.tsx': 'export const x = <p>a -> b</p>;' },
      /^TS1382/,
    ],
    ['a type that is not found', { 'src/kite.ts': altitude('./gone.js') }, /^TS2307/],
    [
      'one that comes through another module',
      {
        'src/kite.ts': altitude('./units.js'),
        'src/units.ts': "export type { Metres } from './gone.js';",
      },
      /^TS2307/,
    ],
    [
      'a solution that reaches no module',
      { 'tsconfig.json': { files: [], references: [] } },
      /reaches none of the modules/,
    ],
  ])('%s', async (_, files, message) => {
    const { stdout, status } = await compiled({ ...duck, ...files }, { jsx: 'preserve' }).run(
      'check',
      'src',
      '--types',
    );
    expect([faults(stdout), status]).toEqual([
      expect.arrayContaining([expect.stringMatching(message)]),
      2,
    ]);
  });

  test('whereas an import that no trait needs is one of the other errors', async () => {
    const { stdout, status } = await compiled({
      'src/duck.ts': `${conforming('Duck')} import type { Logo } from './gone.js'; export let logo: Logo;`,
    }).run('check', 'src', '--types');
    expect([warnings(stdout), status]).toEqual([
      ['tsc found 1 error outside trait declarations'],
      0,
    ]);
  });

  test('a trait that is typed any is a warning, and unchecked modules are listed', async () => {
    const { stdout } = await compiled(
      {
        'src/loose.ts': flier("@assign(Fly as any) export class Kite { fly() { return ''; } }"),
        'src/plain.js': 'export const one = 1;',
        'src/checked.js': '// @ts-check\nexport const one = 1;',
        'src/waived.ts': '// @ts-nocheck\nexport const one = 1;',
      },
      { allowJs: true },
    ).run('check', 'src', '--types', '--format', 'json');
    const { findings, notChecked, summary } = JSON.parse(stdout);
    expect(findings).toMatchObject([
      { kind: 'unchecked', message: expect.stringContaining('has the type any') },
    ]);
    expect(notChecked.untyped).toEqual(['src/plain.js', 'src/waived.ts']);
    expect(summary).toContain('2 modules whose types tsc does not check');
  });

  test('a referenced project need not be built', async () => {
    const options = {
      strict: true,
      target: 'es2022',
      module: 'preserve',
      types: [],
      skipLibCheck: true,
      composite: true,
      outDir: 'dist',
    };
    const { stdout, status } = await compiled({
      'src/tsconfig.json': { compilerOptions: options },
      'app/tsconfig.json': { compilerOptions: options, references: [{ path: '../src' }] },
      'app/kiwi.ts': conforming('Kiwi')
        .replace('./fly', '../src/fly')
        .replace('fly()', 'fly(a: string)'),
    }).run('check', 'app', '--types');
    expect([faults(stdout).map((fault) => fault.slice(0, 6)), status]).toEqual([
      ['TS1238', 'TS1241'],
      1,
    ]);
  });
});

describe.each([false, true])(
  'every class with a trait is checked or named (legacy: %s)',
  (experimentalDecorators) => {
    test('in namespaces, collections and functions, exported or not', async () => {
      const { stdout } = await compiled(
        {
          'src/birds.ts': flier(`// 🔹 é
          export namespace Birds { export namespace Flightless { export class Kiwi extends Fly {} } }
          export const byName = new Map([['emu', class Emu extends Fly {}]]);
          abstract class Base extends Fly {}
          class Dodo extends Base {}
          class Crow extends Base { fly() { return ''; } }
          (() => { class Moa extends Fly {} })();
          const winged = (Parent: typeof Fly) => class extends Parent {};
          class Gull extends winged(Fly) { fly() { return ''; } }`),
        },
        { experimentalDecorators },
      ).run('check', 'src', '--types');
      expect(faults(stdout).map((fault) => fault.split(' ')[0])).toEqual([
        'Kiwi',
        'Emu',
        'Dodo',
        'Moa',
      ]);
      expect(stdout).toMatch(/Dodo is missing.*\n.*\n {3}at src\/birds\.ts:6\n/);
      expect(passed(stdout)).toEqual(['Crow', 'Gull']);
    });

    test('what never ran is a warning, until its help line is followed', async () => {
      const { run, write } = compiled(
        {
          'src/duck.ts': conforming('Duck'),
          'src/lazy.ts': conforming('Lazy'),
          'src/app.ts': flier(`import './duck.js';
          class Kite { fly() { return ''; } }
          export const greet = traitfn('greet');
          export function register() { assignTo(Kite, Fly,); greet.when([Kite], () => 1); }
          export function make() { class Emu extends Fly { fly() { return ''; } } class Plain {} }
          export const later = () => import('./lazy.js');`),
        },
        { experimentalDecorators },
      );
      const before = await run('check', 'src/app.ts', '--types', '--strict');
      expect([warnings(before.stdout), before.status]).toEqual([
        [
          'assignTo(Kite, Fly,) was not checked: it never ran',
          'greet.when([Kite], () => 1) was not checked: it never ran',
          'Emu has a trait, but was not checked: its code never ran',
          'Lazy has a trait, but was not checked: its code never ran',
        ],
        1,
      ]);
      write({ 'setup.ts': "import { make, register } from './src/app.js'; make(); register();" });
      const after = await run(
        'check',
        'src/app.ts',
        'src/lazy.ts',
        '--types',
        '--strict',
        '--import',
        './setup.ts',
      );
      expect([passed(after.stdout), after.status]).toEqual([['Duck', 'Emu', 'Kite', 'Lazy'], 0]);
    });
  },
);

test('a function with a class in it can still be turned into text and run elsewhere', async () => {
  const { status } = await compiled({
    'src/duck.ts': conforming('Duck'),
    'src/job.ts': `declare const process: any;
      function job() { class Sum {} return new Sum(); }
      // The compiler has helpers of its own. A function with no class shows what they are called.
      function plain() { function sum() {} return sum; }
      const helpers: any = {};
      const get = (_: object, name: string | symbol) => typeof name === 'string' && (helpers[name] = () => {});
      new Function('scope', \`with (scope) (\${plain})()\`)(new Proxy({}, { has: () => true, get }));
      process.getBuiltinModule('vm').runInNewContext(\`(\${job})()\`, helpers);
      export {};`,
  }).run('check', 'src', '--types');
  expect(status).toBe(0);
});

test("a mark in a class expression is none of that class's fields or private members", async () => {
  const { stdout, status } = await compiled({
    'src/app.ts':
      source(`import { derive, mixin } from 'binary-traits'; import { Eq } from 'binary-traits/std';
      const Audited = class { edits = 0; touch() { this.edits++; } };
      trait(Audited);
      export class Page extends mixin(Object, Audited) {}
      const Point = @derive(Eq) class { x = 1 };
      if (new Page().edits !== 0 || !Eq.equals(new Point(), new Point())) throw new Error();`),
  }).run('check', 'src', '--types');
  expect([passed(stdout), faults(stdout), status]).toEqual([['Page', 'Point'], [], 0]);
});
