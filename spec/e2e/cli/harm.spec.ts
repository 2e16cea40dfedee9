import { COMMAND, conforming, faults, flier, FLY, logOf, logs, passed, project } from './project';

const SOUND = { 'fly.ts': FLY, 'duck.ts': conforming('Duck') };

describe.each(['commonjs', 'module'])('in a %s project', (type) => {
  const manifest = { 'package.json': { type } };

  test('process.exit stops a module, whatever catches it, and a migration is not run again', () => {
    const { run, folder } = project({
      ...SOUND,
      ...manifest,
      'a-migration.ts': logs('migration'),
      'confirm.ts': 'export function confirm() { process.exit(1); }',
      'script.ts': `import { confirm } from './confirm.js'; try { confirm(); } catch {} finally { ${logs('script')} }`,
      'timer.ts': `setImmediate(() => { try { process.exit(2); } catch {} ${logs('timer')} }); export {};`,
      'z.ts': conforming('Last'),
    });
    const { stdout, status } = run('check', '.');
    expect(logOf(folder)).toEqual(['migration']);
    expect([passed(stdout), faults(stdout), status]).toEqual([
      ['Duck', 'Last'],
      ['confirm.ts called process.exit(1)', 'timer.ts called process.exit(2)'],
      2,
    ]);
    expect(stdout).toContain("can be left out: '!script.ts'");
  });

  test('after a hang, only what the check needs runs again, and the report names it', () => {
    const { run, folder } = project({
      ...SOUND,
      ...manifest,
      'a-migration.ts': logs('migration'),
      'b-bird.ts': conforming('Bird') + logs('bird'),
      'c-importer.ts': "import './spins.js';",
      'spins.ts': `${logs('spins')} for (;;);`,
    });
    const { ranAgain, summary } = JSON.parse(
      run('check', '.', '--timeout', '4', '--format', 'json').stdout,
    );
    expect(logOf(folder)).toEqual(['migration', 'bird', 'spins', 'bird']);
    expect(ranAgain).toEqual(['fly.ts', 'b-bird.ts']);
    expect(summary).toContain('2 modules ran more than once.');
  });

  test('a module that ran from source and as built is no pass', () => {
    const { stdout, status } = project({
      ...SOUND,
      ...manifest,
      'src/util.ts': 'export const one = 1;',
      'dist/util.js': 'globalThis.one = 1;',
      'src/app.ts': "import '../dist/util.js';",
    }).run('check', '.');
    expect([faults(stdout), status]).toEqual([
      ['src/util.ts ran twice: from source, and as built in dist/util.js'],
      2,
    ]);
  });

  test('--skip-entries leaves out scripts that nothing imports, as the note on a server suggests', () => {
    const { run, folder } = project({
      ...SOUND,
      ...manifest,
      'main.ts': `import { createServer } from 'node:net'; import './setup.js'; import { Duck } from './duck.js';
        ${logs('main')} createServer().listen(0, '127.0.0.1'); void { class: Duck };`,
      'setup.ts': logs('setup'),
      'tool.cjs': `Object.defineProperty(exports, '__esModule', { value: true }); ${logs('tool')}`,
      'shapes.ts': 'export interface Shape {}',
      'barrel.ts': "export * from './duck.js';",
    });
    const skipping = run('check', '.', '--skip-entries');
    expect([logOf(folder), skipping.status]).toEqual([['setup'], 0]);
    expect(skipping.stdout).toMatch(/2 skipped entries \(main\.ts, tool\.cjs\)\.\n$/);
    const { stdout, status } = run('check', '.', '--strict');
    expect([stdout, status]).toEqual([
      expect.stringMatching(/ℹ️ main\.ts left a server running\n.*\n.*--skip-entries/),
      0,
    ]);
  });

  test('--import loads files and packages first, and its failure stops all else', () => {
    const { run, folder } = project({
      ...SOUND,
      'package.json': { type, 'binary-traits': { import: './tools/first.ts' } },
      'tools/first.ts': logs('first'),
      'tools/broken.ts': 'throw new Error();',
      'node_modules/second/package.json': { exports: { import: './main.mjs' } },
      'node_modules/second/main.mjs': logs('second'),
      'app.ts': logs('app'),
    });
    expect(run('check', 'app.ts', 'duck.ts', '--import', 'tools/broken.ts').status).toBe(2);
    expect(run('check', 'app.ts', 'duck.ts', '--import', 'second').status).toBe(0);
    expect(logOf(folder)).toEqual(['first', 'first', 'second', 'app']);
  });
});

