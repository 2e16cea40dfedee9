import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, parse, resolve, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { nearMiss } from '../../support/text';
import { UsageError } from '../usage-error';
import { loadingConfigOf } from './jsconfig';
import { MODULE } from './manifest';
import { COMPONENT } from './markup';
import { outputFoldersFor } from './tsconfig';
import { isNegated } from './workspace';

const DECLARATIONS = /\.d\.([cm]?ts|\w+\.ts)$/;
const TEST_FILE = /\.(test|spec|test-d|e2e-spec)\.\w+$/;
const TESTS_ANYWHERE = /^__(tests|mocks|fixtures)__$/;
/** Deeper in a project, these names may well be source: `src/commands/build`. */
const IN_PACKAGE_ROOT: readonly [RegExp, Reason][] = [
  [/^(build|out|coverage)$/, 'build output'],
  [/^(tests?|specs?|e2e)$/, 'a test'],
  [/^.+\.config\.\w+$/, "a tool's settings"],
];

type Reason = 'a test' | 'build output' | "a tool's settings" | 'left out of the workspace';

export interface Selection {
  /** Real paths, in the order to load them. */
  readonly files: readonly string[];
  /** The other modules that the paths cover, each with the reason that it is not loaded. */
  readonly skipped: ReadonlyMap<string, string>;
  /** The modules that a path with `!` leaves out. */
  readonly excluded: readonly string[];
  /** The `.vue` and `.svelte` files that the paths cover. */
  readonly components: readonly string[];
}

export const NO_MODULES: Selection = {
  files: [],
  skipped: new Map(),
  excluded: [],
  components: [],
};

export function joined(all: readonly Selection[]): Selection {
  return {
    files: all.flatMap(({ files }) => files),
    skipped: new Map(all.flatMap(({ skipped }) => [...skipped])),
    excluded: all.flatMap(({ excluded }) => excluded),
    components: all.flatMap(({ components }) => components),
  };
}

export function isTest(file: string): boolean {
  return reasonToSkip(file, parse(file).root, new Set()) === 'a test';
}

/** For a file that was found under `root`, rather than named. */
function reasonToSkip(
  file: string,
  root: string,
  outputFolders: ReadonlySet<string>,
): Reason | undefined {
  if (TEST_FILE.test(file)) return 'a test';
  const source = file.replace(/js$/, 'ts');
  if (source !== file && (existsSync(source) || existsSync(`${source}x`))) return 'build output';
  for (let path = file; path.length > root.length; path = dirname(path)) {
    const name = basename(path);
    if (TESTS_ANYWHERE.test(name)) return 'a test';
    if (name === 'dist' || outputFolders.has(path)) return 'build output';
    if (path !== file && isNegated(path)) return 'left out of the workspace';
    const [, reason] = IN_PACKAGE_ROOT.find(([names]) => names.test(name)) ?? [];
    if (reason && existsSync(join(path, '../package.json'))) return reason;
  }
  return undefined;
}

function search(pattern: string, root: string): string[] {
  const ignore = ['**/node_modules/**'];
  return globSync(pattern, { cwd: root, absolute: true, ignore })
    .map((file) => resolve(file))
    .filter((file) => (MODULE.test(file) || COMPONENT.test(file)) && !DECLARATIONS.test(file))
    .sort();
}

/** Parts a glob into the folder that it starts from, whatever its name holds, and the rest. */
function splitGlob(glob: string, base: string): [root: string, pattern: string] {
  const segments = glob.split(sep === '/' ? '/' : /[\\/]/);
  const rootOf = (length: number): string =>
    length === 0 ? base : resolve(base, `${segments.slice(0, length).join('/')}/`);
  let length = 0;
  while (length < segments.length - 1 && existsSync(rootOf(length + 1))) length++;
  return [rootOf(length), segments.slice(length).join('/')];
}

