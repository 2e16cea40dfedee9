import { faults, passed, project } from './project';
import { compiled } from './shared-process';

const HEAD =
  "import { assign, mixin, reify as mock, trait } from 'binary-traits'; import { Repo, Sized } from './traits.js';\n";

function typed(files: Record<string, string>) {
  const traits = `import { trait } from 'binary-traits';
    @trait export abstract class Repo<T> { abstract all(): T[]; first() { return this.all()[0]; } }
    @trait export abstract class Sized { abstract all(): unknown[]; abstract hint?: string; count = 0; }`;
  return compiled({ 'src/traits.ts': traits, 'src/fly.ts': '', ...files });
}

test('--types finds the abstract members that tsc lets pass, each once', async () => {
  const { run } = typed({
    'src/app.ts': `${HEAD}@assign(Repo) export class Stack<T> {}
      export interface Stack<T> extends Repo<T> {}
      export class Twice extends mixin(Object, Repo<number>, Sized) { hint = ''; }
      export class Once extends mixin(Object, Repo<number>) {}
      export const fake = () => mock(Repo<number>, { first: () => 1 });`,
  });
  expect((await run('check', 'src')).status).toBe(0);
  const { stdout, status } = await run('check', 'src', '--types');
  expect(faults(stdout)).toEqual([
    expect.stringMatching(/^TS2515: Non-abstract class 'Once'/),
    'Stack lacks the abstract member all of Repo',
    expect.stringMatching(/^Twice lacks the abstract member all of/),
    'reify(Repo<number>, …) lacks the abstract member all of Repo',
  ]);
  expect(stdout).toContain('at src/app.ts:2\n   abstract all(): T[];');
  expect(status).toBe(1);
});

test('--types passes what is complete, and leaves classes with no trait alone', async () => {
  const { stdout, status } = await typed({
    'src/app.ts': `${HEAD}class Rows { all() { return [1]; } }
      @assign(Repo) export class Inherits extends Rows {}
      export interface Inherits extends Repo<number> {}
      export class Arrow extends mixin(Object, Repo<number>) { all = () => [1]; }
      export const fakes = [mock(Repo<number>, { all: () => [] }), mock(Sized, { all: () => [] })];
      abstract class Other { abstract run(): void; }
      export class Copied {}
      export interface Copied extends Other {}`,
  }).run('check', 'src', '--types', '--strict');
  expect([passed(stdout), faults(stdout), status]).toEqual([['Arrow', 'Inherits'], [], 0]);
});

test('--types fails on a wrong signature, and on an error in mixin or reify', async () => {
  const { stdout } = await typed({
    'src/app.ts': `${HEAD}export class Wrong extends mixin(Object, Repo<number>) { all() { return ['']; } }
      export const fake = () => mock(Repo<number>, { all: () => [''] });
      export const Misfit = mixin(class { all = 1; }, Repo<number>);`,
  }).run('check', 'src', '--types');
  expect(faults(stdout).map((fault) => fault.slice(0, 6))).toEqual(['TS2416', 'TS2322', 'TS2345']);
});

test('plain JavaScript is held to abstractMembers, and a class that is not exported is named', () => {
  const { stdout, status } = project({
    'app.mjs': `import { mixin, trait } from 'binary-traits';
      class Repo { first() { return this.all()[0]; } }
      trait({ abstractMembers: ['all'] })(Repo);
      export class Users extends mixin(Object, Repo) {}
      class Hidden extends mixin(Map, Repo) {}`,
  }).run('check', 'app.mjs');
  expect(stdout).toContain('1. Can(Repo) ⇢ 🔹.all (Missing implementation)\n   at app.mjs:4');
  expect(stdout).toContain(
    '⚠️ The class that extends mixin(Map, Repo) is not known, so it was not checked\n   at app.mjs:5',
  );
  expect(status).toBe(1);
});

test("docs and tables list the members, and the user's classes", async () => {
  const { run } = typed({
    'src/app.ts': `${HEAD}export class Users extends mixin(Object, Repo<1>, Sized) { hint = ''; all() { return []; } }`,
  });
  const { stdout: docs } = await run('docs', 'src');
  const { stdout: tables } = await run('tables', 'src');
  expect(docs).toContain('| Instance member | Kind |\n| --- | --- |\n| `first` | method |');
  expect(docs).toContain('- Implementers: `Users`');
  expect(tables).toMatch(/Users +Can +Can/);
  expect(docs + tables).not.toContain('mixin');
});

test('--types fails on a wrong signature that only the interface of a generic class shows', async () => {
  const { stdout, status } = await typed({
    'src/app.ts': `${HEAD}@assign(Repo) export class Wrong<T> { all() { return [1]; } }
      export interface Wrong<T> extends Repo<T> {}`,
  }).run('check', 'src', '--types');
  expect([faults(stdout), status]).toEqual([[expect.stringMatching(/^TS2430/)], 1]);
});

test('--types finds what new leaves abstract in mixin(…) itself, and a method given as undefined', async () => {
  const { stdout } = await typed({
    'src/app.ts': `${HEAD}@trait abstract class Job { abstract run(): void; }
      @trait abstract class Idle { rest() {} }
      export class Cat extends Idle {}
      const Worker = mixin(Map, Job);
      export const all = [new (mixin(Map, Idle))(), new Worker(), mock(Job, { run: undefined })];`,
  }).run('check', 'src', '--types');
  expect(faults(stdout)).toEqual([
    'new Worker() lacks the abstract member run of Job',
    'reify(Job, …) lacks the abstract member run of Job',
  ]);
});

test('a field that source cannot show is not checked, until the compiler is asked', async () => {
  const { run } = typed({
    'src/app.ts': `${HEAD}@trait({ abstractMembers: ['name'] }) abstract class Named { abstract name: string; }
      @assign(Named) export class Row { declare name: string; constructor(json: object) { Object.assign(this, json); } }`,
  });
  expect((await run('check', 'src')).stdout).toContain('1 member that may be set as a field');
  const { stdout, status } = await run('check', 'src', '--types');
  expect([stdout.includes('1 member'), status]).toEqual([false, 0]);
});

test('an abstract class is told how to say so, and that works', async () => {
  const app = (mark: string) => ({
    'src/app.ts': `${HEAD}@trait({ abstractMembers: ['run'] }) abstract class Job { abstract run(): void; }
      ${mark} export abstract class Base extends mixin(Object, Job) {}
      export class Real extends Base { run() {} }`,
  });
  const { run, write } = typed(app(''));
  expect((await run('check', 'src')).stdout).toContain('mark it: @assign({ abstract: true })');
  write(app('@assign({ abstract: true })'));
  const { stdout, status } = await run('check', 'src', '--types', '--strict');
  expect([passed(stdout), status]).toEqual([['Real'], 0]);
});
