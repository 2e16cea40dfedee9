import { readdirSync } from 'node:fs';
import { COMPILER_OPTIONS, conforming, faults, flier, FLY, project } from './project';

function typed(files: Record<string, string>, options: object = {}) {
  const compilerOptions = { ...COMPILER_OPTIONS, skipLibCheck: true, lib: ['es2022'], ...options };
  return project(
    { 'tsconfig.json': { compilerOptions, include: ['src'] }, 'src/fly.ts': FLY, ...files },
    ['typescript'],
  );
}

test.each([false, true])(
  '--types fails on errors at trait declarations, and only warns of others (legacy: %s)',
  (experimentalDecorators) => {
    const { run } = typed(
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
    const { stdout, status } = run('check', 'src', '--types');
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

test('--types writes no file, and counts the modules that the compiler did not see', () => {
  const { run, folder } = typed(
    { 'src/duck.ts': conforming('Duck'), 'script.ts': 'export {};' },
    { composite: true, emitDeclarationOnly: true },
  );
  const before = readdirSync(folder);
  const { stdout, status } = run('check', '.', '--types');
  expect(stdout).toMatch(/Not checked: 1 module outside the tsconfig \(signatures\)\.\n$/);
  expect(status).toBe(0);
  expect(readdirSync(folder)).toEqual(before);
});

test.each([
  ['a syntax error', { 'src/other.ts': 'const = ;' }, {}, /^TS1\d{3}/],
  ['a wrong setting', {}, { strikt: true }, /^TS5025/],
])('%s that stops tsc is no pass', (_, files, options, message) => {
  const { run } = typed({ 'src/duck.ts': conforming('Duck'), ...files }, options);
  const { stdout, status } = run('check', 'src/duck.ts', '--types');
  expect(faults(stdout)[0]).toMatch(message);
  expect(stdout).toContain('Not checked: signatures and abstract members (tsc could not)');
  expect(status).toBe(2);
});

test('--types fails on a bad override of a contract, and only warns of any other', () => {
  const { stdout, status } = typed({
    'src/geese.ts':
      flier(`@assign(Can(Fly)) export class Goose { fly(a: number) { return ''; } honk(a: number) {} }
      export class Bad extends Goose { override fly(a: string) { return 42; } }
      export class Hoarse extends Goose { override honk(a: string) {} }`),
  }).run('check', 'src', '--types');
  expect(faults(stdout)).toEqual([expect.stringMatching(/^TS2416: Property 'fly' in type 'Bad'/)]);
  expect(stdout).toContain('⚠️ tsc found 1 error outside trait declarations');
  expect(status).toBe(1);
});

test('--types says that it cannot see by-name methods, until they have @implement', () => {
  const birds = (decorator: string): string =>
    flier(`@assign(Can(Fly), { abstract: true }) abstract class Base {}
      export class Sub extends Base { ${decorator} fly(a: string) { return 42; } }
      @trait abstract class Light {}
      @trait({ with: [Can(Fly), Can(Light)] }) abstract class Soar {}
      @assign(Can(Soar)) export class Kite { ${decorator} fly(a: string) { return 42; } }`);
  const { run, write } = typed({ 'src/birds.ts': birds('') });
  expect(run('check', 'src', '--types').stdout).toMatch(
    /Not checked: signatures of by-name methods .*\(add @implement\)/,
  );

  write({ 'src/birds.ts': birds('@implement(Fly)') });
  const { stdout, status } = run('check', 'src', '--types');
  expect(stdout).toMatch(/2 type errors\. Not checked: 1 abstract base \(Base\)\.\n$/);
  expect(status).toBe(1);
});
