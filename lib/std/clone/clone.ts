import { hasTrait, Self } from 'binary-traits';
import { sharedClass } from '../../runtime/shared';
import { Eq } from '../eq/eq';
import { CodeCache } from '../fields/code-cache';
import { declareStandard } from '../fields/standard';
import { cloneAny, clonePlans, cloneWhole } from './cloning';
import { notesOnSharing } from './notes';

/**
 * The trait for deep copying. Derive it, or assign it and write `clone(): this`.
 *
 * @example
 * ```@derive(Clone) class Cart { items = ['tea']; }```
 *
 * ```Clone.clone(new Cart()).items; // ['tea']```
 */
@sharedClass('Clone')
export abstract class Clone {
  /**
   * A deep copy, which keeps the original's cycles and shared references.
   *
   * @example
   * const order = { items: ['tea'] };
   * Clone.clone(order).items === order.items; // false
   */
  declare static clone: <T extends Self>(self: T) => T;

  /** Law: a copy equals its original, where that has `Eq`. */
  static equalsOriginal(a: Self): boolean {
    return !hasTrait(a, Eq) || Eq.equals(a, Clone.clone(a));
  }
}

declareStandard({
  trait: Clone,
  purpose: 'Can be copied deeply',
  contract: ['clone', { args: [Self] }],
  laws: ['equalsOriginal'],
  planner: clonePlans,
  notesOn: notesOnSharing,
  bodyFor(type) {
    const fieldwise = new CodeCache(clonePlans, type, cloneAny);
    return (self) => cloneWhole(fieldwise.codeFor(self), self);
  },
});
