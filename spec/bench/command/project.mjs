// The generated project that the command's benchmarks run on.
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CLASSES_A_MODULE = 5;
export const CALLS_A_MODULE = 4;
const TRAITS = 20;

export const root = fileURLToPath(new URL('../../..', import.meta.url));
export const command = join(root, 'dist', 'cli.js');

export function range(length) {
  return Array.from({ length }, (_, n) => n);
}

function traitSource(n) {
  return `
@trait export abstract class Trait${n} {
  @required({ args: [Self, Number], returns: String })
  static run${n}: (self: Self, times: number) => string;
  @provided static once${n}(self: Self): string { return Trait${n}.run${n}(self, 1); }
}
export const describe${n} = traitfn<(value: unknown) => string>('describe${n}')
  .when([Can(Trait${n})], (value) => Trait${n}.once${n}(value))
  .when([Any], () => 'other');`;
}

/** Four classes with an assignment, and one that only inherits its trait. */
function moduleSource(m) {
  const n = m % TRAITS;
  const classes = range(CLASSES_A_MODULE - 1).map(
    (c) => `
@assign(Can(Trait${n})) export class Class${m}_${c} {
  constructor(readonly label: string) {}
  @implement(Trait${n}) run${n}(times: number): string { return this.label.repeat(times); }
}`,
  );
  return `import { assign, Can, implement } from 'binary-traits';
import { Trait${n} } from './traits.js';
${classes.join('')}
export class Heir${m} extends Class${m}_0 {}
`;
}

/** Calls on a class's type, on `new`, on a union and through a bound, and a method that is met by name. */
function callsSource(m) {
  const n = m % TRAITS;
  return `import { describe${n} } from './traits.js';
export class Named${m} extends Class${m}_1 { override run${n}(times: number): string { return String(times); } }
function twice(value: Trait${n}): string { return Trait${n}.run${n}(value, 2); }
export function use${m}(one: Class${m}_0, other: Class${m}_1 | number): string {
  return Trait${n}.run${n}(one, 1) + describe${n}(other) + twice(new Class${m}_2('a'));
}
`;
}

/** `typescript` is the folder of a compiler. With one, the modules have calls too. */
export function generate(folder, modules, type, typescript) {
  mkdirSync(join(folder, 'src'), { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules', 'binary-traits'), 'junction');
  if (typescript) symlinkSync(typescript, join(folder, 'node_modules', 'typescript'), 'junction');
  const compilerOptions = {
    target: 'es2022',
    module: 'node20',
    strict: true,
    skipLibCheck: true,
    types: [],
  };
  const names = 'Any, Can, provided, required, Self, trait, traitfn';
  const files = {
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({ compilerOptions }),
    'src/traits.ts': `import { ${names} } from 'binary-traits';${range(TRAITS).map(traitSource).join('')}`,
    'load.ts': `${range(modules)
      .map((m) => `import './src/module${m}.js';\n`)
      .join('')}console.log('loaded');`,
    ...Object.fromEntries(
      range(modules).map((m) => [
        `src/module${m}.ts`,
        moduleSource(m) + (typescript ? callsSource(m) : ''),
      ]),
    ),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

/** tsx keeps its cache in the temporary folder, so a new one makes a cold start. */
export function time(folder, cache, args, expected) {
  mkdirSync(cache, { recursive: true });
  const env = { ...process.env, TMPDIR: cache, TEMP: cache };
  const start = performance.now();
  const run = spawnSync(process.execPath, args, { cwd: folder, env, encoding: 'utf8' });
  const elapsed = performance.now() - start;
  if (run.status === 0 && run.stdout.includes(expected)) return elapsed;
  throw new Error(`${args.join(' ')} gave ${run.status}:\n${run.stdout.slice(-500)}${run.stderr}`);
}
