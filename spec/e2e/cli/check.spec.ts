import { text } from '../../support/observe';
import { conforming, faults, flier, FLY, passed, project, source } from './project';

test('check fails with a place, a stub and a near miss until the method is written', () => {
  const { run, write } = project({
    'src/fly.ts': FLY,
    'src/duck.ts': flier('@assign(Can(Fly))\nexport class Duck { flyy() {} }'),
    'src/main.ts': "import './duck.js';",
  });
  const before = run('check', 'src/main.ts');
  expect(before.stdout).toBe(text`
    ❌ Duck is missing these implementations:
    1. Can(Fly) ⇢ fly(🔹, Number): String (Missing implementation)
       at src/duck.ts:2
       near miss: it has flyy; did you mean fly?
       add: @implement(Fly) fly(arg1: number): string { throw new Error('not implemented'); }
    
    Failed: checked 1 type in 1 module; 1 miss. Not checked: signatures and abstract members (add --types).
    `);
  expect(before.status).toBe(1);

  const [, stub] = /add: (.*)/.exec(before.stdout)!;
  write({ 'src/duck.ts': flier(`@assign(Can(Fly)) export class Duck { ${stub} }`) });
  const after = run('check', 'src/main.ts');
  expect(after.stdout).toMatch(
    /^✅ Duck: Can\(Fly\)\n\nPassed: checked 1 type in 1 module; no misses/,
  );
  expect(after).toMatchObject({ status: 0, stderr: '' });
});

describe.each(['commonjs', 'module'])('in a %s project', (type) => {
  let report: string;
  beforeAll(() => {
    report = project({
      'package.json': { type },
      'fly.ts': FLY,
      'birds.ts': flier(`@assign(Can(Fly), { abstract: true }) export abstract class Bird {}
        export class Crow extends Bird { fly() { return ''; } }
        export class Dodo extends Bird {}
        export namespace Sea { export class Gull extends Crow {} }
        @assign(Can(Fly)) class Plane {}
        export class Jet extends Plane { fly() { return ''; } }
        export class Stone {}
        export function helper() {}
        (() => { @assign(Can(Fly)) class Dropped { fly() { return ''; } } })();`),
      'main.ts': "import './birds.js'; setImmediate(globalThis.gc!);",
    }).node(['--expose-gc', 'node_modules/binary-traits/dist/cli.js', 'check', 'main.ts']).stdout;
  });

  test('declared classes and exported heirs are checked, and nothing without a trait', () => {
    expect(passed(report)).toEqual(['Crow', 'Dropped', 'Gull', 'Jet']);
    expect(faults(report).sort()).toEqual([
      'Dodo is missing these implementations:',
      'Plane is missing these implementations:',
    ]);
  });

  test('a miss of a class that declares nothing points at that class', () => {
    expect(report).toMatch(/Dodo is missing.*\n.*\n {3}at birds\.ts:4\n/);
  });

  test('a marked base is counted as not checked, and an unmarked one is told of the mark', () => {
    expect(report).toMatch(/Not checked: .*, 1 abstract base \(Bird\)\.\n$/);
    expect(report.match(/help: .*/g)).toEqual([
      'help: Plane has subclasses; if it is only their base, end its assignment with { abstract: true }',
    ]);
  });
});

test('the class of an exported instance is checked, and no getter or trap of it is run', () => {
  const { stdout, stderr, status } = project({
    'fly.ts': FLY,
    'plugins.ts': flier(`@assign(Can(Fly), { abstract: true }) abstract class Base {}
      class Hidden extends Base { get loud() { return console.log('getter'); } }
      class Listed extends Base { fly() { return ''; } }
      export const plugin = new Hidden();
      export const all = [new Listed(), new Map(), new TypeError(), Buffer.alloc(1), null];
      export const lazy = new Proxy({}, { getPrototypeOf: () => (console.log('trap'), null) });`),
  }).run('check', '.');
  expect(passed(stdout)).toEqual(['Listed']);
  expect(stdout).toMatch(/Hidden is missing.*\n.*\n {3}at plugins\.ts:3\n/);
  expect({ stderr, status }).toEqual({ stderr: '', status: 1 });
});

test('an abstract base is named as not checked even if none of its subclasses is known', () => {
  const { stdout } = project({
    'fly.ts': FLY,
    'duck.ts': conforming('Duck'),
    'make.ts': flier(`@assign(Can(Fly), { abstract: true }) abstract class Base {}
      export const make = () => new (class extends Base {})();`),
  }).run('check', '.');
  expect(stdout).toMatch(/Not checked: .*, 1 abstract base \(Base\)\.\n$/);
});

