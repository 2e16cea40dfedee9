import { hasTrait, implement, TraitError } from 'binary-traits';
import { Monad } from './monad';
import { Monoid } from './monoid';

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
  map: (items, f) => items.map((item) => f(item)),
  of: (type, value) => type.of(value),
  flatMap: (items, f) => items.flatMap((item) => nextIn(Array, f(item))),
});

implement(Monoid, Set, { empty: () => new Set(), concat: (a, b) => new Set([...a, ...b]) });
implement(Monad, Set, {
  map: (items, f) => new Set([...items].map((item) => f(item))),
  of: (_, value) => new Set([value]),
  flatMap: (items, f) => new Set([...items].flatMap((item) => [...nextIn(Set, f(item))])),
});

implement(Monad, Promise, {
  map: (promise, f) => promise.then(f),
  of: (_, value) => Promise.resolve(value),
  flatMap: (promise, f) => promise.then(f),
});
