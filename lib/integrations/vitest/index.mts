// Importing this module adds `toConform` to Vitest's `expect`.
import { expect } from 'vitest';
import { matchers, type TraitMatchers } from '../matchers.js';

declare module 'vitest' {
  // Its type parameters differ between versions of Vitest, and may be left out.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- It is extended by merging.
  interface Matchers extends TraitMatchers {}
}

expect.extend(matchers);
