// Where a project's programs start, from its files alone.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { relativePath } from '../format';
import { rootsOf } from '../project/next';
import { esbuild } from '../project/esbuild';
import { ImportGraph } from '../project/graph';
import { MODULE, readManifest, type Manifest } from '../project/manifest';
import { COMPONENT, readComponent, scriptsOfPage } from '../project/markup';
import { loaderFor } from '../project/syntax';
import { sourceOf } from '../project/twins';
import { wordsOf } from '../project/words';

const ANY_MODULE = '{ts,tsx,js,jsx}';
/** As globs, so that a page which is added later is a program too. */
const OF_NEXT = [
  `app/**/{page,route}.${ANY_MODULE}`,
  `pages/**/[^_]*.${ANY_MODULE}`,
  '{middleware,proxy}.{ts,js}',
].flatMap((glob) => [glob, `src/${glob}`]);

function isFile(path: string): boolean {
  return !!statSync(path, { throwIfNoEntry: false })?.isFile();
}

/** The module that a path stands for, which may be that of a built file, or lack its extension. */
function moduleAt(path: string): string | undefined {
  const built = MODULE.test(path) ? [path] : [`${path}.js`, join(path, 'index.js')];
  return built.map((file) => sourceOf(file) ?? (isFile(file) ? file : undefined)).find(Boolean);
}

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

/** The modules of `new Worker(new URL('./worker.ts', import.meta.url))`. */
function workersIn(file: string): string[] {
  const isComponent = COMPONENT.test(file);
  const source = isComponent ? readComponent(file).script : readFileSync(file, 'utf8');
  if (!source.includes('Worker')) return [];
  let words: string[];
  try {
    const tsconfigRaw = { compilerOptions: { experimentalDecorators: /tsx?$/.test(file) } };
    words = wordsOf(
      esbuild().transformSync(source, { loader: isComponent ? 'ts' : loaderFor(file), tsconfigRaw })
        .code,
    );
  } catch {
    return []; // The check reports a module that cannot be parsed.
  }
  return words.flatMap((word, n) => {
    const isStart =
      /^(Shared)?Worker$/.test(word) && words.slice(n + 1, n + 5).join(' ') === '( new URL (';
    return (isStart && moduleAt(resolve(dirname(file), words[n + 5].slice(1, -1)))) || [];
  });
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
      .filter((file) => MODULE.test(file) && isFile(file)),
  ]);
  const graph = new ImportGraph(undefined);
  const searched = new Set<string>();
  // A worker can start another.
  for (let roots = [...entries, ...globs.flatMap(matchesOf).flatMap(rootsOf)]; roots.length > 0;) {
    await graph.read(roots);
    const files = graph.files.filter((file) => !searched.has(file) && searched.add(file));
    const workers = files.flatMap((file) => [...graph.of(file).workers, ...workersIn(file)]);
    roots = workers.filter((file) => !entries.has(file) && entries.add(file));
  }
  return [...globs, ...Array.from(entries, (file) => relativePath(file, folder))];
}
