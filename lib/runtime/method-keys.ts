import type { Key } from '../support/reflection';
import { shared } from './shared';

/** For an answer of `derive.resolve` that a method implements: which one, as the answer does not say. */
export const methodKeys = shared('method keys', () => new WeakMap<object, Key>());
