import type { Side } from '../typing/patterns';

import type { Tested } from './has-trait';
import { asPattern } from '../input/readers';
import type { TraitClass } from '../typing/patterns';

/**
 * The type of `isTrait`.
 *
 * @example const recognise: IsTraitFn = isTrait;
 */
export interface IsTraitFn {
  /**
   * Whether a value is a trait, or a side of one such as `Can(Fly)`.
   *
   * @example [Fly, Cannot(Fly), Duck].map((value) => isTrait(value)); // [true, true, false]
   */
  (value: unknown): value is (TraitClass & Tested<unknown>) | Side;
}

/**
 * Whether a value is a trait, or a side of one such as `Can(Fly)`.
 *
 * @example [Fly, Cannot(Fly), Duck].map((value) => isTrait(value)); // [true, true, false]
 */
export const isTrait = function isTrait(value: unknown): boolean {
  try {
    const pattern = asPattern(value);
    return pattern?.kind === 'side' && !pattern.definition.withdrawn;
  } catch {
    return false; // A revoked proxy is no trait.
  }
} as unknown as IsTraitFn;
