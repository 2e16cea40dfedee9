import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from '../../support/observe';
import { COMMAND, conforming, faults, flier, FLY, passed, project, source } from './project';

const SOUND = { 'fly.ts': FLY, 'a.ts': conforming('First'), 'z.ts': conforming('Last') };
/** Ample for a small module on a busy machine. */
const SECONDS = '4';

describe.each(['commonjs', 'module'])('in a %s project', (type) => {
  test('modules that throw, exit or crash are each reported once, and hide no other', () => {
    const { stdout, status } = project({
      ...SOUND,
      'package.json': { type },
      'crashes.ts': "process.kill(process.pid, 'SIGKILL');",
      'exits.ts': '\nprocess.exit(0);',
      'exits-quietly.ts': 'try { process.exit(3); } catch {}',
      'rejects.ts': "void Promise.reject(new Error('stray'));",
      'syntax.ts': 'let let;;{',
      'throws.ts': `${conforming('Half')}throw new RangeError('no database');`,
      'uses-throws.ts': "import './throws.js';",
      'uses-syntax.ts': "import './syntax.js';",
    }).run('check', '.');
    expect(passed(stdout)).toEqual(['First', 'Half', 'Last']);
    expect(faults(stdout)).toEqual([
      'loading crashes.ts ended the process with SIGKILL',
      'exits-quietly.ts called process.exit(3)',
      'exits.ts called process.exit(0)',
      'work that a module left running failed',
      'loading syntax.ts failed',
      'loading throws.ts failed',
    ]);
    expect(stdout).toContain(text`
      ❌ loading throws.ts failed
         at throws.ts:3
         RangeError: no database`);
    expect(status).toBe(2);
  });

  test('an endless loop meets the time limit, and is blamed in place of its importers', () => {
    const { stdout, status } = project({
      ...SOUND,
      'package.json': { type },
      'b.ts': "import './spins.js';",
      'c.ts': "import './spins.js';",
      'spins.ts': 'for (;;);',
    }).run('check', '.', '--timeout', SECONDS);
    expect(passed(stdout)).toEqual(['First', 'Last']);
    expect(faults(stdout)).toEqual([`loading spins.ts did not finish in ${SECONDS} s`]);
    expect(status).toBe(2);
  });
});

test('a top-level await that never settles is reported, whether or not a timer is running', () => {
  const { stdout, status } = project({
    ...SOUND,
    'package.json': { type: 'module' },
    'idle.ts': 'await new Promise(() => {});',
    'idle-importer.ts': "import './idle.js';",
    'ticking.ts': 'await new Promise(() => setInterval(() => {}, 50));',
  }).run('check', '.', '--timeout', SECONDS);
  expect(passed(stdout)).toEqual(['First', 'Last']);
  expect(faults(stdout)).toContain(`loading ticking.ts did not finish in ${SECONDS} s`);
  expect(stdout).toMatch(/loading idle\.ts failed\n.*\n.*awaits a promise that never settles/);
  expect(status).toBe(2);
});

test('a law that never ends, or a rule that throws, costs only the types that it touches', () => {
  const { stdout, status } = project({
    ...SOUND,
    'law.ts': source(`@trait abstract class Slow { @law static ends(a: Self) { for (;;); } }
      @assign(Slow) @examples(() => [new Snail()]) class Snail {}`),
    'rule.ts': source(`export class Odd {}
      @trait({ when(type) { if (type === Odd) throw new Error('odd'); return false; } })
      abstract class Picky {}`),
  }).run('check', '.', '--timeout', SECONDS);
  expect(passed(stdout)).toEqual(['First', 'Last']);
  expect(faults(stdout)).toEqual(
    expect.arrayContaining([
      `checking Snail did not finish in ${SECONDS} s`,
      'checking Odd failed',
    ]),
  );
  expect(status).toBe(2);
});

test('a timer, a server, an exit code and an endless exit handler do not touch the verdict', () => {
  const { stdout, status } = project({
    ...SOUND,
    'busy.ts': `import { createServer } from 'node:net';
      setInterval(() => {}, 10);
      createServer().listen(0, '127.0.0.1');
      process.exitCode = 7;
      process.chdir('..');
      process.on('exit', () => { for (;;); });`,
  }).run('check', '.');
  expect(passed(stdout)).toEqual(['First', 'Last']);
  expect(status).toBe(0);
});

test('whatever a module prints, and however, goes to standard error', () => {
  const { stdout, stderr } = project({
    ...SOUND,
    'loud.ts': `import { execFileSync } from 'node:child_process';
      import { writeSync } from 'node:fs';
      writeSync(1, 'descriptor\\n');
      execFileSync(process.execPath, ['-p', '"child"'], { stdio: 'inherit' });
      console.log('console', 'x'.repeat(500_000));`,
  }).run('check', '.', '--format', 'json');
  expect(JSON.parse(stdout).ok).toBe(true);
  expect(stderr).toBe(`descriptor\nchild\nconsole ${'x'.repeat(500_000)}\n`);
});

test('a long report comes whole through a pipe', () => {
  const { stdout, status } = project({
    'fly.ts': FLY,
    'many.ts': flier('for (let n = 0; n < 2000; n++) assignTo(class Bird {}, Fly);'),
  }).run('check', '.', '--format', 'json');
  expect(stdout.length).toBeGreaterThan(1_000_000);
  expect(JSON.parse(stdout).types).toHaveLength(2000);
  expect(status).toBe(1);
});

test('stopping the command stops a module that is spinning', async () => {
  const { folder } = project({ 'spins.ts': 'console.log(process.pid); for (;;);' });
  const command = spawn(process.execPath, [COMMAND, 'check', '.'], { cwd: folder });
  const [printed] = await once(command.stderr, 'data');
  command.kill('SIGTERM');
  expect(await once(command, 'exit')).toEqual([143, null]);
  const isAlive = (): boolean => {
    try {
      return process.kill(parseInt(String(printed)), 0);
    } catch {
      return false;
    }
  };
  while (isAlive()) await new Promise((resolve) => setTimeout(resolve, 20));
});
