// The `invalid-declaration` errors that a call can meet. A production bundle keeps their first lines.
import type { Assignment, Contract, Supplier } from '../model/declarations';
import type { Side, Trait } from '../model/trait';
import type { Type } from '../model/type';
import { commas, withArticle } from '../support/text';
import { help } from '../runtime/development';
import { TraitError } from '../runtime/trait-error';

export function invalid(problem: string, help?: string): TraitError {
  return new TraitError('invalid-declaration', problem, { help });
}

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
    isAbsent ? help('import cycle', advice, mayBeTrait) : advice,
  );
}

export function badPositions(side: Side): TraitError {
  const { arity, name } = side.definition;
  return invalid(
    `${name} has arity ${arity}, so .on(…) needs ${arity} whole number(s) from 0 up`,
    help('positions', side),
  );
}

export function contractWithoutTrait({ owner, name }: Contract): TraitError {
  return invalid(
    `${owner}.${name} is a contract, but ${owner} is no trait`,
    help('no trait', owner),
  );
}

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
  return ruleFailure(trait, types, 'asks about itself', help('circular rule'));
}

export function failedRule(trait: Trait, types: readonly Type[], cause: unknown): TraitError {
  const reason = (cause as Error)?.message ?? typeof cause;
  return Object.assign(ruleFailure(trait, types, `threw: ${reason}`, help('failed rule')), {
    cause,
  });
}

export function asyncRule(trait: Trait, types: readonly Type[]): TraitError {
  return ruleFailure(trait, types, 'returned a promise', help('async rule'));
}

export function contentsNotIterable(
  { owner, location }: Supplier<'contents'>,
  type: Type,
): TraitError {
  return invalid(
    `contentsOf(${owner}, …) at ${location} returned no iterable`,
    help('contents', type),
  );
}

export function unknownContents(type: Type): TraitError {
  return invalid(`Of(…) met a ${type}, whose contents are unknown`, help('contents', type));
}

export function unreadableContents(type: Type, cause: unknown): TraitError {
  const problem = `Of(…) met an object that has the prototype of ${type}, but not its state`;
  return Object.assign(invalid(problem, help('real value', `${type}`)), { cause });
}

export function asyncTest(name: string, isSchema: boolean): TraitError {
  return invalid(`the test of Where(${name}) returned a promise`, help('async test', isSchema));
}

export function badTestPositions(name: string, isSchema: boolean): TraitError {
  return invalid(
    `Where(${name}).on(…) needs ${isSchema ? 'one whole number' : 'whole numbers'} from 0 up`,
    help('test positions', isSchema),
  );
}

export function showRivals(rivals: readonly Assignment[]): string {
  const claims = rivals.map(({ side, params }) => `${commas(params)}, which is ${side}`);
  return `a value is both ${claims.join(', and ')}`;
}

export function disagreeingVariants(...rivals: [Assignment, Assignment]): TraitError {
  return new TraitError('ambiguous', showRivals(rivals), {
    trait: rivals[0].side.definition.name,
    locations: rivals.map(({ location }) => `${location}`),
    help: help('disagreeing variants'),
  });
}
