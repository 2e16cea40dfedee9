// The errors of questions that cannot be answered. A production bundle keeps their first lines.
import type { Assignment, Supplier } from '../model/declarations';
import type { Trait } from '../model/trait';
import type { Type } from '../model/type';
import { developmentOnly } from '../runtime/development';
import { invalid, type Explanation } from '../runtime/errors';
import { TraitError } from '../runtime/trait-error';
import { commas } from '../support/text';

export const SETTLE_VARIANTS =
  'declare a variant whose record has the keys of both, and assign it a side';

export const RESOLVE_MESSAGES = {
  'circular rule': () => 'let a rule ask only about other traits',
  'failed rule': () => 'a rule is asked of every type, Null, Undefined and PlainObject included',
  'async rule': () => 'return true or false',
  'disagreeing variants': () => SETTLE_VARIANTS,
  contents: (type: Type) => `write contentsOf(${type}, (container) => [container.value])`,
  'real container': (type: Type) => `pass the ${type} itself, not a proxy or a fake of it`,
  'negative cycle': (name: string): Explanation => [
    `${name} would depend on its own negation`,
    'remove one of these, or assign the trait to the types directly',
  ],
};

export const say = developmentOnly(RESOLVE_MESSAGES);

function ruleFailure(
  trait: Trait,
  types: readonly Type[],
  what: string,
  advice?: string,
): TraitError {
  return invalid(
    `the rule of ${trait.name} (${trait.location}), asked of ${commas(types)}, ${what}`,
    advice,
  );
}

export function circularRule(trait: Trait, types: readonly Type[]): TraitError {
  return ruleFailure(trait, types, 'asks about itself', say('circular rule'));
}

export function failedRule(trait: Trait, types: readonly Type[], cause: unknown): TraitError {
  const reason = (cause as Error)?.message ?? typeof cause;
  return Object.assign(ruleFailure(trait, types, `threw: ${reason}`, say('failed rule')), {
    cause,
  });
}

export function asyncRule(trait: Trait, types: readonly Type[]): TraitError {
  return ruleFailure(trait, types, 'returned a promise', say('async rule'));
}

export function contentsNotIterable(
  { owner, location }: Supplier<'contents'>,
  type: Type,
): TraitError {
  return invalid(
    `contentsOf(${owner}, …) at ${location} returned no iterable`,
    say('contents', type),
  );
}

export function unknownContents(type: Type): TraitError {
  return invalid(`Of(…) met a ${type}, whose contents are unknown`, say('contents', type));
}

export function unreadableContents(type: Type, cause: unknown): TraitError {
  const problem = `Of(…) met an object that has the prototype of ${type}, but not its state`;
  return Object.assign(invalid(problem, say('real container', type)), { cause });
}

export function showRivals(rivals: readonly Assignment[]): string {
  const claims = rivals.map(({ side, params }) => `${commas(params)}, which is ${side}`);
  return `a value is both ${claims.join(', and ')}`;
}

export function disagreeingVariants(...rivals: [Assignment, Assignment]): TraitError {
  return new TraitError('ambiguous', showRivals(rivals), {
    trait: rivals[0].side.definition.name,
    locations: rivals.map(({ location }) => `${location}`),
    help: say('disagreeing variants'),
  });
}
