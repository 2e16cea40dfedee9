import { hasTrait, implement, TraitError } from 'binary-traits';
import { Monad } from './monad';
import { Monoid } from './monoid';

/** `f` of the element alone. `then` would ignore a non-function, and so would an empty container. */
function unary<Result>(f: (value: unknown) => Result): (value: unknown) => Result {
  if (typeof f === 'function') return (value) => f(value);
  throw new TraitError('invalid-declaration', `map and flatMap need a function, not ${typeof f}`, {
    help: 'pass the container first, as in Functor.map(items, (item) => …)',
  });
}

/** What a step of `flatMap` returned, if it is a container of the right kind. */
function nextIn<Kind>(kind: new () => Kind, returned: unknown): Kind {
  if (hasTrait(returned, kind)) return returned as Kind;
  throw new TraitError(
    'invalid-declaration',
    `the function given to Monad.flatMap returned no ${kind.name}`,
    { functionName: 'flatMap', help: `return Monad.of(${kind.name}, value), or use Functor.map` },
  );
}

// These offer no examples, since the laws of a user's own traits would be tried on them too.

implement(Monoid, String, { empty: () => '', concat: (a, b) => a + b });

implement(Monoid, Array, { empty: (type) => type.of(), concat: (a, b) => a.concat(b) });
implement(Monad, Array, {
  map: (items, f) => items.map(unary(f)),
  of: (type, value) => type.of(value),
  flatMap: (items, f) => items.map(unary(f)).flatMap((next) => nextIn(Array, next)),
});

implement(Monoid, Set, { empty: () => new Set(), concat: (a, b) => new Set([...a, ...b]) });
implement(Monad, Set, {
  map: (items, f) => new Set([...items].map(unary(f))),
  of: (_, value) => new Set([value]),
  flatMap: (items, f) =>
    new Set([...items].map(unary(f)).flatMap((next) => [...nextIn(Set, next)])),
});

implement(Monad, Promise, {
  map: (promise, f) => promise.then(unary(f)),
  of: (_, value) => Promise.resolve(value),
  flatMap: (promise, f) => promise.then(unary(f)),
});
