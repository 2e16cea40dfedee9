// The errors that `check` throws, and those that it puts in a review.
import { stubsHelp } from '../advice/stubs';
import type { Assignment, Supplier } from '../model/declarations';
import type { FieldNote } from '../model/field-info';
import type { Trait } from '../model/trait';
import type { Type } from '../model/type';
import { SETTLE_VARIANTS, showRivals } from '../resolve/messages';
import { developmentOnly } from '../runtime/development';
import type { Explanation } from '../runtime/errors';
import type { SourceLocation } from '../runtime/location';
import { TraitError } from '../runtime/trait-error';
import { oneLine } from '../support/text';
import type { Review, Warning } from './check/review';

export const INSPECT_MESSAGES = {
  stubs: stubsHelp,
  'no relation': (place: string, types: string): Explanation => [
    `${place} takes a list as the types of a relation, but ${types} are in none`,
    `call ${place} on each type`,
  ],
};

export const say = developmentOnly(INSPECT_MESSAGES);

/** Thrown into a trial that yields a promise to a check that cannot wait. */
export class Unawaited extends TraitError {
  constructor() {
    super('invalid-declaration', 'it is async, so only checkAsync and checkAllAsync can try it');
  }
}

export function badExamples({ owner, location }: Supplier<'examples'>): TraitError {
  return new TraitError(
    'invalid-declaration',
    `${location} must return an array of ${owner} values`,
  );
}

export function forgottenRequired({ name, location }: Trait, key: PropertyKey): Warning {
  return {
    message: `${name}.${oneLine(key)} has no value and no @required, so it is no contract`,
    location,
    help: 'put @required on it or, if it is data, give it a value',
  };
}

export function hiddenImplementation(hider: string, method: string): string {
  return `${hider} is no method, and hides ${method}: rename it, or make it a method`;
}

/** An error that an instance would throw. */
export function errorDetail({ code, message }: TraitError): string {
  return `${code}: ${message}`;
}

export function fieldLeftBehind(type: Type, parent: Type, { name }: Trait): string {
  return `extending ${parent} does not bring the fields of ${name}: write class ${type} extends mixin(${parent})`;
}

export function mayLackField(type: Type, key: PropertyKey): string {
  return `${type} lacks the field ${oneLine(key)}, unless code that it gives this to sets it`;
}

export const UNSEEN_FIELD =
  "a field counts too, if the class's source sets it or its @examples have it";

export function categoryLeftBehind(
  type: Type,
  { name, category, location }: Trait,
  key: string,
): Warning {
  return {
    message: `${type} lacks ${oneLine(key)}, which ${name} inherits from ${category}: a category's members are not copied`,
    location,
    help: `give ${type} a base that extends ${category}, or make ${category} a trait`,
  };
}

export function claimsLackTraits(type: Type): FieldNote {
  return {
    field: '[Symbol.hasInstance]',
    message: `${type} answers instanceof itself, but its traits go only to its own instances and those of its subclasses`,
    help: `to reach the values that it claims, give the traits to their own classes, or dispatch on ${type} with a trait function`,
  };
}

export function unknownHeir(made: Type, location: SourceLocation): Warning {
  return {
    message: `The class that extends ${made} is not known, so it was not checked`,
    location,
    help: 'export it, for the command to find, or list it in the option types of checkAll',
  };
}

export function variantsMayDisagree(yes: Assignment, no: Assignment): Warning {
  const message = `It is ambiguous if ${showRivals([yes, no])}`;
  return { message, location: no.location, help: SETTLE_VARIANTS };
}

export function nonconforming(review: Review): TraitError {
  const { name, misses } = review;
  const spellings = misses.flatMap(({ contract, nearMiss }) =>
    nearMiss ? `${name} has ${nearMiss}: did you mean ${contract.name}?` : [],
  );
  return new TraitError(
    'nonconforming',
    [`${name} does not conform`, ...`${review}`.split('\n'), ...spellings],
    {
      review,
      types: [name],
      locations: misses.map(({ location }) => `${location}`),
      help: say(
        'stubs',
        misses.flatMap(({ stub }) => stub ?? []),
      ),
    },
  );
}