test('laws are awaited, a broken one shows its examples, and an untried one is counted', () => {
  const { stdout, status } = project({
    'laws.ts': source(`@trait abstract class Even {
        @law static async divides(a: { n: number }) { return a.n % 2 === 0; }
      }
      @assign(Can(Even)) @examples(() => [new Two()]) class Two { n = 2; }
      @assign(Can(Even)) @examples(() => [new Three()]) class Three { n = 3; }
      @assign(Can(Even)) class Four { n = 4; }`),
  }).run('check', '.');
  expect(stdout).toContain('✅ Two: Can(Even)\n✅ Four: Can(Even) (1 law untried)\n');
  expect(stdout).toMatch(/\(Law violated\)\n.*\n {3}divides\(Three .*3.*\) returned false/);
  expect(stdout).toContain('1 law (no examples to try)');
  expect(status).toBe(1);
});

test('a tie that only a future type could hit warns, and fails under --strict or once one does', () => {
  const { run, write } = project({
    'ties.ts': source(`@trait export abstract class A {}
      @trait export abstract class B {}
      traitfn('pick').when([Can(A)], () => 1)
        .when([Can(B)], () => 2);`),
  });
  const warned = run('check', '.');
  expect(warned.stdout).toContain('⚠️ pick would be ambiguous');
  expect(warned.status).toBe(0);
  expect(run('check', '.', '--strict').status).toBe(1);

  write({ 'both.ts': source("import { A, B } from './ties.js'; @assign(A, B) class Both {}") });
  const failed = run('check', '.');
  expect(failed.stdout).toContain(text`
    ❌ pick(Both) is ambiguous
       at ties.ts:5
       candidate: pick(Can(A))   ties.ts:4
       candidate: pick(Can(B))   ties.ts:5
       help: add pick.when([AllOf(Can(A), Can(B))], …)`);
  expect(failed.status).toBe(1);
});

test('an @implement in a class that nothing names fails by its location', () => {
  const { stdout, status } = project({
    'fly.ts': FLY,
    'lost.ts': flier("class Lost { @implement(Fly) fly() { return ''; } }"),
  }).run('check', '.');
  expect(stdout).toMatch(/^❌ No known class has the @implement of .*\n {3}at lost\.ts:2\n/);
  expect(status).toBe(1);
});

test('traits that nothing has, and classes without one, are nothing to check', () => {
  const { stdout, status } = project({
    'fly.ts': FLY,
    'plain.ts': 'export class Stone {}',
  }).run('check', '.');
  expect(faults(stdout)).toEqual([
    'Nothing to check: found no type with a trait and no trait function with two methods in 2 modules',
  ]);
  expect(status).toBe(2);
});

test('a trait function is something to check only once it has methods that could tie', () => {
  const { run, write } = project({
    'f.ts': source("export const f = traitfn('f'); traitfn('g').when([Any], () => 0);"),
  });
  const empty = run('check', '.');
  expect(faults(empty.stdout)).toEqual([expect.stringMatching(/^Nothing to check/)]);
  expect(empty.status).toBe(2);

  write({ 'h.ts': source("traitfn('h').when([Any], () => 0).when([Number], () => 1);") });
  const searched = run('check', '.');
  expect(searched.stdout).toMatch(/^Passed: checked 0 types and 1 trait function in 2 modules;/);
  expect(searched.status).toBe(0);
});

test('classes that share a name are told apart, and --verbose shows declarations and contracts', () => {
  const { stdout, stderr } = project({
    'fly.ts': FLY,
    'a.ts': conforming('Duck'),
    'b.ts': conforming('Duck'),
  }).run('check', '.', '--verbose');
  expect(stdout).toContain(text`
    ✅ Duck (a.ts:2): Can(Fly)
       implements Can(Fly) ⇢ fly(🔹, Number): String
    ✅ Duck (b.ts:2): Can(Fly)`);
  expect(stderr).toContain('traitOf(Fly, Duck) = Can(Fly)');
});

describe('a command line that cannot be followed exits with 2 and names the cause', () => {
  const { run } = project({ 'fly.ts': FLY, 'notes.md': '', 'empty/a.test.ts': '' });
  test.each([
    ['', 'Usage: binary-traits'],
    ['chek', 'Did you mean check?'],
    ['check . --strikt', 'Did you mean --strict?'],
    ['check . --format xml', 'Allowed choices are text, json, junit, github'],
    ['check . --timeout soon', 'Give a number of seconds'],
    ['check', 'add "binary-traits": { "include": ["src"] } to package.json'],
    ['check fly.ts gone', 'gone does not exist'],
    ['check gone/*.ts', 'no module matches gone/*.ts'],
    ['check notes.md', 'notes.md is not a module'],
    ['check empty', 'empty holds no module to load'],
    ['check . --tsconfig gone.json', 'gone.json does not exist'],
    ['check . --output empty', 'empty is a folder'],
    ['docs . --output fly.ts', 'would overwrite the module fly.ts'],
    ['check . --types', '--types needs TypeScript'],
  ])('binary-traits %s', (line, message) => {
    expect(run(...line.split(' ').filter(Boolean))).toMatchObject({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  });

  test('whereas --help exits with 0, and warns that modules are run', () => {
    const { status, stdout } = run('check', '--help');
    expect(stdout).toContain('It runs the modules that it loads');
    expect(status).toBe(0);
  });
});
