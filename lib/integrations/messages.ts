// The errors of the matchers for Jest and Vitest.
import type { Miss } from '../inspect/check/review';
import { TraitError } from '../runtime/trait-error';

export function cannotWait(type: string, { contract }: Miss): TraitError {
  return new TraitError('invalid-declaration', `${contract} is async, and toConform cannot wait`, {
    help: `write await expect(${type}).toConformAsync()`,
  });
}
