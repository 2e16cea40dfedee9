// Builds the JavaScript in dist/. docs/architecture.md says what each part is for.
import { readFileSync } from 'node:fs';
import { defineConfig } from 'rolldown';

// Entry points reach each other by the package's name, as a user's code does.
// js-tokens is built in: it is ESM only, which a user's default Jest cannot load.
const external = /^(?![./]|lib\/|\0|@oxc-project\/|js-tokens$)/;
const common = {
  external,
  tsconfig: 'lib/tsconfig.json',
  // The list in package.json is about dist/. Read for lib/, it would drop the polyfills.
  treeshake: { moduleSideEffects: () => true },
};

/** Adds what `import` gets in Node. It names each export, as `export *` would leak `__esModule`. */
function esmWrapper(name, types) {
  return {
    name: 'esm-wrapper',
    generateBundle(_options, bundle) {
      const names = bundle[`${name}.js`].exports.join(', ');
      const add = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
      add(`${name}.mjs`, `export { ${names} } from './${name}.js';\n`);
      add(`${name}.d.mts`, `export * from './types/${types}.js';\n`);
    },
  };
}

const licenceOfTokenizer = {
  name: 'licence-of-tokenizer',
  generateBundle() {
    const source = readFileSync('node_modules/js-tokens/LICENSE');
    this.emitFile({ type: 'asset', fileName: 'vendor/js-tokens.LICENSE', source });
  },
};

/** One CommonJS file, whose messages are whole whatever `NODE_ENV` says. */
function forNode(name, input, types) {
  return {
    ...common,
    input,
    platform: 'node',
    transform: { target: 'es2022', define: { 'process.env.NODE_ENV': '"development"' } },
    plugins: types ? [esmWrapper(name, types)] : [],
    output: {
      file: `dist/${name}.js`,
      format: 'cjs',
      esModule: true,
      strict: true,
      generatedCode: { symbols: false },
    },
  };
}

/** An ES module for each source file, so that a bundler can leave files out. */
const forBundlers = {
  ...common,
  input: ['lib/index.ts', 'lib/node.ts', 'lib/std/index.ts', 'lib/algebra/index.ts'],
  platform: 'neutral',
  // Only a CommonJS file can load chalk late.
  external: [external, /load-chalk/],
  // A folded constant would leave a bare import of its module behind.
  optimization: { inlineConst: false },
  transform: { target: 'es2022' },
  plugins: [licenceOfTokenizer],
  output: {
    dir: 'dist/esm',
    entryFileNames: ({ name }) =>
      name.includes('js-tokens') ? 'vendor/js-tokens.mjs' : '[name].mjs',
    preserveModules: true,
    preserveModulesRoot: 'lib',
    paths: (id) => (id.includes('load-chalk') ? '../load-chalk.js' : id),
  },
};

export default defineConfig([
  forNode('index', 'lib/node.ts', 'index'),
  forNode('std', 'lib/std/node.ts', 'std/index'),
  forNode('algebra', 'lib/algebra/node.ts', 'algebra/index'),
  forNode('jest', 'lib/jest/index.ts', 'jest/index'),
  forNode('cli', 'lib/cli/index.ts'),
  forNode('worker', 'lib/cli/worker/index.ts'),
  forNode('esm-hooks', 'lib/cli/worker/esm-hooks.ts'),
  forNode('load-chalk', 'lib/report/load-chalk.ts'),
  forBundlers,
]);
