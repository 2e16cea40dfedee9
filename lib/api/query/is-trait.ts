import type { Side } from '../typing/patterns';

import type { Tested } from './has-trait';
import { asPattern } from '../input/readers';
import type { TraitClass } from '../typing/patterns';

/**
 * Whether a value is a trait, or a side of one such as `Can(Fly)`.
 *
 * @example [Fly, Cannot(Fly), Duck].map((value) => isTrait(value)); // [true, true, false]
 */
export function isTrait(value: unknown): value is (TraitClass & Tested<unknown>) | Side;
export function isTrait(value: unknown): boolean {
  try {
    const pattern = asPattern(value);
    return pattern?.kind === 'side' && !pattern.definition.withdrawn;
  } catch {
    return false; // A revoked proxy is no trait.
  }
}
