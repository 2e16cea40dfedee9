// The errors of binary-traits/algebra.
import { TraitError } from 'binary-traits';
import { developmentOnly } from '../runtime/development';
import { invalid } from '../runtime/errors';
import { nameOf } from '../support/reflection';

export const ALGEBRA_MESSAGES = {
  'container first': () => 'pass the container first, as in Functor.map(items, (item) => …)',
  'wrap result': (kind: string) => `return Monad.of(${kind}, value), or use Functor.map`,
  operator: () => 'pass an operator such as add, or asMonoid((a, b) => …)',
  asMonoid: (op: object) => `use asMonoid(${nameOf(op, '…')}) in its place`,
  'own initial value': () =>
    "use this function's own initial value, or INIT, which serves every operator",
};

const say = developmentOnly(ALGEBRA_MESSAGES);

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
  return invalid(`map and flatMap need a function, not ${typeof given}`, say('container first'));
}

export function wrongContainer(kind: string): TraitError {
  return new TraitError(
    'invalid-declaration',
    `the function given to Monad.flatMap returned no ${kind}`,
    { functionName: 'flatMap', help: say('wrap result', kind) },
  );
}

export function needsOperator(place: string, given: unknown): TraitError {
  return invalid(
    `${place} needs a function, but got ${given === null ? given : typeof given}`,
    say('operator'),
  );
}

export function noInitialValue(op: object): TraitError {
  return new TraitError('no-method', `${nameOf(op, 'anonymous')} has no initial value`, {
    functionName: 'initialValue',
    help: say('asMonoid', op),
  });
}

export function foreignInitialValue(functionName: string, value: unknown): TraitError {
  return new TraitError('no-method', `no method of ${functionName} takes ${value}`, {
    functionName,
    types: [`${value}`],
    help: say('own initial value'),
  });
}
