// Each compiler turns a project's src/*.ts into out/*.js, with source maps, as docs/setup.md says.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { run } from './processes.mjs';
import { write } from './projects.mjs';
import { TSC } from './tools.mjs';

const require = createRequire(import.meta.url);

export const DIALECTS = ['standard', 'legacy'];

export function tsconfig(dialect, options = {}) {
  const isLegacy = dialect === 'legacy';
  return {
    compilerOptions: {
      target: 'es2022',
      module: 'nodenext',
      lib: ['es2022'],
      types: [],
      strict: true,
      experimentalDecorators: isLegacy,
      rootDir: 'src',
      outDir: 'out',
      sourceMap: true,
      ...options,
    },
    include: ['src'],
  };
}

export function tsc(version, options = {}) {
  return (folder, dialect) => {
    const emitDecoratorMetadata = dialect === 'legacy';
    const settings = { skipLibCheck: true, emitDecoratorMetadata, ...options };
    write(folder, { 'tsconfig.json': tsconfig(dialect, settings) });
    return run(TSC[version], { cwd: folder });
  };
}

function fileByFile(transform) {
  return async (folder, dialect) => {
    for (const name of readdirSync(join(folder, 'src'))) {
      const source = readFileSync(join(folder, 'src', name), 'utf8');
      const code = await transform(source, `../src/${name}`, dialect === 'legacy');
      write(folder, { [`out/${name.replace(/ts$/, 'js')}`]: code });
    }
  };
}

export const esbuild = fileByFile(async (source, sourcefile, experimentalDecorators) => {
  const { code } = await require('esbuild').transform(source, {
    sourcefile,
    loader: 'ts',
    target: 'es2022',
    sourcemap: 'inline',
    tsconfigRaw: { compilerOptions: { experimentalDecorators } },
  });
  return code;
});

export function swc(decoratorVersion) {
  return fileByFile(async (source, sourceFileName, isLegacy) => {
    const { code } = await require('@swc/core').transform(source, {
      sourceFileName,
      sourceMaps: 'inline',
      swcrc: false,
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform: isLegacy
          ? { legacyDecorator: true, decoratorMetadata: true }
          : { decoratorVersion },
      },
    });
    return code;
  });
}

export function babel(major) {
  return fileByFile((source, filename, isLegacy) => {
    const plugins = isLegacy
      ? [['proposal-decorators', { version: 'legacy' }], 'transform-class-properties']
      : [['proposal-decorators', { version: '2023-11' }]];
    return require(`babel-${major}`).transform(source, {
      filename,
      sourceFileName: filename,
      sourceMaps: 'inline',
      presets: [['typescript', major === 7 ? { allowDeclareFields: true } : {}]],
      plugins,
    }).code;
  });
}
