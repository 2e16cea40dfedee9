// The errors of binary-traits/algebra.
import { nameOf } from '../support/reflection';
import { help } from '../runtime/development';
import { invalid } from '../resolve/messages';
import { TraitError } from '../runtime/trait-error';

// Only a law throws these two. They end in a review, which keeps its help in production too.

export function incomparable(what: string): TraitError {
  return new TraitError('missing-trait', `the two sides of the law cannot be compared: ${what}`, {
    trait: 'Eq',
    help: "implement Eq, from 'binary-traits/std', for the type under test",
  });
}

export function changedArguments(): TraitError {
  return new TraitError('nonconforming', 'it changed its arguments', {
    help: 'return a new value',
  });
}

export function needsMapper(given: unknown): TraitError {
  return invalid(`map and flatMap need a function, not ${typeof given}`, help('container first'));
}

export function wrongContainer(kind: string): TraitError {
  return new TraitError(
    'invalid-declaration',
    `the function given to Monad.flatMap returned no ${kind}`,
    { functionName: 'flatMap', help: help('wrap result', kind) },
  );
}

export function needsOperator(place: string, given: unknown): TraitError {
  return invalid(
    `${place} needs a function, but got ${given === null ? given : typeof given}`,
    help('operator'),
  );
}

export function noInitialValue(op: object): TraitError {
  return new TraitError('no-method', `${nameOf(op, 'anonymous')} has no initial value`, {
    functionName: 'initialValue',
    help: help('asMonoid', op),
  });
}

export function foreignInitialValue(functionName: string, value: unknown): TraitError {
  return new TraitError('no-method', `no method of ${functionName} takes ${value}`, {
    functionName,
    types: [`${value}`],
    help: help('own initial value'),
  });
}
