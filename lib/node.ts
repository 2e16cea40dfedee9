// The entry point everywhere but in a browser's bundle: the public API, and what needs a process.
import { TraitError as SharedTraitError } from './runtime/trait-error';
import { installModuleHooks } from './registry/evaluations';
import { environment } from './inspect/report/environment';
import { loadChalk } from './inspect/report/load-chalk';
import { setVerbose } from './inspect/report/verbose';
import { shared, state } from './runtime/shared';

export * from './index';
// In CommonJS a shared class would be exported by a getter, which Jest cannot mock.
export const TraitError = SharedTraitError;

state.loadChalk ??= loadChalk;
// A production server may run a module more than once too.
installModuleHooks();

// A later copy must not undo `setVerbose(false)`.
shared('BINARY_TRAITS_VERBOSE', () => {
  if (/^(1|true)$/i.test(environment('BINARY_TRAITS_VERBOSE') ?? '')) setVerbose(true);
});
