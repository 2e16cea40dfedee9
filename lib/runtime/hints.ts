// What the core and `std` tell each other, only so that a collection is not hashed again for nothing.
import type { Key } from '../support/reflection';
import { shared } from './shared';

/** For an answer of `derive.resolve` that a method implements: which one, as the answer does not say. */
export const methodKeys = shared('method keys', () => new WeakMap<object, Key>());

/** The `otherwise` functions that refuse a type for good, unless something is declared about it. */
export const steadyRefusals = shared('steady refusals', () => new WeakSet<object>());
