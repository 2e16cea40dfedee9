// The entries of programs, and the modules that have to run for them.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { relativePath } from '../format';
import type { PathList } from '../options';
import type { Preload } from '../protocol';
import { UsageError } from '../usage-error';
import { declaresSomething } from './declaration-spans';
import { findModules } from './files';
import { isSource, type ImportGraph } from './graph';
import { MODULE } from './manifest';
import { scriptsOfPage } from './markup';
import { rootsOf } from './next';

/** A page stands for its scripts. */
export function findEntries({ paths, from }: PathList, tsconfig: string | undefined): string[] {
  const modules = paths.flatMap((path) => {
    const page = resolve(from, path);
    if (!path.endsWith('.html') || !existsSync(page)) return path;
    const scripts = scriptsOfPage(page);
    if (scripts.length > 0) return scripts;
    throw new UsageError(`the entry ${relativePath(page)} has no <script type="module" src="…">`);
  });
  try {
    return modules.length > 0 ? [...findModules(modules, from, tsconfig).files] : [];
  } catch (error) {
    throw error instanceof UsageError
      ? new UsageError(`among the entries, ${error.message}`)
      : error;
  }
}

export function isDeclaring(file: string): boolean {
  return declaresSomething(readFileSync(file, 'utf8'));
}

export interface Loading {
  /** In an order that the programs could run them in, since a circle of imports may work in no other. */
  readonly files: readonly string[];
  /** The entries that declare nothing. */
  readonly unrun: readonly string[];
  /** The packages that those import. */
  readonly preloads: readonly Preload[];
}

export function loadingOf(entries: readonly string[], graph: ImportGraph): Loading {
  const roots = entries.flatMap(rootsOf);
  const all = [...graph.closureOf(roots)].filter(isSource);
  const imported = new Set(
    all.flatMap((file) => [...graph.of(file).eager, ...graph.of(file).lazy]),
  );
  const unrun = entries.filter((entry) => !imported.has(entry) && !isDeclaring(entry));
  return {
    files: all.filter((file) => MODULE.test(file) && !unrun.includes(file)),
    unrun,
    preloads: unrun.flatMap((importer) =>
      graph.of(importer).packages.map((name) => ({ name, from: dirname(importer), importer })),
    ),
  };
}
