// What the worker adds to `require`, on top of tsx.
import Module, { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { esbuild } from '../project/esbuild';
import { isEsModule, isProjectFile, nearestManifest } from '../project/manifest';
import {
  compiledAway,
  exportOf,
  isAsset,
  isComponent,
  mayBeMissing,
  namedExportsOf,
  splitQuery,
  type Asset,
} from './assets';
import { bundlerEntryOf } from './bundler-entry';
import type { Sources } from './sources';

const EXTENSIONS = ['.js', '.jsx', '.mjs', '.ts', '.tsx', '.mts', '.cts'];

export const load = createRequire(__filename);

type Compiling = NodeJS.Module & { _compile(code: string, ...rest: unknown[]): unknown };
type Load = (specifier: string, parent: NodeJS.Module | undefined, ...rest: unknown[]) => unknown;
type Resolve = (...request: Parameters<Load>) => string;

export interface Host {
  /** Is given each module that is about to run, and the function that runs it. */
  runCommonJs(module: NodeJS.Module, file: string, run: () => void): void;
  /** Is told before a module that has a dynamic import runs. */
  needEsmHooks(): void;
}

function exportsOf(asset: Asset): object {
  const named = Object.fromEntries(
    namedExportsOf(asset).map((name) => [name, exportOf({ ...asset, name })]),
  );
  const all = { ...named, __esModule: true, default: exportOf(asset) };
  if (!isComponent(asset)) return all;
  // esbuild copies a module's exports, but keeps its prototype.
  const get = (_: object, name: string | symbol): unknown =>
    typeof name === 'symbol' || name === 'then' ? undefined : exportOf({ ...asset, name });
  return Object.setPrototypeOf(all, new Proxy({}, { get }));
}

function firstFound(specifiers: readonly string[], importer: string): string | undefined {
  for (const specifier of specifiers) {
    try {
      return createRequire(importer).resolve(specifier);
    } catch {
      // The next is tried.
    }
  }
  return undefined;
}

function hookResolution(sources: Sources): void {
  const internals = Module as unknown as { _load: Load };
  const { _load: next } = internals;
  internals._load = (specifier, parent, ...rest) => {
    if (!parent?.filename) return next(specifier, parent, ...rest);
    const replaced = compiledAway(specifier, parent.filename);
    if (replaced) return exportsOf(replaced);
    const { path, query } = splitQuery(specifier);
    const aliased = firstFound(sources.aliasesOf(path, parent.filename), parent.filename);
    if (!query && !isAsset(path)) return next(aliased ?? specifier, parent, ...rest);
    const file = aliased ?? firstFound([path], parent.filename);
    const isLeftToNode = !query && (file || !mayBeMissing(path));
    return isLeftToNode
      ? next(file ?? path, parent, ...rest)
      : exportsOf({ path: file ?? path, query });
  };
}

/** A CommonJS package is left as it is in Node, since it may catch the error and do without. */
function hookMissingEntries(): void {
  const internals = Module as unknown as { _resolveFilename: Resolve };
  const { _resolveFilename: next } = internals;
  const packageAt = (file: string): unknown => nearestManifest(dirname(file));
  const onlyForBundlers = new Set<unknown>();
  const mayImport = (file: string): boolean =>
    isProjectFile(file) || isEsModule(file) || onlyForBundlers.has(packageAt(file));
  internals._resolveFilename = (specifier, parent, ...rest) => {
    try {
      return next.call(Module, specifier, parent, ...rest);
    } catch (error) {
      const importer = parent?.filename;
      const file = importer && mayImport(importer) && bundlerEntryOf(specifier, importer, error);
      if (!file) throw error;
      onlyForBundlers.add(packageAt(file));
      return file;
    }
  };
}

function watchForDynamicImport(module: Compiling, host: Host): void {
  const compile = module._compile;
  module._compile = function (code, ...rest) {
    if (/\bimport\s*\(/.test(code)) host.needEsmHooks();
    return compile.call(this, code, ...rest);
  };
}

/** `compiled` has the code of the modules that were compiled ahead, side by side. */
export function hookRequire(
  host: Host,
  sources: Sources,
  compiled: ReadonlyMap<string, string>,
): void {
  hookResolution(sources);
  hookMissingEntries();
  const codeFor = (file: string): string | undefined => {
    const work = compiled.has(file) ? undefined : sources.workFor(file, 'cjs');
    return work ? esbuild().transformSync(...work).code : compiled.get(file);
  };
  for (const extension of EXTENSIONS) {
    const withTsx = load.extensions[extension];
    if (!withTsx) continue;
    load.extensions[extension] = (module, file) => {
      if (isAsset(file)) return void (module.exports = exportsOf({ path: file }));
      watchForDynamicImport(module as Compiling, host);
      host.runCommonJs(module, file, () => {
        const code = codeFor(file);
        if (code === undefined) withTsx(module, file);
        else (module as Compiling)._compile(code, file, 'commonjs');
      });
    };
  }
}

/** One by one, each would wait for a round trip to esbuild. A fault shows when its file is required. */
export async function compileAhead(
  files: readonly string[],
  sources: Sources,
): Promise<Map<string, string>> {
  const compiled = new Map<string, string>();
  await Promise.allSettled(
    files.map(async (file) =>
      compiled.set(file, (await esbuild().transform(...sources.workFor(file, 'cjs')!)).code),
    ),
  );
  return compiled;
}
