import { Any, PlainObject, Self } from 'binary-traits';
import { sharedClass } from '../../runtime/shared';
import { fieldNote } from '../field-notes';
import { CodeCache } from '../fields/code-cache';
import { BUFFER, declareStandard } from '../fields/standard';
import { decide, equalAny, equalityPlans } from './equality';
import { goesByIdentity, notesOn } from './notes';

/**
 * The trait for equality by value. Derive it, or assign it and write
 * `equals(other: unknown): boolean`.
 *
 * @example
 * ```@derive(Eq) class Cell { constructor(readonly row: number) {} }```
 *
 * ```Eq.equals(new Cell(1), new Cell(1)); // true```
 */
@sharedClass('Eq')
export abstract class Eq {
  /**
   * Whether two values are equal. Values of different classes are not.
   *
   * @example Eq.equals({ tags: new Set([1, 2]) }, { tags: new Set([2, 1]) }); // true
   */
  declare static equals: (self: Self, other: unknown) => boolean;

  /** Law: a value equals itself. */
  static reflexive(a: Self): boolean {
    return Eq.equals(a, a);
  }

  /** Law: the order of the arguments is irrelevant. */
  static symmetric(a: Self, b: Self): boolean {
    return Eq.equals(a, b) === Eq.equals(b, a);
  }

  /** Law: values that equal a third equal each other. */
  static transitive(a: Self, b: Self, c: Self): boolean {
    return !(Eq.equals(a, b) && Eq.equals(b, c)) || Eq.equals(a, c);
  }
}

declareStandard({
  trait: Eq,
  purpose: 'Is compared by value',
  contract: ['equals', { args: [Self, Any], returns: Boolean }],
  laws: ['reflexive', 'symmetric', 'transitive'],
  planner: equalityPlans,
  builtIns: [PlainObject, ...BUFFER],
  notesOn: (example) =>
    notesOn(example, fieldNote.bind(null, 'identity'), goesByIdentity, (value) => {
      const plan = equalityPlans.planOf(value);
      return plan.derivation && plan;
    }),
  bodyFor(type) {
    const fieldwise = new CodeCache(equalityPlans, type, equalAny);
    return (self, other) => decide(fieldwise.codeFor(self), self, other);
  },
});
