// What the package costs the compiler: a large file with its decorators and without, and a trait function
// on every type of ESTree node against the same `switch`.
// Usage: node spec/bench/typecheck.mjs

import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const TRAITS = 200;
const RUNS = 5;
const BUDGET = 3;

const script = fileURLToPath(import.meta.url);
const root = join(script, '..', '..', '..');
const built = join(root, 'dist', 'types', 'index.d.ts');
const entry = existsSync(built) ? built : join(root, 'lib', 'index.ts');
const estree = join(root, 'node_modules', '@types', 'estree', 'index.d.ts');

/** Five contracts a trait, and one class that implements them. No two traits share a signature. */
function pair(n) {
  return `
interface Options${n} { depth${n}: number }
@trait abstract class Trait${n} {
  @required static label${n}: (self: Self, width: number) => string;
  @required static equals${n}: (self: Self, other: unknown) => boolean;
  @required static run${n}: (self: Self, options: Options${n}) => number[];
  @required({ args: [Self, Self] }) static merge${n}: <T extends Self>(a: T, b: T) => T;
  @provided static size${n}(self: Self): number { return ${n}; }
}
@assign(Can(Trait${n})) export class Class${n} {
  constructor(readonly value${n}: number) {}
  @implement(Trait${n}) label${n}(width: number) { return String(this.value${n}).padEnd(width); }
  @implement(Trait${n}) equals${n}(other: unknown) { return other === this; }
  @implement(Trait${n}) run${n}(options: Options${n}) { return [options.depth${n}, this.value${n}]; }
  @implement(Trait${n}) merge${n}(other: Class${n}) { return new Class${n}(other.value${n} + 1); }
  @implement(Trait${n}) size${n}() { return this.value${n}; }
}`;
}

function printers() {
  const file = ts.createProgram([estree], { types: [] });
  const checker = file.getTypeChecker();
  const exported = checker.getExportsOfModule(
    checker.getSymbolAtLocation(file.getSourceFile(estree)),
  );
  const node = checker.getDeclaredTypeOfSymbol(exported.find(({ name }) => name === 'Node'));
  const tags = checker.getTypeOfSymbol(node.getProperty('type')).types.map(({ value }) => value);
  const head = "import type { Node } from 'estree';";
  const body = 'node.type + node.loc?.start.line';
  const cases = tags.map((tag) => `case '${tag}': return ${body};`);
  const methods = tags.map((tag) => `.when([{ type: '${tag}' }], (node) => ${body})`);
  return {
    switch: `${head} export function print(node: Node): string { switch (node.type) { ${cases.join('\n')} } }`,
    tags: `${head} import { traitfn } from 'binary-traits';
      export const print = traitfn<(node: Node) => string>('print')${methods.join('\n')};`,
  };
}

function sources() {
  const classes = Array.from({ length: TRAITS }, (_, n) => pair(n)).join('\n');
  const names = 'trait, required, provided, assign, implement, Can, Self';
  return {
    ...printers(),
    decorated: `import { ${names} } from 'binary-traits';\n${classes}`,
    plain: `type Self = unknown;\n${classes.replace(/@\w+(\(.*?\)+)? /g, '')}`,
  };
}

/** Runs in a process of its own, as `tsc` does: a warm compiler would flatter the later runs. */
function measure(path, dialect) {
  const { options } = ts.convertCompilerOptionsFromJson(
    {
      target: 'es2022',
      module: 'node20',
      lib: ['es2023'],
      types: [],
      strict: true,
      skipLibCheck: true,
      experimentalDecorators: dialect === 'legacy',
      paths: { 'binary-traits': [entry], estree: [estree] },
    },
    root,
  );
  const program = ts.createProgram([path], options);
  program.getTypeChecker();
  const loaded = performance.now();
  const [error] = program.getSemanticDiagnostics(program.getSourceFile(path));
  if (error) throw new Error(ts.flattenDiagnosticMessageText(error.messageText, '\n'));
  const whole = performance.now();
  return { whole, checker: whole - loaded };
}

function compare(folder) {
  const paths = {};
  for (const [name, text] of Object.entries(sources())) {
    paths[name] = join(folder, `${name}.ts`);
    writeFileSync(paths[name], text);
  }
  const cells = [
    ['undecorated', 0, paths.plain, 'standard'],
    ['standard decorators', 0, paths.decorated, 'standard'],
    ['legacy decorators', 0, paths.decorated, 'legacy'],
    ['a `switch` on ESTree', 3, paths.switch, 'standard'],
    ['a method for each tag', 3, paths.tags, 'standard'],
  ].map(([name, peer, ...args]) => ({ name, peer, args, whole: Infinity, checker: Infinity }));

  // Taking turns spreads the machine's other load over all the cells.
  for (let run = 0; run < RUNS; run++) {
    for (const cell of cells) {
      const times = JSON.parse(execFileSync(process.execPath, [script, ...cell.args]));
      cell.whole = Math.min(cell.whole, times.whole);
      cell.checker = Math.min(cell.checker, times.checker);
    }
  }
  return cells;
}

function report(cells) {
  const figures = (cell, key) =>
    `${Math.round(cell[key])} | ${(cell[key] / cells[cell.peer][key]).toFixed(2)}`;
  console.log(
    `TypeScript ${ts.version}, ${TRAITS} traits, ${TRAITS * 5} methods, best of ${RUNS}, ` +
      `types from ${entry === built ? 'dist' : 'lib'}. The budget for a whole run is ${BUDGET} ×.\n`,
  );
  console.log('| File | Whole run, ms | Ratio | Checker alone, ms | Ratio |');
  console.log('|---|--:|--:|--:|--:|');
  for (const cell of cells) {
    console.log(`| ${cell.name} | ${figures(cell, 'whole')} | ${figures(cell, 'checker')} |`);
  }
}

const [path, dialect] = process.argv.slice(2);
if (path) {
  console.log(JSON.stringify(measure(path, dialect)));
} else {
  const folder = mkdtempSync(join(tmpdir(), 'binary-traits-typecheck-'));
  try {
    report(compare(folder));
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
