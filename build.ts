// Builds dist/: a CommonJS file for each entry point, a thin ESM wrapper on it, and the types.
import { execFileSync } from 'node:child_process';
import { chmodSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { build, transformSync, type BuildOptions, type Plugin } from 'esbuild';

/** Checks and reports are a third of the core, so Node reads them only on first use. */
const TOOLS = /^\.\/(check|report)\//;
const RUNTIME = /^\.\.\/(support|errors|model|registry|resolve|dispatch|api)\//;

interface Bundle {
  readonly code: string;
  readonly exported: readonly string[];
}

function sourceOf(name: string): string {
  return name === 'index' ? 'lib/index.ts' : `lib/${name}/index.ts`;
}

async function bundle(options: BuildOptions): Promise<Bundle & { esm: string }> {
  const run = (format: 'cjs' | 'esm') =>
    build({
      bundle: true,
      platform: 'node',
      target: 'es2022',
      // Entry points reach each other by the package's name, as a user's code does.
      packages: 'external',
      external: ['binary-traits', 'binary-traits/*'],
      ...options,
      format,
      write: false,
      metafile: true,
    });
  const [cjs, esm] = await Promise.all([run('cjs'), run('esm')]);
  const code = cjs.outputFiles[0].text
    // V8 folds a `let` that never changes into a constant, and never the bundler's `var`.
    .replace(/^var /gm, 'let ');
  return {
    code,
    exported: Object.values(esm.metafile.outputs)[0].exports,
    esm: esm.outputFiles[0].text,
  };
}

function resolving(filter: RegExp, to: (path: string) => object, contents = ''): Plugin {
  return {
    name: 'split',
    setup(plugin) {
      plugin.onResolve({ filter }, ({ path }) => to(path));
      plugin.onLoad({ filter: /./, namespace: 'stub' }, () => ({ contents, resolveDir: 'lib' }));
    },
  };
}

const EXPORT_GETTERS = /^__export\(\w+, (\{[^}]*\})\);\nmodule\.exports = .*\n/m;

/** The bundle as an expression whose value is a plain object of its exports. */
function evaluated({ code }: Bundle): string {
  const exported = EXPORT_GETTERS.exec(code)![1].replaceAll('() => ', '');
  const body = code
    .replace(/^"use strict";\n/, '')
    .replace(EXPORT_GETTERS, '')
    // This hint for Node names `implements`, illegally.
    .replace(/\/\/ Annotate the CommonJS[^]*$/, '');
  return `(function () {\n${body}return ${exported};\n})()`;
}

/** Every user reads the core at start-up, and its layout is a fifth of it. Names are kept. */
function compact(code: string): string {
  return transformSync(code, { minifyWhitespace: true, lineLimit: 100 }).code;
}

/** Verbose mode prints nothing while this runs. */
function quietly(statement: string): string[] {
  const flag = "globalThis[Symbol.for('binary-traits/loading')]";
  return [
    `const wasLoading = ${flag};`,
    `${flag} = true;`,
    'try {',
    statement,
    `} finally { ${flag} = wasLoading; }`,
  ];
}

/** The first copy of an entry point to load serves every other, so that they share one state. */
function writeShared(name: string, built: Bundle, file = name): void {
  const key = name === 'index' ? 'binary-traits' : `binary-traits/${name}`;
  const load = `api = globalThis[Symbol.for('${key}')] ??= ${evaluated(built)};`;
  const lines = [
    "'use strict';",
    'let api;',
    ...(name === 'index' ? [compact(load)] : quietly(load)),
    "Object.defineProperty(exports, '__esModule', { value: true });",
    // Plain properties, unlike the bundler's getters, cost a hot call nothing and can be mocked.
    ...built.exported.map((member) => `exports.${member} = api.${member};`),
  ];
  writeFileSync(`dist/${file}.js`, `${lines.join('\n')}\n`);
}

/** Writes tools.js, and returns the module that stands for its folders in the core. */
async function splitOffTools(publicNames: readonly string[]): Promise<string> {
  const files = new Set<string>();
  const collect = resolving(TOOLS, (path) => (files.add(path), { external: true }));
  await bundle({ entryPoints: [sourceOf('index')], plugins: [collect] });
  const contents = [...files].sort().map((file) => `export * from '${file}';`);
  const tools = await bundle({
    stdin: { contents: contents.join('\n'), resolveDir: 'lib' },
    plugins: [
      resolving(RUNTIME, (path) => ({ path: `core:${posix.join('x', path)}`, external: true })),
    ],
  });
  const code = evaluated(tools).replace(/require\("core:.*?"\)/g, 'core');
  writeFileSync('dist/tools.js', `'use strict';\nmodule.exports = (core) => ${code};\n`);

  const origins = new Map<string, string>();
  for (const [, list, file] of tools.esm.matchAll(/^import \{([^}]*)\} from "core:(.*)";/gm)) {
    for (const name of list.split(',').map((item) => item.trim().split(' ')[0])) {
      if ((origins.get(name) ?? file) !== file)
        throw new Error(`Two files export ${name}: rename one.`);
      origins.set(name, file);
    }
  }
  return [
    ...Array.from(origins, ([name, file]) => `import { ${name} } from './${file}';`),
    'let loaded;',
    `const tools = () => (loaded ??= require('./tools.js')({ ${[...origins.keys()]} }));`,
    ...tools.exported
      .filter((name) => publicNames.includes(name))
      .map((name) => `export const ${name} = (...args) => tools().${name}(...args);`),
  ].join('\n');
}

/** `export *` would leak `__esModule`. */
function wrapperOf(file: string, { exported }: Bundle): string {
  return `${exported[0] ? `export { ${exported.join(', ')} } from` : 'import'} './${file}.js';\n`;
}

function writeWrapper(name: string, built: Bundle): void {
  writeFileSync(`dist/${name}.mjs`, wrapperOf(name, built));
  const types = `./types/${name === 'index' ? '' : `${name}/`}index.js`;
  writeFileSync(`dist/${name}.d.mts`, `export * from '${types}';\n`);
}

async function buildEntry(name: string): Promise<void> {
  const entryPoints = [sourceOf(name)];
  const whole = await bundle({ entryPoints });
  if (name === 'index') {
    const stub = await splitOffTools(whole.exported);
    const plugins = [resolving(TOOLS, () => ({ path: 'tools', namespace: 'stub' }), stub)];
    writeShared(name, await bundle({ entryPoints, plugins, external: ['./tools.js'] }));
    // Browsers get one file, which is smaller, and no terminal colours.
    const code = whole.code.replace('require("chalk")', 'undefined');
    writeShared(name, { ...whole, code }, 'browser');
    writeFileSync('dist/browser.mjs', wrapperOf('browser', whole));
  } else if (name === 'std' || name === 'algebra') {
    writeShared(name, whole);
  } else {
    writeFileSync(`dist/${name}.js`, whole.code);
  }
  if (name === 'cli') chmodSync('dist/cli.js', 0o755);
  else writeWrapper(name, whole);
}

rmSync('dist', { recursive: true, force: true });
execFileSync(process.execPath, [require.resolve('typescript/bin/tsc'), '-p', 'lib'], {
  stdio: 'inherit',
});
void Promise.all(['index', 'std', 'algebra', 'jest', 'cli'].map(buildEntry));
