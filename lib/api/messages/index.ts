import { ASSIGNMENT_MISUSES } from './assignments';
import { DECORATOR_MISUSES } from './decorators';
import { IMPLEMENTATION_MISUSES } from './implementations';
import { MEMBER_MISUSES } from './members';
import { METHOD_MISUSES } from './methods';
import { PATTERN_MISUSES } from './patterns';
import { TRAIT_MISUSES } from './traits';
import { VALUE_MISUSES } from './values';

// A minifier takes a spread for a side effect, and would keep the texts unless told otherwise.
export const MISUSES = /* @__PURE__ */ (() => ({
  ...DECORATOR_MISUSES,
  ...PATTERN_MISUSES,
  ...TRAIT_MISUSES,
  ...ASSIGNMENT_MISUSES,
  ...IMPLEMENTATION_MISUSES,
  ...MEMBER_MISUSES,
  ...METHOD_MISUSES,
  ...VALUE_MISUSES,
}))();

export type Misuses = typeof MISUSES;
