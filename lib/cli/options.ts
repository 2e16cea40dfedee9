// The command's options: from its flags, and from the "binary-traits" key of package.json.
import { existsSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { commas, nearMiss } from '../support/text';
import { relativePath } from './format';
import type { Manifest } from './project/manifest';
import type { Preload } from './protocol';
import { UsageError } from './usage-error';

export const FORMAT_NAMES = ['text', 'json', 'junit', 'github'] as const;
export const DEFAULT_SECONDS = 30;
export const MOST_SECONDS = 86_400;
export const EXAMPLE = '"binary-traits": { "include": ["src"] }';

export const UNPROVED_LEVELS = ['warn', 'error'] as const;

/** Files, folders and globs, and the folder that they are relative to. */
export interface PathList {
  readonly paths: readonly string[];
  readonly from: string;
}

export interface Options {
  readonly tsconfig?: string;
  readonly timeout?: number;
  readonly output?: string;
  readonly verbose?: boolean;
  readonly list?: boolean;
  readonly skipEntries?: boolean;
  readonly import?: readonly Preload[];
  readonly entries?: PathList;
  readonly unproved?: (typeof UNPROVED_LEVELS)[number];
  readonly format?: (typeof FORMAT_NAMES)[number];
  readonly types?: boolean;
  readonly calls?: boolean;
  readonly strict?: boolean;
  readonly quiet?: boolean;
}

export interface Settings extends Options {
  /** Relative to the folder of the package.json. */
  readonly include?: readonly string[];
}

type Form = readonly [description: string, accepts: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const SWITCH: Form = ['true or false', (value) => typeof value === 'boolean'];

function oneOf(choices: readonly string[]): Form {
  return [`one of ${commas(choices)}`, (value) => choices.some((one) => one === value)];
}

export function isTimeLimit(value: unknown): boolean {
  return typeof value === 'number' && value > 0 && value <= MOST_SECONDS;
}

const FORMS: Readonly<Record<keyof Settings, Form>> = {
  include: ['a list of paths', isList],
  entries: ['a list of paths', isList],
  unproved: oneOf(UNPROVED_LEVELS),
  import: ['a module, or a list of modules', (value) => isText(value) || isList(value)],
  tsconfig: ['a path', isText],
  output: ['a path', isText],
  timeout: [`a number of seconds, above 0 and up to ${MOST_SECONDS}`, isTimeLimit],
  format: oneOf(FORMAT_NAMES),
  verbose: SWITCH,
  list: SWITCH,
  skipEntries: SWITCH,
  types: SWITCH,
  calls: SWITCH,
  strict: SWITCH,
  quiet: SWITCH,
};

/** As with Node's own `--import`, a name that is no file is a package's. */
export function toPreload(name: string, from: string): Preload {
  const file = resolve(from, name);
  const isPath = isAbsolute(name) || name.startsWith('.');
  if (isPath && !existsSync(file))
    throw new UsageError(`${name}, to be imported first, does not exist`);
  return isPath || (existsSync(file) && /\.\w+$/.test(name))
    ? { name, from, file }
    : { name, from };
}

export function settingsIn(manifest: Manifest | undefined): Settings | undefined {
  const given = manifest?.fields['binary-traits'];
  if (!manifest || given === undefined) return undefined;
  const place = `"binary-traits" in ${relativePath(manifest.file)}`;
  if (Object(given) !== given || Array.isArray(given)) {
    throw new UsageError(`${place} must be an object`, `write ${EXAMPLE}`);
  }
  const keys = Object.keys(FORMS) as (keyof Settings)[];
  for (const [key, value] of Object.entries(given as object)) {
    const known = keys.find((one) => one === key);
    if (!known) {
      const near = nearMiss(key.replaceAll('-', ''), keys);
      const help = near ? `did you mean "${near}"?` : `its keys are ${commas(keys)}`;
      throw new UsageError(`${place} has the unknown key ${JSON.stringify(key)}`, help);
    }
    const [description, accepts] = FORMS[known];
    if (!accepts(value)) throw new UsageError(`"${key}" of ${place} must be ${description}`);
  }
  const folder = dirname(manifest.file);
  const settings = given as Omit<Settings, 'import' | 'entries'> & {
    import?: string | string[];
    entries?: string[];
  };
  return {
    ...settings,
    entries: settings.entries && { paths: settings.entries, from: folder },
    tsconfig: settings.tsconfig && resolve(folder, settings.tsconfig),
    output: settings.output && resolve(folder, settings.output),
    import: [settings.import ?? []].flat().map((name) => toPreload(name, folder)),
  };
}

/** A flag beats its key, except that the modules to import first add up. `unproved` implies `calls`. */
export function combine(settings: Options = {}, flags: Options): Options {
  const all = { ...settings, ...flags };
  return {
    ...all,
    import: [...(settings.import ?? []), ...(flags.import ?? [])],
    calls: all.calls || !!all.unproved,
  };
}
