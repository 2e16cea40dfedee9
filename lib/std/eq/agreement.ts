import { derive } from 'binary-traits';
import { contradiction } from '../../errors/std';
import { isObject, typeNameOf } from '../../support/reflection';
import { derivations } from '../fields/plans';
import { equalityPlans } from './equality';

/** A subclass, or a later declaration, can bring a hand-written `Eq` that no `@derive` saw. */
export function enforceAgreement(name: 'Hash' | 'Ord', value: unknown): void {
  if (isObject(value) && !equalityPlans.planOf(value).derivation) {
    throw contradiction(name, typeNameOf(value));
  }
}

/** An `Eq` that is still open is about to be derived. */
export function vetAgreement(name: 'Hash' | 'Ord', blank: object): void {
  const { implementation, isImplemented } = derive.resolve(equalityPlans.contract, blank);
  if (isImplemented && !(implementation && derivations.has(implementation))) {
    throw contradiction(name, typeNameOf(blank));
  }
}
