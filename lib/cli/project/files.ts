import { existsSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { UsageError } from '../usage-error';
import { relativePath, WORKING_FOLDER } from '../format';
import { MODULE, nearestManifest } from './manifest';
import { outputFoldersFor } from './tsconfig';

const DECLARATIONS = /\.d\.([cm]?ts|\w+\.ts)$/;
const TEST_FILE = /\.(test|spec|test-d|e2e-spec)\.\w+$/;
const SKIPPED_ANYWHERE = /^(dist|__tests__|__mocks__|__fixtures__)$/;
/** Deeper in a project, these names may well be source: `src/commands/build`. */
const SKIPPED_IN_PACKAGE_ROOT = /^(build|out|coverage|tests?|specs?|e2e|.+\.config\.\w+)$/;
const EXAMPLE = '"binary-traits": { "include": ["src"] }';

/** Whether a file that was found under `root`, rather than named, is a test or build output. */
function isSkipped(file: string, root: string, outputFolders: ReadonlySet<string>): boolean {
  if (TEST_FILE.test(file)) return true;
  const source = file.replace(/js$/, 'ts');
  if (source !== file && (existsSync(source) || existsSync(`${source}x`))) return true;
  for (let path = file; path.length > root.length; path = dirname(path)) {
    const name = basename(path);
    if (SKIPPED_ANYWHERE.test(name) || outputFolders.has(path)) return true;
    if (SKIPPED_IN_PACKAGE_ROOT.test(name) && existsSync(join(path, '../package.json')))
      return true;
  }
  return false;
}

function search(pattern: string, root: string): string[] {
  const ignore = ['**/node_modules/**'];
  return globSync(pattern, { cwd: root, absolute: true, ignore })
    .map((file) => resolve(file))
    .filter((file) => MODULE.test(file) && !DECLARATIONS.test(file))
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

function expand(path: string, base: string, tsconfig: string | undefined): string[] {
  const absolute = resolve(base, path);
  const sources = (found: string[], root: string): string[] => {
    const outputFolders = outputFoldersFor(found, tsconfig);
    return found.filter((file) => !isSkipped(file, root, outputFolders));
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
  if (MODULE.test(path)) return DECLARATIONS.test(path) ? [] : [absolute];
  throw new UsageError(
    `${path} is not a module`,
    'name a folder, or a .ts, .tsx, .mts, .cts, .js, .jsx, .mjs or .cjs file',
  );
}

function excludedBy(path: string, base: string): string[] {
  const absolute = resolve(base, path);
  if (existsSync(absolute)) {
    return statSync(absolute).isDirectory() ? search('**/*', absolute) : [absolute];
  }
  const [root, pattern] = splitGlob(path, base);
  return search(pattern, root);
}

function configuredPaths(): [paths: readonly string[], base: string] {
  const manifest = nearestManifest(WORKING_FOLDER);
  const settings = manifest?.fields['binary-traits'];
  if (!manifest || settings === undefined) {
    throw new UsageError(
      'no paths were given',
      `name files, folders or globs, or add ${EXAMPLE} to package.json`,
    );
  }
  const { include, ...others } = Object(settings) as Record<string, unknown>;
  const isList = Array.isArray(include) && include.every((path) => typeof path === 'string');
  if (isList && Object.keys(others).length === 0) return [include, dirname(manifest.file)];
  throw new UsageError(
    `"binary-traits" in ${relativePath(manifest.file)} must hold "include", a list of paths, and nothing else`,
    `write ${EXAMPLE}`,
  );
}

/** The real paths of the modules that the arguments name, or else those that package.json does. */
export function findModules(given: readonly string[], tsconfig: string | undefined): string[] {
  const [paths, base] = given.length > 0 ? [given, WORKING_FOLDER] : configuredPaths();
  const excluded = new Set(
    paths.flatMap((path) => (path.startsWith('!') ? excludedBy(path.slice(1), base) : [])),
  );
  const files = paths
    .flatMap((path) => (path.startsWith('!') ? [] : expand(path, base, tsconfig)))
    .filter((file) => !excluded.has(file));
  if (files.length === 0) throw new UsageError('the paths leave no module to load');
  return [...new Set(files.map((file) => realpathSync.native(file)))];
}
