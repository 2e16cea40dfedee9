// What `binary-traits check` costs over loading a project with tsx, at two sizes.
// Usage: node spec/bench/check-scale.mjs [runs]

import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const SIZES = [100, 1000];
const CLASSES_A_MODULE = 5;
const TRAITS = 20;
const RUNS = Number(process.argv[2] ?? 3);
const BUDGET = 1.25;

const root = fileURLToPath(new URL('../..', import.meta.url));
const tsx = createRequire(root).resolve('tsx/cli');
const command = join(root, 'dist', 'cli.js');

function range(length) {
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

function generate(folder, modules, type) {
  mkdirSync(join(folder, 'src'), { recursive: true });
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules', 'binary-traits'), 'junction');
  const names = 'Any, Can, provided, required, Self, trait, traitfn';
  const files = {
    'package.json': JSON.stringify({ type }),
    'tsconfig.json': JSON.stringify({ compilerOptions: { target: 'es2022', module: 'node20' } }),
    'src/traits.ts': `import { ${names} } from 'binary-traits';${range(TRAITS).map(traitSource).join('')}`,
    'load.ts': `${range(modules)
      .map((m) => `import './src/module${m}.js';\n`)
      .join('')}console.log('loaded');`,
    ...Object.fromEntries(range(modules).map((m) => [`src/module${m}.ts`, moduleSource(m)])),
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
}

/** tsx keeps its cache in the temporary folder, so a new one makes a cold start. */
function time(folder, cache, args, expected) {
  mkdirSync(cache, { recursive: true });
  const env = { ...process.env, TMPDIR: cache, TEMP: cache };
  const start = performance.now();
  const run = spawnSync(process.execPath, args, { cwd: folder, env, encoding: 'utf8' });
  const elapsed = performance.now() - start;
  if (run.status === 0 && run.stdout.includes(expected)) return elapsed;
  throw new Error(`${args.join(' ')} gave ${run.status}:\n${run.stdout.slice(-500)}${run.stderr}`);
}

function measure(folder, modules) {
  const cells = {
    load: [[tsx, 'load.ts'], 'loaded'],
    check: [[command, 'check', 'src'], `Passed: checked ${modules * CLASSES_A_MODULE} types`],
  };
  const best = { cold: {}, warm: {} };
  // Taking turns spreads the machine's other load over all the cells.
  for (const run of range(RUNS)) {
    for (const [name, cell] of Object.entries(cells)) {
      for (const times of [best.cold, best.warm]) {
        const elapsed = time(folder, join(folder, `cache-${name}-${run}`), ...cell);
        times[name] = Math.min(times[name] ?? Infinity, elapsed);
      }
    }
  }
  return best;
}

console.log(
  `${CLASSES_A_MODULE} classes a module, best of ${RUNS}. The budget at ${SIZES.at(-1)} modules is ${BUDGET} ×.\n`,
);
console.log('| Project | Modules | Cache | tsx, ms | check, ms | Ratio | check, ms a module |');
console.log('|---|--:|---|--:|--:|--:|--:|');
const scratch = mkdtempSync(join(tmpdir(), 'check-scale-'));
try {
  for (const type of ['commonjs', 'module']) {
    for (const modules of SIZES) {
      const folder = join(scratch, `${type}-${modules}`);
      generate(folder, modules, type);
      for (const [cache, { load, check }] of Object.entries(measure(folder, modules))) {
        const figures = [load.toFixed(), check.toFixed(), (check / load).toFixed(2)];
        const cells = [type, modules, cache, ...figures, (check / modules).toFixed(1)];
        console.log(`| ${cells.join(' | ')} |`);
      }
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
