import { developmentOnly } from '../../runtime/development';
import { invalid } from '../../runtime/errors';
import { type TraitError } from '../../runtime/trait-error';
import { withArticle } from '../../support/text';
import { ARGUMENT_HELP } from './arguments';
import { ASSIGNMENT_MISUSES } from './assignments';
import { DECORATOR_MISUSES } from './decorators';
import { IMPLEMENTATION_MISUSES } from './implementations';
import { MEMBER_MISUSES } from './members';
import { METHOD_MISUSES } from './methods';
import { PATTERN_MISUSES } from './patterns';
import { TRAIT_MISUSES } from './traits';
import { VALUE_MISUSES } from './values';

// A minifier takes a spread for a side effect, and would keep the texts unless told otherwise.
export const API_MESSAGES = /* @__PURE__ */ (() => ({
  ...ARGUMENT_HELP,
  ...DECORATOR_MISUSES,
  ...PATTERN_MISUSES,
  ...TRAIT_MISUSES,
  ...ASSIGNMENT_MISUSES,
  ...IMPLEMENTATION_MISUSES,
  ...MEMBER_MISUSES,
  ...METHOD_MISUSES,
  ...VALUE_MISUSES,
}))();

export const say = developmentOnly(API_MESSAGES);

/** The error for a value in a place that needs something else. It never shows the value. */
export function unexpected(
  place: string,
  wanted: string,
  found: unknown,
  advice: string | undefined,
  mayBeTrait = false,
): TraitError {
  const kind = Array.isArray(found) ? 'array' : typeof found;
  const isAbsent = found === undefined || found === null;
  return invalid(
    `${place} needs ${wanted}, but got ${isAbsent ? found : withArticle(kind)}`,
    isAbsent ? say('import cycle', advice, mayBeTrait) : advice,
  );
}
