import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { assignTo, check, examplesFor, type Miss, type TraitClass } from 'binary-traits';
import { Formatter, Linter } from './roles';

const ROLES = new Map<unknown, TraitClass>([
  ['formatter', Formatter],
  ['linter', Linter],
]);

export type Loaded = { file: string } & ({ plugin: object } | { faults: string[] });

function describe({ contract, reason, nearMiss, detail }: Miss): string {
  const hint = nearMiss ? `is ${nearMiss} a misspelling?` : detail;
  return `${contract.trait.name}.${contract.name}: ${reason}${hint ? ` (${hint})` : ''}`;
}

async function load(path: string): Promise<{ plugin: object } | { faults: string[] }> {
  const { default: Plugin } = await import(pathToFileURL(path).href);
  if (!Array.isArray(Plugin?.roles)) return { faults: ['it exports no class with static roles'] };

  for (const name of Plugin.roles) {
    const role = ROLES.get(name);
    if (!role) return { faults: [`the host has no role called ${name}`] };
    assignTo(Plugin, role);
  }
  // With an example to try, the check covers laws and results as well as missing methods.
  examplesFor(Plugin, () => [new Plugin()]);
  const { ok, misses } = check(Plugin);
  return ok ? { plugin: new Plugin() } : { faults: misses.map(describe) };
}

/** Loads each module of a folder. One bad plugin does not keep the others out. */
export async function loadPlugins(folder: string): Promise<Loaded[]> {
  const loaded: Loaded[] = [];
  for (const file of (await readdir(folder)).sort()) {
    const outcome = await load(join(folder, file)).catch((error) => ({ faults: [`${error}`] }));
    loaded.push({ file, ...outcome });
  }
  return loaded;
}
