import { register } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/** Puts the hooks of esm-hooks.ts in place. */
export function registerEsmHooks(jobFile: string): void {
  register(pathToFileURL(join(__dirname, 'esm-hooks.js')), { data: jobFile });
}
