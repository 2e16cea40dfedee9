import { Self } from 'binary-traits';
import { sharedClass } from '../../runtime/shared';
import { derivedEqOf, enforceAgreement, vetAgreement } from '../eq/agreement';
import { Eq } from '../eq/eq';
import { fingerprints } from '../eq/fingerprint/graph';
import { notesOn } from '../eq/notes';
import { fieldNote } from '../field-notes';
import { CodeCache } from '../fields/code-cache';
import { declareStandard } from '../fields/standard';
import { addsNothing, createGraph, hashAny, hashPlans, hashWhole, structureOf } from './hashing';

/**
 * The trait for hashing that agrees with `Eq`. Derive it, or assign it and write `hash(): number`.
 *
 * @example
 * ```@derive(Hash) class Cell { constructor(readonly row: number) {} }```
 *
 * ```new HashSet([new Cell(1), new Cell(1)]).size; // 1```
 */
@sharedClass('Hash')
export abstract class Hash extends Eq {
  /**
   * A number that is the same for equal values. It differs from process to process: never store it.
   *
   * @example Hash.hash([1, 2]) === Hash.hash([1, 2]); // true
   */
  declare static hash: (self: Self) => number;

  /** Law: equal values have one hash. */
  static equalValuesHashAlike(a: Self, b: Self): boolean {
    return !Eq.equals(a, b) || Hash.hash(a) === Hash.hash(b);
  }
}

declareStandard({
  trait: Hash,
  purpose: 'Has a hash that equal values share',
  contract: ['hash', { args: [Self], returns: Number }],
  laws: ['equalValuesHashAlike'],
  planner: hashPlans,
  vet: (blank) => vetAgreement('Hash', blank),
  canServe: (blank) => !!derivedEqOf(blank),
  notesOn: (example) =>
    notesOn(example, fieldNote.bind(null, 'no hash'), addsNothing, (value) =>
      structureOf(hashPlans.planOf(value), value),
    ),
  bodyFor(type) {
    const fieldwise = new CodeCache(hashPlans, type, hashAny);
    return (self) => {
      enforceAgreement('Hash', self);
      return hashWhole(fieldwise.codeFor(self), self);
    };
  },
});

// Hand-written hashes tell `Eq` more about which members of two sets could be equal.
fingerprints.createGraph ??= createGraph;
