// The packages of an npm, Yarn or pnpm workspace, as its own settings list them.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, posix, resolve } from 'node:path';
import { remembered } from '../../support/maps';
import { relativePath } from '../format';
import { UsageError } from '../usage-error';
import { nearestManifest, type Manifest } from './manifest';

/** Most projects are no workspace, and need neither the YAML parser nor the globs. */
const load = createRequire(__filename);

const NEVER_MEMBERS = ['**/node_modules/**', '**/bower_components/**'];

const membersByRoot = new Map<string, readonly Manifest[]>();
/** The package.json files that a negation has matched. */
const negated = new Set<string>();

function asGlobs(list: unknown, place: string): string[] {
  if (list === undefined || list === null) return [];
  if (Array.isArray(list) && list.every((glob) => typeof glob === 'string')) return list;
  throw new UsageError(
    `the packages of the workspace in ${relativePath(place)} must be a list of globs`,
  );
}

function globsOfPnpm(file: string): string[] {
  let settings: { packages?: unknown } | null;
  try {
    settings = (load('yaml') as typeof import('yaml')).parse(readFileSync(file, 'utf8'));
  } catch (error) {
    throw new UsageError(`${relativePath(file)} cannot be read: ${(error as Error).message}`);
  }
  const globs = asGlobs(settings?.packages, file);
  // For pnpm a negation holds wherever it stands. For npm a later glob can undo one.
  return globs.toSorted((a, b) => Number(a.startsWith('!')) - Number(b.startsWith('!')));
}

function globsOf({ file, fields: { workspaces } }: Manifest): string[] {
  const forPnpm = join(dirname(file), 'pnpm-workspace.yaml');
  const own = existsSync(forPnpm) ? globsOfPnpm(forPnpm) : [];
  if (own.length > 0) return own;
  const isObject = workspaces instanceof Object && !Array.isArray(workspaces);
  return asGlobs(isObject ? (workspaces as { packages?: unknown }).packages : workspaces, file);
}

function listedBy(root: Manifest): readonly Manifest[] {
  return remembered(membersByRoot, root.file, () => {
    const files = new Set<string>();
    for (const glob of globsOf(root)) {
      const { globSync } = load('tinyglobby') as typeof import('tinyglobby');
      const pattern = posix.join(glob.replace(/^!/, ''), 'package.json');
      const options = { cwd: dirname(root.file), absolute: true, ignore: NEVER_MEMBERS };
      const [gains, loses] = glob.startsWith('!') ? [negated, files] : [files, negated];
      for (const file of globSync(pattern, options).map((one) => resolve(one))) {
        gains.add(file);
        loses.delete(file);
      }
    }
    files.delete(root.file);
    return [...files].sort().map((file) => nearestManifest(dirname(file))!);
  });
}

function manifestsAbove(folder: string): Manifest[] {
  const manifest = nearestManifest(folder);
  const home = manifest && dirname(manifest.file);
  return home ? [manifest, ...(dirname(home) === home ? [] : manifestsAbove(dirname(home)))] : [];
}

function isMember(manifest: Manifest): boolean {
  const [, ...above] = manifestsAbove(dirname(manifest.file));
  return above.some((root) => listedBy(root).includes(manifest));
}

/** Whether the folder holds a package that its workspace leaves out with a `!`. */
export function isNegated(folder: string): boolean {
  const file = join(folder, 'package.json');
  if (!existsSync(file)) return false;
  manifestsAbove(dirname(folder)).forEach(listedBy);
  return negated.has(file);
}

/** The package that a file is part of. Any other package.json with no name only sets a folder's module type. */
export function packageOf(file: string): Manifest | undefined {
  const manifests = manifestsAbove(dirname(file));
  return manifests.find((one) => one.fields.name || isMember(one)) ?? manifests[0];
}

/**
 * The member of a workspace that a file is part of. A package that lies in a workspace and in none of
 * its members, as an example may, is kept apart from the rest too.
 */
export function memberOf(file: string): Manifest | undefined {
  const manifests = manifestsAbove(dirname(file));
  const root = manifests.findIndex((one) => listedBy(one).length > 0);
  if (root < 0) return undefined;
  return manifests.find(isMember) ?? manifests.slice(0, root).find(({ fields }) => fields.name);
}

/** The members of a workspace's root, and their own members. For any other package, there are none. */
export function membersUnder(root: Manifest): Manifest[] {
  const members = new Set(listedBy(root));
  for (const member of members) for (const inner of listedBy(member)) members.add(inner);
  return [...members];
}
