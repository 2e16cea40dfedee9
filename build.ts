// Builds dist/: one CommonJS file for each entry point, a thin ESM wrapper on it, and the types.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { buildSync, type BuildOptions } from 'esbuild';

const ENTRIES = ['index', 'std', 'algebra', 'jest', 'cli'].filter((name) =>
  existsSync(sourceOf(name)),
);
/** The first copy of these to load serves every other, so two installed copies share one state. */
const SHARED = ['index', 'std', 'algebra'];

function sourceOf(name: string): string {
  return name === 'index' ? 'lib/index.ts' : `lib/${name}/index.ts`;
}

function optionsFor(name: string): BuildOptions {
  return {
    entryPoints: [sourceOf(name)],
    bundle: true,
    platform: 'node',
    target: 'es2022',
    charset: 'utf8',
    // Entry points reach each other by the package's name, as a user's code does.
    packages: 'external',
    external: ['binary-traits', 'binary-traits/*'],
    logLevel: 'warning',
  };
}

function exportsOf(name: string): string[] {
  const { metafile } = buildSync({
    ...optionsFor(name),
    format: 'esm',
    write: false,
    metafile: true,
  });
  return Object.values(metafile.outputs)[0].exports;
}

function writeCommonJs(name: string, exported: readonly string[]): void {
  const [{ text }] = buildSync({ ...optionsFor(name), format: 'cjs', write: false }).outputFiles;
  const code = text.replace(
    /require\("binary-traits\/?(\w*)"\)/g,
    (_, entry) => `require("./${entry || 'index'}.js")`,
  );
  const key = `Symbol.for('binary-traits${name === 'index' ? '' : `/${name}`}')`;
  // Plain properties, unlike the bundler's getters, cost a hot call nothing and can be mocked.
  const shared = [
    "'use strict';",
    'function load(module) {',
    // V8 folds a `let` that never changes into a constant, and never the bundler's `var`.
    code
      .replace(/^"use strict";\n/, '')
      .replace(/^var /gm, 'let ')
      .replace(/\/\/ Annotate the CommonJS[^]*$/, ''),
    'return { ...module.exports };',
    '}',
    `const api = (globalThis[${key}] ??= load({}));`,
    "Object.defineProperty(exports, '__esModule', { value: true });",
    ...exported.map((member) => `exports.${member} = api.${member};`),
    '',
  ];
  writeFileSync(`dist/${name}.js`, SHARED.includes(name) ? shared.join('\n') : code);
}

function writeWrapper(name: string, exported: readonly string[]): void {
  // `export *` would leak `__esModule`, and `implements` cannot name a binding.
  const names = exported.join(', ');
  const wrapper = names ? `export { ${names} } from './${name}.js';` : `import './${name}.js';`;
  writeFileSync(`dist/${name}.mjs`, `${wrapper}\n`);
  const types = `./types/${name === 'index' ? '' : `${name}/`}index.js`;
  writeFileSync(`dist/${name}.d.mts`, `export * from '${types}';\n`);
}

rmSync('dist', { recursive: true, force: true });
execFileSync(
  process.execPath,
  [resolve('node_modules/typescript/bin/tsc'), '-p', 'lib/tsconfig.json'],
  {
    stdio: 'inherit',
  },
);
for (const name of ENTRIES) {
  const exported = exportsOf(name);
  writeCommonJs(name, exported);
  if (name === 'cli') chmodSync('dist/cli.js', 0o755);
  else writeWrapper(name, exported);
}
