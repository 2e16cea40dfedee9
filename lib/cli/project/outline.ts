// What a module imports and exports, as esbuild reads it. Nothing is run.
import type { BuildOptions, Plugin } from 'esbuild';
import tokenize from 'js-tokens';
import { esbuild } from './esbuild';
import { tsconfigOf } from './tsconfig';

export interface Outline {
  /** The files that it imports, statically or not, as far as they are found. */
  readonly imports: readonly string[];
  /** Whether it does something, yet has no class, no export and no import of binary-traits. */
  readonly isScript: boolean;
}

const NESTED = Symbol('nested');

function optionsFor(file: string, chosen: string | undefined): BuildOptions {
  return {
    entryPoints: [file],
    tsconfig: tsconfigOf(file, chosen)?.path,
    platform: 'node',
    format: 'esm',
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
        const found = await resolve(path, { kind, resolveDir, importer, pluginData: NESTED });
        if (found.path && !found.external) files.push(found.path);
        return { external: true };
      });
    },
  };
}

function wordsOf(code: string): string[] {
  return Array.from(tokenize(code), ({ type, value }) =>
    /Comment|WhiteSpace|LineTerminator/.test(type) ? [] : value,
  ).flat();
}

function hasSequence(
  words: readonly string[],
  first: string,
  isNext: (word: string) => boolean,
): boolean {
  return words.some((word, n) => word === first && words[n - 1] !== '.' && isNext(words[n + 1]));
}

/** A module that cannot be parsed has an empty outline. Loading it reports the fault. */
export async function outlineOf(file: string, chosen: string | undefined): Promise<Outline> {
  const [specifiers, imports]: string[][] = [[], []];
  const plugins = [recorder(specifiers, imports)];
  const built = await esbuild()
    .build({ ...optionsFor(file, chosen), bundle: true, plugins })
    .catch(() => undefined);
  if (!built) return { imports, isScript: false };
  const words = wordsOf(built.outputFiles![0].text);
  const isModule =
    Object.values(built.metafile!.outputs).some(({ exports }) => exports.length > 0) ||
    hasSequence(words, 'export', (next) => next === '*') ||
    hasSequence(words, 'class', (next) => next !== ':' && next !== '(') ||
    specifiers.some((name) => /^binary-traits($|\/)/.test(name));
  return { imports, isScript: words.length > 0 && !isModule };
}

/** The names that a module exports with `export`. Gives nothing if it sets `module.exports`. */
export async function exportsOf(
  file: string,
  chosen: string | undefined,
): Promise<string[] | undefined> {
  const options = optionsFor(file, chosen);
  const alone = await esbuild().build(options);
  if (Object.values(alone.metafile!.inputs)[0].format !== 'esm') return undefined;
  const hasStar = hasSequence(
    wordsOf(alone.outputFiles![0].text),
    'export',
    (next) => next === '*',
  );
  const whole = hasStar
    ? await esbuild()
        .build({ ...options, tsconfig: chosen, bundle: true, packages: 'external', outdir: '.' })
        .catch(() => alone)
    : alone;
  return Object.values(whole.metafile!.outputs).flatMap(({ exports = [] }) => exports);
}
