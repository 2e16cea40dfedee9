// What a table asks of one key.
import { hasTrait } from 'binary-traits';
import { typeNameOf } from '../../support/reflection';
import { equalityPlans } from '../eq/equality';
import { contradiction, unhashableKey } from '../errors';
import { blame } from '../fields/revoked';
import { getPrototypeOf } from '../fields/values';
import { Hash } from '../hash/hash';
import { hashPlans } from '../hash/hashing';

/** V8 hashes a much longer string by its length alone. */
const LONGEST_TEXT = 4096;

/** A key that `Eq` can compare but nothing can hash would make every look-up a search. */
export function enforceHashable(key: object): void {
  const plan = hashPlans.planOf(key);
  if (plan.fast || (plan.hasTrait && !plan.derivation)) return;
  const equality = equalityPlans.planOf(key);
  if (!equality.hasTrait || equality.derivation) return;
  // To give a library's class `Eq` must not stop its values from being keys.
  if (equality.isBorrowed && !plan.hasTrait) return;
  const type = typeNameOf(key);
  // Naming `Hash` is also what brings it, and `Eq`, into a bundle that imports only a collection.
  throw hasTrait(key, Hash) ? contradiction('Hash', type) : unhashableKey(type);
}

/** `-0` is stored as `0`. */
export function canonical<K>(key: K): K {
  return key === 0 ? (0 as K) : key;
}

export function prototypeOfKey(key: object): unknown {
  try {
    return getPrototypeOf(key);
  } catch (error) {
    throw blame(error, 'Hash.hash', key);
  }
}

/** The engine remembers a string's hash, where ours would read it again. Its hash of a number has no seed. */
export function isText(key: unknown): boolean {
  return typeof key === 'string' && key.length <= LONGEST_TEXT;
}
