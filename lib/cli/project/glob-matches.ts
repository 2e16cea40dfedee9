// The files that the patterns of an `import.meta.glob` match, by Vite's rules.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve, sep } from 'node:path';
import { createPathsMatcher } from 'get-tsconfig';
import { relativePath } from '../format';
import { loadingConfigOf } from './jsconfig';
import { nearestManifest } from './manifest';
import { aliasesIn } from './tsconfig';

export interface SearchOptions {
  readonly base?: string;
  readonly exhaustive?: boolean;
  readonly caseSensitive?: boolean;
}

export interface Match {
  /** Its key in the object that the call gives. */
  readonly key: string;
  readonly specifier: string;
}

/** Loaded on first use, since the worker needs it for nothing else. */
function tinyglobby(): typeof import('tinyglobby') {
  return createRequire(__filename)('tinyglobby');
}

function specifierOf(file: string, folder: string): string {
  return relativePath(file, folder).replace(/^(?!\.\.\/)/, './');
}

/** The files that a specifier such as `#tools/pen.ts` may mean, by `imports` in package.json. */
function subpathsOf(specifier: string, importer: string): string[] {
  const manifest = specifier.startsWith('#') && nearestManifest(dirname(importer));
  if (!manifest) return [];
  const paths = Object.entries(Object(manifest.fields.imports)).flatMap(
    ([name, target]): [string, string[]][] =>
      typeof target === 'string' && target.startsWith('./') ? [[name, [target]]] : [],
  );
  const config = { compilerOptions: { paths: Object.fromEntries(paths) } };
  return createPathsMatcher({ path: manifest.file, config })?.(specifier) ?? [];
}

/** Parts an aliased pattern into a folder, whose name may look like a glob, and the rest. */
function unalias(pattern: string, importer: string, chosen: string | undefined): [string, string] {
  const tsconfig = loadingConfigOf(importer, chosen);
  const segments = pattern.split('/');
  const dynamic = segments.findIndex((segment) => tinyglobby().isDynamicPattern(segment));
  const rest = segments.slice(dynamic).join('/');
  const folders = [
    ...(tsconfig ? aliasesIn(tsconfig, pattern) : []),
    ...subpathsOf(pattern, importer),
  ]
    .map((path) => path.split(sep).join('/'))
    .flatMap((path) => (path.endsWith(rest) ? resolve(path.slice(0, -rest.length)) : []));
  if (folders.length > 0) return [folders.find((one) => existsSync(one)) ?? folders[0], rest];
  throw new Error(`'${pattern}' starts with neither ./ nor /, nor with an alias of the tsconfig`);
}

function commonFolder([first, ...others]: readonly string[]): string {
  const holdsAll = others.every((other) => join(other, sep).startsWith(join(first, sep)));
  return holdsAll || dirname(first) === first ? first : commonFolder([dirname(first), ...others]);
}

export function matchesOf(
  patterns: readonly string[],
  { base, exhaustive = false, caseSensitive = true }: SearchOptions,
  importer: string,
  chosen: string | undefined,
): Match[] {
  const { convertPathToPattern, globSync } = tinyglobby();
  const home = dirname(importer);
  const root = dirname(nearestManifest(home)?.file ?? importer);
  const start = base ? join(base.startsWith('/') ? root : home, base) : home;
  const locate = (pattern: string): [folder: string, rest: string] => {
    if (/^(\/|\*\*)/.test(pattern)) return [root, pattern.replace(/^\//, '')];
    const [dots] = /^(\.\.?\/)+/.exec(pattern) ?? [];
    return dots
      ? [resolve(start, dots), pattern.slice(dots.length)]
      : unalias(pattern, importer, chosen);
  };
  const wanted = patterns.filter((pattern) => !pattern.startsWith('!')).map(locate);
  if (wanted.length === 0) return [];
  const negated = patterns.flatMap((pattern) => (pattern.startsWith('!') ? pattern.slice(1) : []));
  const anywhere = negated.filter((pattern) => pattern.startsWith('**'));
  const unwanted = negated.filter((pattern) => !anywhere.includes(pattern)).map(locate);
  const cwd = commonFolder([...wanted, ...unwanted].map(([folder]) => folder));
  const fromCwd = ([folder, rest]: [string, string]): string =>
    folder === cwd ? rest : `${convertPathToPattern(relativePath(folder, cwd))}/${rest}`;
  const files = globSync(wanted.map(fromCwd), {
    ...{ cwd, absolute: true, dot: exhaustive, expandDirectories: false, extglob: false },
    caseSensitiveMatch: caseSensitive,
    ignore: [...unwanted.map(fromCwd), ...anywhere, ...(exhaustive ? [] : ['**/node_modules/**'])],
  });
  const isRelative = !!base || patterns.every((pattern) => /^[.!]/.test(pattern));
  return files
    .sort()
    .filter((file) => resolve(file) !== importer)
    .map((file) => ({
      key: isRelative ? specifierOf(file, start) : specifierOf(file, root).replace(/^\.\//, '/'),
      specifier: specifierOf(file, home),
    }));
}
