// Which modules a command is about, and which of them run together.
import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { groupBy, WORKING_FOLDER } from '../format';
import { EXAMPLE, settingsIn, type Options } from '../options';
import type { Preload } from '../protocol';
import { UsageError } from '../usage-error';
import { entriesAmong } from './entries';
import { findModules, type Selection } from './files';
import { nearestManifest, type Manifest } from './manifest';
import { tsconfigsFor } from './tsconfig';
import { memberOf, membersUnder } from './workspace';

/** The modules that make one program: those of a workspace's package, or else all. */
export interface Unit {
  readonly files: readonly string[];
  readonly preloads: readonly Preload[];
  /** The scripts that `--skip-entries` leaves out. */
  readonly entries: readonly string[];
}

export interface Project extends Selection {
  readonly units: readonly Unit[];
  /** Those of the skipped that `--skip-entries` leaves out. */
  readonly entries: readonly string[];
}

function configuredIn(manifest: Manifest, { tsconfig }: Options): Selection | undefined {
  const include = settingsIn(manifest)?.include;
  return include && findModules(include, dirname(manifest.file), tsconfig);
}

function select(paths: readonly string[], options: Options): Selection {
  if (paths.length > 0) return findModules(paths, WORKING_FOLDER, options.tsconfig);
  const manifest = nearestManifest(WORKING_FOLDER);
  const own = manifest && configuredIn(manifest, options);
  if (own) return own;
  const members = manifest
    ? membersUnder(manifest).flatMap((one) => configuredIn(one, options) ?? [])
    : [];
  if (members.length === 0) {
    throw new UsageError(
      'no paths were given',
      `name files, folders or globs, or add ${EXAMPLE} to package.json, as npx binary-traits init does`,
    );
  }
  return {
    files: members.flatMap(({ files }) => files),
    skipped: new Map(members.flatMap(({ skipped }) => [...skipped])),
  };
}

function rejectBadOutput({ output }: Options, files: readonly string[]): void {
  if (output === undefined) return;
  if (statSync(resolve(output), { throwIfNoEntry: false })?.isDirectory()) {
    throw new UsageError(`--output needs a file, but ${output || '.'} is a folder`);
  }
  if (files.includes(resolve(output))) {
    throw new UsageError(`--output would overwrite the module ${output}`);
  }
}

export async function openProject(paths: readonly string[], options: Options): Promise<Project> {
  const selection = select(paths, options);
  rejectBadOutput(options, selection.files);
  // A broken package.json or tsconfig is one clear error here, rather than one for each of its modules.
  tsconfigsFor(selection.files, options.tsconfig);
  const skipped = new Map(selection.skipped);
  const named = new Set(paths.map((path) => resolve(path)));
  const entries: string[] = [];
  const units: Unit[] = [];
  for (const [member, found] of groupBy(selection.files, memberOf)) {
    // From above, a package is checked as it asks to be. Its keys are among the options otherwise.
    const isBelow = member && member !== nearestManifest(WORKING_FOLDER);
    const settings = isBelow ? settingsIn(member) : undefined;
    const own = isBelow && configuredIn(member, options);
    const allowed = new Set(own ? [...own.files, ...named] : found);
    for (const file of found.filter((one) => !allowed.has(one))) {
      skipped.set(file, `not in its package's "include"`);
    }
    const files = found.filter((file) => allowed.has(file));
    const unwanted =
      options.skipEntries || settings?.skipEntries
        ? await entriesAmong(files, options.tsconfig)
        : [];
    entries.push(...unwanted);
    units.push({
      files: files.filter((file) => !unwanted.includes(file)),
      entries: unwanted,
      preloads: [...(options.import ?? []), ...(settings?.import ?? [])],
    });
  }
  for (const file of entries) skipped.set(file, 'an entry (--skip-entries)');
  const files = units.flatMap((unit) => unit.files);
  if (files.length === 0 && !options.list) {
    throw new UsageError('the paths leave no module to load', 'see why with --list');
  }
  return { files, skipped, entries, units: units.filter((unit) => unit.files.length > 0) };
}
