import { Self } from 'binary-traits';
import { unorderedBase } from '../errors';
import { sharedClass } from '../../runtime/shared';
import { typeNameOf } from '../../support/reflection';
import { derivedEqOf, vetAgreement } from '../eq/agreement';
import { Eq } from '../eq/eq';
import { CodeCache } from '../fields/code-cache';
import { BUFFER, declareStandard } from '../fields/standard';
import { compareAny, orderPlans } from './ordering';

/**
 * The trait for a total order that agrees with `Eq`. Derive it, or assign it and write
 * `compare(other: this): number`.
 *
 * @example
 * ```@derive(Ord) class Cell { constructor(readonly row: number) {} }```
 *
 * ```Ord.compare(new Cell(1), new Cell(2)) < 0; // true```
 */
@sharedClass('Ord')
export abstract class Ord extends Eq {
  /**
   * Negative if `self` comes first, positive if `other` does, and 0 if they are equal.
   *
   * @example [10, 9, 1].sort(Ord.compare); // [1, 9, 10]
   */
  declare static compare: <T extends Self>(self: T, other: T) => number;

  /** Law: values compare as 0 exactly when they are equal. */
  static zeroWhenEqual(a: Self, b: Self): boolean {
    return (Ord.compare(a, b) === 0) === Eq.equals(a, b);
  }

  /** Law: swapping the arguments flips the sign. */
  static antisymmetric(a: Self, b: Self): boolean {
    return Math.sign(Ord.compare(a, b)) === -Math.sign(Ord.compare(b, a));
  }

  /** Law: what comes before a value comes before all that follow it. */
  static transitiveOrder(a: Self, b: Self, c: Self): boolean {
    return !(Ord.compare(a, b) <= 0 && Ord.compare(b, c) <= 0) || Ord.compare(a, c) <= 0;
  }
}

declareStandard({
  trait: Ord,
  purpose: 'Has a total order',
  contract: ['compare', { args: [Self, Self], returns: Number }],
  laws: ['zeroWhenEqual', 'antisymmetric', 'transitiveOrder'],
  planner: orderPlans,
  needsOrder: true,
  builtIns: BUFFER,
  vet(blank, derivation) {
    vetAgreement('Ord', blank);
    const { container } = orderPlans.layoutOf(blank, undefined, derivation);
    if (container && !container.isOrdered) throw unorderedBase(typeNameOf(blank));
  },
  canServe: (blank, { container }) => !!container?.isOrdered && !!derivedEqOf(blank),
  bodyFor(type) {
    const fieldwise = new CodeCache(orderPlans, type, compareAny);
    return (self, other) => fieldwise.codeFor(self)(self, other);
  },
});
