// What a module imports and exports, as esbuild reads it. Nothing is run.
import { readFileSync } from 'node:fs';
import type { BuildOptions, Plugin } from 'esbuild';
import { esbuild } from './esbuild';
import { withGlobsExpanded } from './globs';
import { loadingConfigOf } from './jsconfig';
import { loaderFor } from './syntax';
import { wordsOf } from './words';

export interface Outline {
  /** The files that it imports, statically or not, as far as they are found. */
  readonly imports: readonly string[];
  /** Its imports as they are written. */
  readonly specifiers: readonly string[];
  /** Whether it does something, and exports nothing. */
  readonly isForEffect: boolean;
  /** Whether it also has no class and no import of binary-traits. */
  readonly isScript: boolean;
}

export const THIS_PACKAGE = /^binary-traits($|\/)/;
const NESTED = Symbol('nested');

function optionsFor(file: string, chosen: string | undefined): BuildOptions {
  return {
    entryPoints: [file],
    tsconfig: loadingConfigOf(file, chosen)?.path,
    platform: 'node',
    loader: { '.js': 'jsx', '.mjs': 'jsx', '.cjs': 'jsx' },
    write: false,
    metafile: true,
    treeShaking: false,
    logLevel: 'silent',
  };
}

/** Keeps a bundle to its entry, and lists what that asks for. */
function recorder(specifiers: string[], files: string[]): Plugin {
  return {
    name: 'record imports',
    setup({ onResolve, resolve }) {
      onResolve({ filter: /./ }, async ({ path, kind, resolveDir, importer, pluginData }) => {
        if (kind === 'entry-point' || pluginData === NESTED) return undefined;
        specifiers.push(path);
        if (THIS_PACKAGE.test(path)) return { external: true };
        const found = await resolve(path, { kind, resolveDir, importer, pluginData: NESTED });
        if (found.path && !found.external) files.push(found.path);
        return { external: true };
      });
    },
  };
}

function globExpander(chosen: string | undefined): Plugin {
  return {
    name: 'expand globs',
    setup({ onLoad }) {
      onLoad({ filter: /./ }, ({ path }) => ({
        contents: withGlobsExpanded(readFileSync(path, 'utf8'), path, chosen),
        loader: loaderFor(path),
      }));
    },
  };
}

function hasClass(words: readonly string[]): boolean {
  return words.some(
    (word, n) => word === 'class' && words[n - 1] !== '.' && !/^[:(]$/.test(words[n + 1]),
  );
}

/** In either module system. */
function hasExport(words: readonly string[]): boolean {
  return words.some((word, n) => {
    if (words[n - 1] === '.') return word === 'exports' && words[n - 2] === 'module';
    if (word === 'export') return words[n + 1] !== ':' && words[n + 2] !== '}';
    // The compiler marks all that it builds as `__esModule`.
    return word === 'exports' && words[n + 2] !== '"__esModule"';
  });
}

/** A module that cannot be parsed has an empty outline. Loading it reports the fault. */
export async function outlineOf(file: string, chosen: string | undefined): Promise<Outline> {
  const [specifiers, imports]: string[][] = [[], []];
  const options = optionsFor(file, chosen);
  // A bundle has the imports resolved, but may be given exports that the module never had.
  const [plain] = await Promise.allSettled([
    esbuild().build(options),
    esbuild().build({
      ...options,
      bundle: true,
      format: 'esm',
      plugins: [recorder(specifiers, imports), globExpander(chosen)],
    }),
  ]);
  const words = plain.status === 'fulfilled' ? wordsOf(plain.value.outputFiles![0].text) : [];
  const doesSomething = words.some((word) => !/^(export|[{};]|"use strict")$/.test(word));
  const usesTraits = specifiers.some((name) => THIS_PACKAGE.test(name));
  const isForEffect = doesSomething && !hasExport(words);
  const isScript = isForEffect && !usesTraits && !hasClass(words);
  return { imports, specifiers, isForEffect, isScript };
}

/** The names that a module exports with `export`. Gives nothing if it sets `module.exports`. */
export async function exportsOf(
  file: string,
  chosen: string | undefined,
): Promise<string[] | undefined> {
  const options: BuildOptions = { ...optionsFor(file, chosen), format: 'esm' };
  const alone = await esbuild().build(options);
  if (Object.values(alone.metafile!.inputs)[0].format !== 'esm') return undefined;
  const words = wordsOf(alone.outputFiles![0].text);
  const hasStar = words.some((word, n) => word === 'export' && words[n + 1] === '*');
  const whole = hasStar
    ? await esbuild()
        .build({ ...options, tsconfig: chosen, bundle: true, packages: 'external', outdir: '.' })
        .catch(() => alone)
    : alone;
  return Object.values(whole.metafile!.outputs).flatMap(({ exports = [] }) => exports);
}
