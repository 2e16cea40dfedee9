// Builds the JavaScript in dist/. docs/architecture.md says what each part is for.
import { readFileSync } from 'node:fs';
import { defineConfig } from 'rolldown';
import { inlineDoors } from './scripts/inline-doors.mjs';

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
      const { exports } = bundle[`${name}.js`];
      const named = exports.filter((one) => one !== 'default');
      // To `import`, the default of a CommonJS file is all its exports. Ours repeats the only name.
      const alias = exports.includes('default') ? [`${named[0]} as default`] : [];
      const names = [...named, ...alias].join(', ');
      const from = `from './types/${types}.js';\n`;
      const add = (fileName, source) => this.emitFile({ type: 'asset', fileName, source });
      add(`${name}.mjs`, `export { ${names} } from './${name}.js';\n`);
      add(`${name}.d.mts`, alias[0] ? `export { ${names} } ${from}` : `export * ${from}`);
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
    transform: { target: 'es2022' },
    plugins: types ? [esmWrapper(name, types)] : [],
    output: {
      file: `dist/${name}.js`,
      format: 'cjs',
      esModule: true,
      exports: 'named',
      strict: true,
      generatedCode: { symbols: false },
    },
  };
}

/** Vitest cannot be required. */
const forVitest = {
  ...forNode('vitest', 'lib/integrations/vitest/index.mts'),
  output: { file: 'dist/vitest.mjs' },
};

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
  plugins: [inlineDoors, licenceOfTokenizer],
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
  forNode('jest', 'lib/integrations/jest/index.ts', 'integrations/jest/index'),
  forVitest,
  forNode('vite', 'lib/integrations/vite/index.ts', 'integrations/vite/index'),
  forNode('next', 'lib/integrations/next/index.ts', 'integrations/next/index'),
  forNode('next-loader', 'lib/integrations/next/loader.ts'),
  forNode('cli', 'lib/cli/index.ts'),
  forNode('worker', 'lib/cli/worker/index.ts'),
  forNode('esm-hooks', 'lib/cli/worker/esm-hooks.ts'),
  forNode('load-chalk', 'lib/inspect/report/load-chalk.ts'),
  forBundlers,
]);
