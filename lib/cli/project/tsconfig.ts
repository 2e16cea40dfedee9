import { existsSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join, parse, resolve, sep } from 'node:path';
import { createFilesMatcher, createPathsMatcher, findTsconfig } from 'get-tsconfig';
import { parseTsconfig, type TsConfigResult } from 'get-tsconfig';
import { remembered } from '../../support/maps';
import { groupBy, relativePath, WORKING_FOLDER } from '../format';
import { UsageError } from '../usage-error';
import { rejectWideEncoding } from './encoding';
import { impliesJsxRuntime } from './jsx';
import { rejectBadJson } from './settings-syntax';

export interface Tsconfig extends TsConfigResult {
  includes(file: string): boolean;
}

const byPath = new Map<string, Tsconfig>();
const followed = new Set<Tsconfig>();
const matchers = new Map<Tsconfig, ReturnType<typeof createPathsMatcher>>();
const nearestByFolder = new Map<string, string | undefined>();

function fileAt(fileOrFolder: string): string {
  const isFolder = statSync(fileOrFolder, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? join(fileOrFolder, 'tsconfig.json') : fileOrFolder;
}

function parseStrictly(path: string): TsConfigResult['config'] {
  // Only its cache tells which files get-tsconfig read for `extends`.
  const cache = new Map<string, string>();
  try {
    return parseTsconfig(path, cache);
  } finally {
    for (const [key, text] of cache) {
      const [, file] = /^readFileSync:(.*):utf8$/s.exec(key) ?? [];
      if (file) rejectBadJson(file, text);
    }
  }
}

function read(path: string): Tsconfig {
  if (!existsSync(path)) throw new UsageError(`${relativePath(path)} does not exist`);
  rejectWideEncoding(path);
  try {
    const parsed = { path, config: parseStrictly(path) };
    const match = createFilesMatcher(parsed);
    return { ...parsed, includes: (file: string) => !!match(file) };
  } catch (error) {
    if (error instanceof UsageError) throw error;
    throw new UsageError(`${relativePath(path)} cannot be read: ${(error as Error).message}`);
  }
}

export function readTsconfig(fileOrFolder: string): Tsconfig {
  return remembered(byPath, fileOrFolder, () => read(fileAt(fileOrFolder)));
}

export function referencesOf({ path, config }: Tsconfig): string[] {
  return (config.references ?? []).map((reference) => resolve(dirname(path), reference.path));
}

/** Reads every project that one leads to, so that a broken one is an error wherever it is listed. */
function readReferences(root: Tsconfig): void {
  if (followed.has(root)) return;
  const projects = new Set([root]);
  for (const project of projects) {
    for (const path of referencesOf(project)) {
      if (existsSync(fileAt(path))) projects.add(readTsconfig(path));
    }
  }
  followed.add(root);
}

function nearest(folder: string): string | undefined {
  return remembered(nearestByFolder, folder, () => findTsconfig(folder));
}

/** As in an editor: the nearest tsconfig, or the project among its references that has the file. */
export function tsconfigOf(file: string, chosen: string | undefined): Tsconfig | undefined {
  const path =
    chosen === undefined ? (nearest(dirname(file)) ?? nearest(WORKING_FOLDER)) : resolve(chosen);
  if (!path) return undefined;
  const root = readTsconfig(path);
  if (!root.config.references) return root;
  readReferences(root);
  const projects = new Set([root]);
  for (const project of projects) {
    if (project.includes(file)) return project;
    for (const reference of referencesOf(project)) projects.add(readTsconfig(reference));
  }
  return root;
}

/** The tsconfigs that the files belong to, that of the most files first. */
export function tsconfigsFor(
  files: readonly string[],
  chosen: string | undefined,
): [Tsconfig, string[]][] {
  return [...groupBy(files, (file) => tsconfigOf(file, chosen))]
    .filter((entry): entry is [Tsconfig, string[]] => entry[0] !== undefined)
    .sort((a, b) => b[1].length - a[1].length);
}

export function outputFoldersFor(
  files: readonly string[],
  chosen: string | undefined,
): Set<string> {
  const sources = files.filter((file) => /tsx?$/.test(file));
  return new Set(
    tsconfigsFor(sources, chosen).flatMap(([{ path, config }]) => {
      const folder = config.compilerOptions?.outDir;
      return folder ? resolve(dirname(path), folder) : [];
    }),
  );
}

/** The files that an import may mean, by the `paths` and `baseUrl` of a tsconfig. */
export function aliasesIn(tsconfig: Tsconfig, specifier: string): string[] {
  return remembered(matchers, tsconfig, () => createPathsMatcher(tsconfig))?.(specifier) ?? [];
}

export function absolutePaths(tsconfig: Tsconfig): Record<string, string[]> | undefined {
  const { paths } = tsconfig.config.compilerOptions ?? {};
  try {
    const match = createPathsMatcher(tsconfig);
    return paths && Object.fromEntries(Object.keys(paths).map((alias) => [alias, match!(alias)]));
  } catch (error) {
    throw new UsageError(`${relativePath(tsconfig.path)}: ${(error as Error).message}`);
  }
}

/**
 * Writes a copy of a tsconfig that includes every file. tsx ignores the options, the decorator
 * dialect among them, for a file outside `include`, though tsc applies them to all that is imported.
 */
export function writeForLoader(
  tsconfig: Tsconfig,
  files: readonly string[],
  folder: string,
): string {
  const home = dirname(tsconfig.path);
  const { baseUrl, ...options } = tsconfig.config.compilerOptions ?? {};
  // A wildcard does not enter these folders.
  const hidden = files.flatMap(
    (file) => /^.*[\\/](\.[^\\/]+|node_modules)(?=[\\/])/.exec(file)?.[0] ?? [],
  );
  const copy = {
    compilerOptions: {
      ...options,
      ...(impliesJsxRuntime(options, tsconfig.path) && { jsx: 'react-jsx' }),
      outDir: undefined,
      declarationDir: undefined,
      baseUrl: baseUrl && resolve(home, baseUrl),
      paths: absolutePaths(tsconfig),
    },
    include: [...new Set([parse(home).root, home, ...hidden])].map((root) =>
      join(root, '**', '*').split(sep).join('/'),
    ),
  };
  const path = join(folder, 'tsconfig.json');
  writeFileSync(path, JSON.stringify(copy));
  return path;
}
