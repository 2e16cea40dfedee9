import { register } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';

/**
 * Puts the hooks of esm-hooks.ts in place. Node 26 deprecates `register` for `registerHooks`, whose
 * hooks are synchronous. Ours call those of tsx, which exports only its asynchronous ones.
 */
export function registerEsmHooks(jobFile: string): void {
  const { noDeprecation } = process;
  // Under --no-deprecation it is read-only, and true already.
  Reflect.set(process, 'noDeprecation', true);
  try {
    register(pathToFileURL(join(__dirname, 'esm-hooks.js')), { data: jobFile });
  } finally {
    Reflect.set(process, 'noDeprecation', noDeprecation);
  }
}
