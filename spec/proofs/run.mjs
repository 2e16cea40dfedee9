// Holds `check --calls` to the truth. It writes typed programs, runs each function on every value of its
// parameters' types, and compares. It prints a tally as JSON, and fails on any false proof or false error.
// Usage: node spec/proofs/run.mjs [functions] [seed] [folder of TypeScript]
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { functionFrom } from './functions.mjs';
import { randomFrom } from './random.mjs';
import { classesFrom, classSource, TRAITS, Types } from './types.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const [count = 2000, seed = 1, typescript = join(ROOT, 'node_modules/typescript')] =
  process.argv.slice(2);
const FUNCTIONS_A_MODULE = 25;

const HEAD = [
  "import { Any, AnyOf, assign, Cannot, hasTrait, Not, Null, PlainObject, trait, traitfn, Undefined, Where } from 'binary-traits';",
  "export const TAG = Symbol('tag');",
  'const isEven = (value: unknown) => String(value).length % 2 === 0;',
  // A method may mean the same as an earlier one.
  'function unlessRefused(declare: () => unknown) { try { declare(); } catch {} }',
  ...TRAITS.map((name) => `@trait abstract class ${name} {}`),
];

/** It lies outside `src`, where the check cannot see what is passed. */
const THROWS = `function throws(call, [first, second = [undefined]]) {
  return first.some((a) => second.some((b) => {
    try { call(a, b); return false; } catch (error) { if (error.name !== 'TraitError') throw error; return true; }
  }));
}`;

function moduleFrom(random, length) {
  const classes = classesFrom(random);
  const types = new Types(random, classes);
  const functions = Array.from({ length }, (_, n) =>
    functionFrom(random, (depth) => types.type(depth), n),
  );
  const head = [...HEAD, ...classes.map(classSource), ...types.interfaces];
  return {
    source: [
      ...head,
      ...functions.flatMap(({ declaration, caller }) => [declaration, caller]),
    ].join('\n'),
    names: ['TAG', ...classes.map(({ name }) => name)],
    functions: functions.map((one, n) => ({ ...one, line: head.length + 2 * n + 2 })),
  };
}

function truthSource(modules) {
  const parts = modules.map(({ names, functions }, m) => {
    const calls = functions.map(
      ({ inhabitants }, n) =>
        `throws(all.call${n}, [${inhabitants.map((values) => `[${values.join(', ')}]`)}])`,
    );
    return `((all) => { const { ${names} } = all; return [${calls.join(',\n')}]; })(require('./src/m${m}.ts'))`;
  });
  return `Error.stackTraceLimit = 0;\n${THROWS}\nconsole.log(JSON.stringify([${parts.join(',\n')}]));`;
}

function jsonOf(folder, args) {
  const { stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (!stdout) throw new Error(stderr);
  return JSON.parse(stdout);
}

function tallyOf(modules, truth, { findings, calls, summary }) {
  const all = findings.flatMap((finding) => [finding, ...(finding.folded ?? [])]);
  const tally = {
    functions: 0,
    proved: 0,
    errors: 0,
    undecided: 0,
    falseProofs: [],
    falseErrors: [],
  };
  for (const [m, { functions }] of modules.entries()) {
    for (const [n, { declaration, caller, line }] of functions.entries()) {
      const found = all.find(
        ({ kind, location }) =>
          ['call', 'unproved'].includes(kind) &&
          location.file === `src/m${m}.ts` &&
          location.line === line,
      );
      const verdict = !found ? 'proved' : found.severity === 'error' ? 'errors' : 'undecided';
      tally.functions++;
      tally[verdict]++;
      const text = [`src/m${m}.ts:${line}`, declaration, caller, found?.message].join('\n');
      if (verdict === 'proved' && truth[m][n]) tally.falseProofs.push(text);
      if (verdict === 'errors' && !truth[m][n]) tally.falseErrors.push(text);
    }
  }
  // A call with no finding must have been proved, and not overlooked.
  if (calls?.proved !== tally.proved)
    throw new Error(`${tally.proved} calls have no finding. ${summary}`);
  return { ...tally, reasons: calls.reasons };
}

const random = randomFrom(Number(seed));
const modules = Array.from({ length: Math.ceil(count / FUNCTIONS_A_MODULE) }, () =>
  moduleFrom(random, FUNCTIONS_A_MODULE),
);
const folder = mkdtempSync(join(tmpdir(), 'proofs-'));
const compilerOptions = {
  strict: true,
  target: 'es2022',
  module: 'node20',
  lib: ['es2022'],
  types: [],
  skipLibCheck: true,
};
for (const name of ['src', 'node_modules']) mkdirSync(join(folder, name));
symlinkSync(ROOT, join(folder, 'node_modules/binary-traits'), 'junction');
symlinkSync(typescript, join(folder, 'node_modules/typescript'), 'junction');
writeFileSync(join(folder, 'package.json'), '{}');
writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, include: ['src'] }));
writeFileSync(join(folder, 'truth.cjs'), truthSource(modules));
modules.forEach(({ source }, m) => writeFileSync(join(folder, `src/m${m}.ts`), source));

const truth = jsonOf(folder, [
  '--require',
  createRequire(import.meta.url).resolve('tsx/cjs'),
  'truth.cjs',
]);
const report = jsonOf(folder, [
  join(ROOT, 'dist/cli.js'),
  'check',
  'src',
  '--unproved',
  'warn',
  '--format',
  'json',
]);
const tally = tallyOf(modules, truth, report);
console.log(JSON.stringify(tally, null, 2));
if (tally.falseProofs.length + tally.falseErrors.length > 0) {
  console.error(`The programs are in ${folder}`);
  process.exitCode = 1;
} else rmSync(folder, { recursive: true });