describe('a module that both kinds of module import', () => {
  const files = {
    'package.json': { type: 'module' },
    'fly.ts': FLY,
    'meet.ts': `${flier("export const meet = traitfn('meet').when([Fly, Any], () => 1);")}${logs('meet')}`,
    'z-duck.ts': conforming('Duck'),
  };
  const plugin = flier("import { meet } from './meet.js'; meet.when([Any, Fly], () => 2);");

  test('runs once, if it is an ES module that has run', () => {
    const { run, folder } = project({ ...files, 'plugin.cts': plugin });
    expect([faults(run('check', '.').stdout), logOf(folder)]).toEqual([
      ['meet(Duck, Duck) is ambiguous'],
      ['meet'],
    ]);
  });

  test('is no pass if it ran twice, until the help line is followed', () => {
    const { run } = project({ ...files, 'a-plugin.cts': plugin });
    const { stdout, status } = run('check', '.');
    expect([faults(stdout), status]).toEqual([
      [expect.stringMatching(/^fly\.ts ran twice: as an ES module/)],
      2,
    ]);
    expect(faults(run('check', '.', '--import', './meet.ts').stdout)).toEqual([
      'meet(Duck, Duck) is ambiguous',
    ]);
  });

  test('runs once, if it is CommonJS, and gives its names through a barrel', () => {
    const { run, folder } = project({
      'fly.ts': FLY + logs('fly'),
      'index.ts': "export * from './fly.js';",
      'duck.mts': conforming('Duck').replace('./fly', './index'),
      'goose.ts': conforming('Goose'),
    });
    expect([passed(run('check', '.').stdout), logOf(folder)]).toEqual([['Duck', 'Goose'], ['fly']]);
  });
});

test('an exclusion that names nothing stops the command before anything runs', () => {
  const { run, folder } = project({ ...SOUND, 'migrations/one.ts': logs('migration') });
  expect(run('check', '.', '!migration')).toMatchObject({
    status: 2,
    stderr:
      "error: !migration leaves nothing out, since migration does not exist\n  help: did you mean '!migrations'?\n",
  });
  expect(run('check', '.', '!migrations/*.tx')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(
      '!migrations/*.tx leaves nothing out, since no file matches it',
    ),
  });
  expect(run('check', '.', '!migrations/*.ts', '!*.json').status).toBe(0);
  expect(logOf(folder)).toEqual([]);
});

test('--list says what would run and why, and runs nothing', () => {
  const { run, folder } = project({
    'fly.ts': FLY + logs('fly'),
    'duck.ts': conforming('Duck'),
    'duck.test.ts': '',
    'main.ts': logs('main'),
    'seed.ts': logs('seed'),
  });
  const { stdout, status } = run('check', '.', '!fly.ts', '!seed.ts', '--list', '--skip-entries');
  expect(stdout.split('\n')).toEqual([
    'run   duck.ts       in the paths',
    'run   fly.ts        imported by duck.ts, though left out by !fly.ts',
    'skip  duck.test.ts  a test',
    'skip  seed.ts       left out by !seed.ts',
    'skip  main.ts       an entry (--skip-entries)',
    '',
    '2 modules to run, 3 to skip. Nothing was run.',
    '',
  ]);
  expect([logOf(folder), status]).toEqual([[], 0]);
});

test('--quiet prints only faults and the last line, and a module sees no arguments', () => {
  const { node } = project({
    ...SOUND,
    'loud.ts': "console.log('hello'); if (process.argv[2]) throw 0;",
  });
  expect(node([COMMAND, 'check', '.', '--quiet'])).toMatchObject({
    stdout: expect.stringMatching(/^Passed.*\n$/),
    stderr: '',
  });
});

test.each([
  [{ 'skip-entries': true }, 'did you mean "skipEntries"?'],
  [{ calls: 'yes' }, '"calls" of "binary-traits" in package.json must be true or false'],
  [{ timeout: 0 }, 'must be a number of seconds'],
  [{ import: ['./gone.ts'] }, './gone.ts, to be imported first, does not exist'],
  [['src'], 'must be an object'],
])('%j in package.json is refused', (settings, message) => {
  const { run } = project({ ...SOUND, 'package.json': { 'binary-traits': settings } });
  expect(run('check', '.')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
});

test('a stray exit costs only its own module, and what a failed import stopped is named', () => {
  const { stdout } = project({
    ...SOUND,
    'package.json': { type: 'module' },
    'a-timer.ts': 'setInterval(() => globalThis.isWaiting && process.exit(), 5);',
    'config.ts': 'throw new Error();',
    'needs-config.ts': "import './config.js';",
    'z.ts': `${conforming('Slow')} globalThis.isWaiting = true; await new Promise((go) => setTimeout(go, 200));`,
  }).run('check', '.');
  expect(passed(stdout)).toEqual(['Duck', 'Slow']);
  expect(stdout).toMatch(/1 module that could not load \(needs-config\.ts\)\.\n$/);
});
