import { derive, TraitError } from 'binary-traits';
import { isObject, typeNameOf } from '../../support/reflection';
import { derivations } from '../fields/plans';
import { Eq } from '../traits';
import { equalityPlans } from './equality';

const BY_HAND = {
  Hash: 'hash() { return Hash.hash([…what equals compares]); }',
  Ord: 'compare(other) { return Ord.compare([…what equals compares], […]); }',
};

/** The error for a `Hash` or `Ord` that goes by fields, beside an `Eq` that may not. */
export function contradiction(trait: keyof typeof BY_HAND, type: string): TraitError {
  return new TraitError(
    'conflict',
    `the ${trait} of ${type} goes by its fields, and could contradict its hand-written Eq`,
    {
      trait,
      types: [type],
      help: `derive Eq too, or implement ${trait} by hand: ${BY_HAND[trait]}`,
    },
  );
}

/** A subclass, or a later declaration, can bring a hand-written `Eq` that no `@derive` saw. */
export function enforceAgreement(name: 'Hash' | 'Ord', value: unknown): void {
  if (isObject(value) && !equalityPlans.planOf(value).derivation) {
    throw contradiction(name, typeNameOf(value));
  }
}

/** An `Eq` that is still open is about to be derived. */
export function vetAgreement(name: 'Hash' | 'Ord', blank: object): void {
  const { implementation, isImplemented } = derive.resolve(Eq.equals, blank);
  if (isImplemented && !(implementation && derivations.has(implementation))) {
    throw contradiction(name, typeNameOf(blank));
  }
}
