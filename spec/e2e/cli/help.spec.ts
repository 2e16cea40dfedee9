// Each help line of the command is followed, and the next run passes.
import { COMPILER_OPTIONS, conforming, flier, FLY, project, source, type Files } from './project';

interface Step {
  files?: Files;
  args?: string[];
}

const BASE = '@assign(Can(Fly)) export class Bird {}';
const HEIR = "export class Duck extends Bird { fly() { return ''; } }";
const STRAY = "class Kite { @implement(Fly) fly() { return ''; } }";
const SLOW = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 3000);';
const LEGACY = { compilerOptions: { ...COMPILER_OPTIONS, experimentalDecorators: true } };
const INJECTED =
  'const inject: any = () => {}; export class Service { constructor(@inject store: unknown) {} }';
const swim = (member: string) => source(`@trait export abstract class Swim { ${member} }`);

test.each<[string, Step, Step]>([
  [
    'end its assignment with { abstract: true }',
    { files: { 'a.ts': flier(BASE + HEIR) } },
    { files: { 'a.ts': flier(BASE.replace('))', '), { abstract: true })') + HEIR) } },
  ],
  [
    'add @assign(Can(Fly)) to its class',
    { files: { 'a.ts': flier(STRAY) } },
    { files: { 'a.ts': flier(`@assign(Can(Fly)) ${STRAY}`) } },
  ],
  [
    'put @required on it',
    { files: { 'a.ts': swim('static swim: (self: Self) => void;') } },
    { files: { 'a.ts': swim('@required static swim: (self: Self) => void;') } },
  ],
  ["can be left out: '!a.ts'", { files: { 'a.ts': 'process.exit(1);' } }, { args: ['.', '!a.ts'] }],
  [
    'raise --timeout',
    { files: { 'a.ts': SLOW }, args: ['.', '--timeout', '2'] },
    { args: ['.', '--timeout', '60'] },
  ],
  [
    'set "type": "module" in package.json',
    { files: { 'a.ts': 'export const one = await 1;' } },
    { files: { 'package.json': { type: 'module' } } },
  ],
  [
    'choose the right settings with --tsconfig',
    { files: { 'a.ts': INJECTED, 'legacy.json': LEGACY } },
    { args: ['.', '--tsconfig', 'legacy.json'] },
  ],
  ['name the modules that assign traits', { args: ['fly.ts'] }, { args: ['duck.ts'] }],
  [
    'UTF-8',
    { files: { 'a.ts': Buffer.from('\ufeffexport {};', 'utf16le') } },
    { files: { 'a.ts': 'export {};' } },
  ],
  [
    '"include"',
    { args: [] },
    { files: { 'package.json': { 'binary-traits': { include: ['.'] } } }, args: [] },
  ],
])('%s', (help, mistake, mend) => {
  const { run, write } = project({ 'fly.ts': FLY, 'duck.ts': conforming('Duck') });
  const [before, after] = [mistake, mend].map(({ files = {}, args = ['.'] }) => {
    write(files);
    return run('check', ...args, '--strict');
  });
  expect(`${before.stdout}${before.stderr}`.match(/help: .*/g)).toContainEqual(
    expect.stringContaining(help),
  );
  expect([before.status === 0, after.status]).toEqual([false, 0]);
});
