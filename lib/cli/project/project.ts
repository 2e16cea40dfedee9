// Which modules a command is about, and which of them run together.
import { statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { distinct, groupBy, WORKING_FOLDER } from '../format';
import { EXAMPLE, settingsIn, type Options } from '../options';
import type { Preload } from '../protocol';
import { UsageError } from '../usage-error';
import { findEntries, loadingOf } from './entries';
import { findModules, joined, NO_MODULES, type Selection } from './files';
import { ImportGraph, isSource } from './graph';
import { nearestManifest, type Manifest } from './manifest';
import { COMPONENT } from './markup';
import { rootsOf } from './next';
import { scriptsAmong, unlistedEntriesAmong } from './scripts';
import { tsconfigsFor } from './tsconfig';
import { workersOf } from './workers';
import { memberOf, membersUnder } from './workspace';

/** The modules that run in one process: those of a workspace's package, or else all. */
export interface Unit {
  readonly files: readonly string[];
  readonly preloads: readonly Preload[];
  /** The entries of its programs. */
  readonly entries: readonly string[];
  /** What is not run, but has calls to check: scripts, entries that declare nothing, and components. */
  readonly unrun: readonly string[];
  /** Two units that have its programs between them, for when those cannot run together. */
  readonly halves?: () => Unit[];
}

export interface Project extends Selection {
  readonly units: readonly Unit[];
  /** The modules that the paths name, as against those that only an entry leads to. */
  readonly named: ReadonlySet<string>;
  /** Those of the skipped that `--skip-entries` leaves out. */
  readonly scripts: readonly string[];
  /** Where there are entries, the other modules that seem to start a program. */
  readonly unlistedEntries: readonly string[];
  /** The members of a workspace that use this package, and of which nothing is checked. */
  readonly packages: readonly string[];
  readonly graph: ImportGraph;
}

function configuredIn(manifest: Manifest, { tsconfig }: Options): Selection | undefined {
  const { include, entries } = settingsIn(manifest) ?? {};
  return include && findModules(include, dirname(manifest.file), tsconfig, !!entries?.paths[0]);
}

function usesTraits({ fields }: Manifest): boolean {
  const lists = [fields, fields.dependencies, fields.devDependencies, fields.peerDependencies];
  return lists.some((list) => 'binary-traits' in Object(list));
}

/** The members that are checked as they ask to be, because nothing else says what to check. */
function membersToCheck(paths: readonly string[], options: Options): Manifest[] {
  const manifest = nearestManifest(WORKING_FOLDER);
  if (paths.length > 0 || options.entries?.paths[0] || settingsIn(manifest)?.include) return [];
  const members = (manifest ? membersUnder(manifest) : []).filter((member) => {
    const { include, entries } = settingsIn(member) ?? {};
    return include ?? entries?.paths[0];
  });
  if (members.length > 0) return members;
  throw new UsageError(
    'no paths were given',
    `name files, folders or globs, or add ${EXAMPLE} to package.json, as npx binary-traits init does`,
  );
}

function select(
  paths: readonly string[],
  members: readonly Manifest[],
  options: Options,
): Selection {
  const hasEntries = !!options.entries?.paths[0];
  if (paths.length > 0) return findModules(paths, WORKING_FOLDER, options.tsconfig, hasEntries);
  const manifests = members.length > 0 ? members : [nearestManifest(WORKING_FOLDER) ?? []].flat();
  return joined(manifests.map((one) => configuredIn(one, options) ?? NO_MODULES));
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

/** A package's modules, before its programs are added. */
interface Part extends Pick<Unit, 'files' | 'preloads' | 'unrun'> {
  readonly excluded: ReadonlySet<string>;
}

function unitOf(part: Part, entries: readonly string[], graph: ImportGraph): Unit {
  const { files, unrun, preloads } = loadingOf(entries, graph);
  const inPrograms = graph.closureOf(entries.flatMap(rootsOf));
  const isOutside = (file: string): boolean => !inPrograms.has(file);
  const rest = {
    ...part,
    files: part.files.filter(isOutside),
    unrun: part.unrun.filter(isOutside),
  };
  const components = [...inPrograms].filter((file) => isSource(file) && COMPONENT.test(file));
  const halves = (): Unit[] => {
    const alone = { ...part, files: [], unrun: [] };
    if (rest.files.length > 0) return [unitOf(alone, entries, graph), unitOf(rest, [], graph)];
    const middle = entries.length >> 1;
    return [
      unitOf(rest, entries.slice(0, middle), graph),
      unitOf(alone, entries.slice(middle), graph),
    ];
  };
  return {
    files: [...files.filter((file) => !part.excluded.has(file)), ...rest.files],
    preloads: [...part.preloads, ...distinct(preloads, ({ name }) => name)],
    entries,
    unrun: [...unrun, ...components, ...rest.unrun],
    halves: entries.length + Math.sign(rest.files.length) > 1 ? halves : undefined,
  };
}

export async function openProject(paths: readonly string[], options: Options): Promise<Project> {
  const { tsconfig } = options;
  const here = nearestManifest(WORKING_FOLDER);
  const members = membersToCheck(paths, options);
  const selection = select(paths, members, options);
  const given = groupBy(options.entries ? findEntries(options.entries, tsconfig) : [], memberOf);
  // A broken package.json or tsconfig is one clear error here, rather than one for each of its modules.
  tsconfigsFor([...selection.files, ...[...given.values()].flat()], tsconfig);
  const graph = new ImportGraph(tsconfig);
  const skipped = new Map(selection.skipped);
  const excluded = new Set(selection.excluded);
  const inPaths = new Set(paths.map((path) => resolve(path)));
  const [found, components] = [selection.files, selection.components].map((files) =>
    groupBy(files, memberOf),
  );
  const scripts: string[] = [];
  const unlistedEntries: string[] = [];
  const units: Unit[] = [];
  for (const member of new Set([...found.keys(), ...given.keys(), ...members])) {
    // From above, a package is checked as it asks to be. Its keys are among the options otherwise.
    const isBelow = member && member !== here;
    const settings = isBelow ? settingsIn(member) : undefined;
    const own = isBelow && configuredIn(member, options);
    const allowed = own && new Set([...own.files, ...own.components, ...inPaths]);
    const isAllowed = (file: string): boolean => !allowed || allowed.has(file);
    for (const file of found.get(member)?.filter((one) => !isAllowed(one)) ?? []) {
      skipped.set(file, `not in its package's "include"`);
      excluded.add(file);
    }
    const files = found.get(member)?.filter(isAllowed) ?? [];
    const listed =
      given.get(member) ?? (settings?.entries ? findEntries(settings.entries, tsconfig) : []);
    const entries = [...listed, ...(await workersOf(listed, graph))];
    const reached = graph.closureOf(entries.flatMap(rootsOf));
    const skips = options.skipEntries || settings?.skipEntries;
    const others = files.filter((file) => !reached.has(file));
    const unlisted = entries.length > 0 ? await unlistedEntriesAmong(others, tsconfig) : undefined;
    const unwanted = skips ? (unlisted ?? (await scriptsAmong(others, tsconfig))) : [];
    unlistedEntries.push(...(unlisted ?? []));
    scripts.push(...unwanted);
    const part = {
      files: files.filter((file) => !unwanted.includes(file)),
      unrun: [...unwanted, ...(components.get(member)?.filter(isAllowed) ?? [])],
      preloads: [...(options.import ?? []), ...(settings?.import ?? [])],
      excluded,
    };
    units.push(unitOf(part, entries, graph));
  }
  const files = distinct(
    units.flatMap((unit) => unit.files),
    String,
  );
  const entries = units.flatMap((unit) => unit.entries);
  rejectBadOutput(options, [...files, ...scripts, ...entries]);
  for (const file of scripts) skipped.set(file, 'an entry (--skip-entries)');
  for (const file of entries.filter((one) => !files.includes(one)))
    skipped.set(file, 'an entry that declares nothing');
  if (files.length + entries.length === 0 && !options.list) {
    throw new UsageError('the paths leave no module to load', 'see why with --list');
  }
  const checked = new Set([...files, ...entries].map(memberOf));
  const isLeftOut = (member: Manifest): boolean =>
    paths.length === 0 && !checked.has(member) && usesTraits(member);
  return {
    ...{ files, skipped, scripts, unlistedEntries, graph, components: selection.components },
    excluded: [...excluded],
    named: new Set(selection.files),
    packages: (here ? membersUnder(here) : []).filter(isLeftOut).map(({ file }) => dirname(file)),
    units: units.filter((unit) => unit.files.length + unit.entries.length > 0),
  };
}
