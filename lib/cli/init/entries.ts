// Where a project's programs start, from its files alone.
import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { relativePath } from '../format';
import { ImportGraph } from '../project/graph';
import { MODULE, readManifest, type Manifest } from '../project/manifest';
import { scriptsOfPage } from '../project/markup';
import { moduleAt } from '../project/twins';
import { workersOf } from '../project/workers';

const ANY_MODULE = '{ts,tsx,js,jsx}';
/** As globs, so that a page which is added later is a program too. */
const OF_NEXT = [
  `app/**/{page,route}.${ANY_MODULE}`,
  `pages/**/[^_]*.${ANY_MODULE}`,
  '{middleware,proxy}.{ts,js}',
].flatMap((glob) => [glob, `src/${glob}`]);

function ofManifest({ file, fields: { main, bin } }: Manifest): string[] {
  const paths = [main, ...(typeof bin === 'string' ? [bin] : Object.values(Object(bin)))];
  return paths.flatMap(
    (path) => (typeof path === 'string' && moduleAt(resolve(dirname(file), path))) || [],
  );
}

function ofNest(folder: string): string[] {
  const settings = join(folder, 'nest-cli.json');
  const { projects, ...own } = existsSync(settings) ? readManifest(settings).fields : {};
  const all = [own, ...Object.values(Object(projects))] as Record<string, unknown>[];
  return all.flatMap(({ type, sourceRoot = 'src', entryFile = 'main' }) =>
    type === 'library' ? [] : (moduleAt(resolve(folder, `${sourceRoot}/${entryFile}.js`)) ?? []),
  );
}

/** Paths and globs, relative to the package.json. */
export async function entriesOf(
  manifest: Manifest,
  uses: (name: string) => boolean,
): Promise<string[]> {
  const folder = dirname(manifest.file);
  const matchesOf = (glob: string): string[] =>
    globSync(glob, { cwd: folder, absolute: true }).map((file) => resolve(file));
  const globs = uses('next') ? OF_NEXT.filter((glob) => matchesOf(glob).length > 0) : [];
  const entries = new Set([
    ...ofManifest(manifest),
    ...(uses('@nestjs/core') || uses('@angular/core') ? ofNest(folder) : []),
    ...matchesOf('*.html')
      .sort()
      .flatMap(scriptsOfPage)
      .filter((file) => MODULE.test(file) && existsSync(file)),
  ]);
  const pages = globs.flatMap(matchesOf);
  const workers = await workersOf([...entries, ...pages], new ImportGraph(undefined));
  return [...globs, ...[...entries, ...workers].map((file) => relativePath(file, folder))];
}
