// The entry point everywhere but in a browser's bundle: the public API, and what needs a process.
import { derive } from './api/declare/derive/derive';
import { chalkLoader } from './inspect/report/colour';
import { environment } from './inspect/report/environment';
import { loadChalk } from './inspect/report/load-chalk';
import { setVerbose } from './inspect/report/verbose';
import { installModuleHooks } from './registry/evaluations';
import { shared } from './runtime/shared';
import { TraitError as SharedTraitError } from './runtime/trait-error';

export * from './index';
// In CommonJS a name that is assigned to would be exported by a getter, which Jest cannot mock.
const mockableDerive = derive;
export { mockableDerive as derive };
export const TraitError = SharedTraitError;

chalkLoader.load ??= loadChalk;
// A production server may run a module more than once too.
installModuleHooks();

// A later copy must not undo `setVerbose(false)`.
shared('BINARY_TRAITS_VERBOSE', () => {
  if (/^(1|true)$/i.test(environment('BINARY_TRAITS_VERBOSE') ?? '')) setVerbose(true);
});
