import { derive } from 'binary-traits';
import { contradiction, fieldsBeyondEq } from '../errors';
import { isObject, typeNameOf } from '../../support/reflection';
import { derivations, type Derivation } from '../fields/plans';
import { equalityPlans } from './equality';

/** A subclass, or a later declaration, can bring a hand-written `Eq` that no `@derive` saw. */
export function enforceAgreement(name: 'Hash' | 'Ord', value: unknown): void {
  if (isObject(value) && !equalityPlans.planOf(value).derivation) {
    throw contradiction(name, typeNameOf(value));
  }
}

/** What stands behind the `Eq` of a value, unless that is hand-written. It plans nothing. */
export function derivedEqOf(value: object): Derivation | undefined {
  const { implementation } = derive.resolve(equalityPlans.contract, value);
  return implementation && derivations.get(implementation);
}

/** `Hash` and `Ord` follow the `only` of `Eq`. One of their own can leave out more. */
export function onlyUnderEq(
  name: 'Hash' | 'Ord',
  derivation: Derivation | undefined,
  sample: object,
): readonly string[] | undefined {
  const ours = derivation?.tools?.options.only;
  const allowed = derivedEqOf(sample)?.tools?.options.only;
  const beyond = allowed && ours?.filter((key) => !allowed.includes(key));
  if (beyond?.length) throw fieldsBeyondEq(name, typeNameOf(sample), beyond);
  return ours ?? allowed;
}

/** An `Eq` that is still open is about to be derived. */
export function vetAgreement(name: 'Hash' | 'Ord', blank: object): void {
  const { implementation, isImplemented } = derive.resolve(equalityPlans.contract, blank);
  if (isImplemented && !(implementation && derivations.has(implementation))) {
    throw contradiction(name, typeNameOf(blank));
  }
}