function expand(
  path: string,
  base: string,
  tsconfig: string | undefined,
  skipped: Map<string, string>,
): string[] {
  const absolute = resolve(base, path);
  const sources = (found: string[], root: string): string[] => {
    const outputFolders = outputFoldersFor(found, tsconfig);
    return found.filter((file) => {
      const reason = reasonToSkip(file, root, outputFolders);
      if (reason) skipped.set(file, reason);
      return !reason;
    });
  };
  if (!existsSync(absolute)) {
    if (!isDynamicPattern(path)) throw new UsageError(`${path} does not exist`);
    const [root, pattern] = splitGlob(path, base);
    const found = search(pattern, root);
    if (found.length === 0) throw new UsageError(`no module matches ${path}`);
    // A glob that matches nothing but tests or build output asks for them.
    const kept = sources(found, root);
    return kept.length > 0 ? kept : found;
  }
  if (statSync(absolute).isDirectory()) {
    const kept = sources(search('**/*', absolute), absolute);
    if (kept.length > 0) return kept;
    throw new UsageError(
      `${path} holds no module to load`,
      'tests, declarations and build output are skipped; name such a file to load it',
    );
  }
  if (MODULE.test(path) || COMPONENT.test(path)) return DECLARATIONS.test(path) ? [] : [absolute];
  throw new UsageError(
    `${path} is not a module`,
    'name a folder, or a .ts, .tsx, .mts, .cts, .js, .jsx, .mjs or .cjs file',
  );
}

/** A glob may be for files that would not be loaded anyway, such as declarations. */
function matchesAnything(pattern: string, root: string): boolean {
  return (
    pattern.includes('node_modules') ||
    globSync(pattern, { cwd: root, dot: true, onlyFiles: false, ignore: ['**/node_modules/**'] })
      .length > 0
  );
}

function excludedBy(path: string, base: string): string[] {
  const absolute = resolve(base, path);
  if (existsSync(absolute)) {
    return statSync(absolute).isDirectory() ? search('**/*', absolute) : [absolute];
  }
  if (isDynamicPattern(path)) {
    const [root, pattern] = splitGlob(path, base);
    const found = search(pattern, root);
    if (found.length > 0 || matchesAnything(pattern, root)) return found;
    throw new UsageError(
      `!${path} leaves nothing out, since no file matches it`,
      'correct the glob, or remove it',
    );
  }
  const names = existsSync(dirname(absolute)) ? readdirSync(dirname(absolute)) : [];
  const near =
    names.find((name) => parse(name).name === basename(path)) ?? nearMiss(basename(path), names);
  throw new UsageError(
    `!${path} leaves nothing out, since ${path} does not exist`,
    near ? `did you mean '!${join(dirname(path), near)}'?` : 'correct the path, or remove it',
  );
}

/** The modules that some paths name, which are relative to `base`. */
export function findModules(
  paths: readonly string[],
  base: string,
  tsconfig: string | undefined,
  mayBeEmpty = false,
): Selection {
  const skipped = new Map<string, string>();
  const excluded = new Map<string, string>();
  for (const path of paths.filter((one) => one.startsWith('!'))) {
    for (const file of excludedBy(path.slice(1), base))
      excluded.set(realpathSync.native(file), `left out by ${path}`);
  }
  const found = paths.flatMap((path) =>
    path.startsWith('!') ? [] : expand(path, base, tsconfig, skipped),
  );
  const files = new Set(found.map((file) => realpathSync.native(file)));
  for (const file of files) {
    skipped.delete(file);
    if (excluded.has(file) && files.delete(file)) skipped.set(file, excluded.get(file)!);
  }
  const modules = [...files].filter((file) => MODULE.test(file));
  if (modules.length === 0 && !mayBeEmpty)
    throw new UsageError('the paths leave no module to load');
  // A broken jsconfig.json is one clear error here, rather than one for each of its modules.
  for (const file of modules) loadingConfigOf(file, tsconfig);
  const components = [...files].filter((file) => COMPONENT.test(file));
  return { files: modules, skipped, excluded: [...excluded.keys()], components };
}
