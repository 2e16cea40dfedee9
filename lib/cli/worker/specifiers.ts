// What the worker's two threads agree on: the one that runs modules, and that of the ESM hooks.
import { pathToFileURL } from 'node:url';
import type { Preload } from '../protocol';

/** The code of the error for a module that ended an earlier worker. */
export const AVOIDED = 'ERR_BINARY_TRAITS_AVOIDED';
export const PRELOAD = 'binary-traits-preload:';

/** `import()` cannot say which folder to look from, so the specifier does. */
export function preloadSpecifier({ name, from }: Preload): string {
  return PRELOAD + encodeURIComponent(JSON.stringify([name, pathToFileURL(`${from}/`).href]));
}

export function readPreload(specifier: string): [name: string, parentURL: string] {
  return JSON.parse(decodeURIComponent(specifier.slice(PRELOAD.length)));
}
