// What a program is under Next.js, which loads more than a page imports, and splits it in two.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { dirname, join, parse, sep } from 'node:path';
import { remembered } from '../../support/maps';
import { isSource, type ImportGraph } from './graph';
import { nearestManifest } from './manifest';
import { wordsOf } from './words';

const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js'];

const directives = new Map<string, string | undefined>();

/** Modules that run together. Their imports are followed, except to those that are `elsewhere`. */
export interface Bundle {
  readonly roots: readonly string[];
  readonly elsewhere?: ReadonlySet<string>;
  /** Set if the entry is not itself among them. */
  readonly isClient?: boolean;
}

/** The folder of the application, if it is one of Next.js. */
function homeOf(entry: string): string | undefined {
  const manifest = nearestManifest(dirname(entry));
  const { dependencies, devDependencies } = manifest?.fields ?? {};
  const usesNext = 'next' in { ...Object(dependencies), ...Object(devDependencies) };
  return usesNext ? dirname(manifest!.file) : undefined;
}

/** The modules that a program starts with. A page has its layouts or `_app`, which it does not import. */
export function rootsOf(entry: string): string[] {
  const home = homeOf(entry) ?? entry;
  const isApi = entry.includes(join(sep, 'pages', 'api', sep));
  const names = parse(entry).name === 'page' ? ['layout', 'template'] : isApi ? [] : ['_app'];
  const found = [entry];
  for (let folder = dirname(entry); folder.length > home.length; folder = dirname(folder)) {
    const files = names.flatMap((name) => EXTENSIONS.map((end) => join(folder, name + end)));
    found.unshift(
      ...files.filter((file) => existsSync(file)).map((file) => realpathSync.native(file)),
    );
  }
  return [...new Set(found)];
}

function directiveOf(file: string): string | undefined {
  return remembered(directives, file, () => {
    const text = readFileSync(file, 'utf8');
    return /use (client|server)/.test(text) ? wordsOf(text)[0]?.slice(1, -1) : undefined;
  });
}

/** What `'use client'` marks runs apart from the rest, and neither sees the other's declarations. */
export function bundlesOf(entry: string, graph: ImportGraph): Bundle[] {
  const roots = rootsOf(entry);
  const all = homeOf(entry) ? [...graph.closureOf(roots)].filter(isSource) : [];
  const [client, server] = ['use client', 'use server'].map(
    (directive) => new Set(all.filter((file) => directiveOf(file) === directive)),
  );
  if (client.size === 0) return [{ roots }];
  const onServer = [...roots.filter((root) => !client.has(root)), ...server];
  const reached = [...graph.closureOf(onServer, true, client)];
  const named = [
    ...roots,
    ...reached.flatMap((file) => [...graph.of(file).eager, ...graph.of(file).lazy]),
  ];
  return [
    { roots: onServer, elsewhere: client },
    {
      roots: [...new Set(named.filter((file) => client.has(file)))],
      elsewhere: server,
      isClient: true,
    },
  ];
}
