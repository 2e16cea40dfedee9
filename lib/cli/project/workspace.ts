import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { nearestManifest, type Manifest } from './manifest';

const roots = new Map<string, boolean>();

function isRoot({ file, fields }: Manifest): boolean {
  if (!roots.has(file)) {
    roots.set(file, !!fields.workspaces || existsSync(join(dirname(file), 'pnpm-workspace.yaml')));
  }
  return roots.get(file)!;
}

function manifestsAbove(folder: string): Manifest[] {
  const manifest = nearestManifest(folder);
  const home = manifest && dirname(manifest.file);
  return home ? [manifest, ...(dirname(home) === home ? [] : manifestsAbove(dirname(home)))] : [];
}

/** The package that a file is part of. A package.json with no name only sets a folder's module type. */
export function packageOf(file: string): Manifest | undefined {
  const manifests = manifestsAbove(dirname(file));
  return manifests.find((one) => one.fields.name || isRoot(one)) ?? manifests[0];
}

/** The package of an npm, Yarn or pnpm workspace that a file is part of, if that is not the root. */
export function memberOf(file: string): Manifest | undefined {
  const own = packageOf(file);
  const isMember = own && !isRoot(own) && manifestsAbove(dirname(own.file)).some(isRoot);
  return isMember ? own : undefined;
}

/** The packages under a workspace's root. For any other package, there are none. */
export function membersUnder(root: Manifest): Manifest[] {
  if (!isRoot(root)) return [];
  const options = { cwd: dirname(root.file), absolute: true, ignore: ['**/node_modules/**'] };
  return [
    ...new Set(
      globSync('*/**/package.json', options)
        .sort()
        .flatMap((file) => memberOf(file) ?? []),
    ),
  ];
}
