import { Any, ClassOf, hasTrait, implement, law, required, Self, trait } from 'binary-traits';
import type { SelfClass } from 'binary-traits';
import { declareOnce } from '../runtime/running';
import { sharedClass } from '../runtime/shared';
import { agree } from './agree';
import type { ElementOf, Holding, Like } from './containers';
import { Functor, unary } from './functor';
import { wrongContainer } from './messages';
import { classOf, labeller } from './probes';

/**
 * The trait of containers whose steps can be chained, where each step depends on the result of the
 * one before. It extends `Functor`. Arrays, sets and promises have it.
 *
 * @example Monad.flatMap(Monad.of(Array, 3), (n) => [n, -n]); // [3, -3]
 */
@sharedClass('Monad')
export abstract class Monad extends Functor {
  /**
   * The container of this class that holds just `value`.
   *
   * @example Monad.of(Set, 1); // Set { 1 }
   */
  declare static of: <X extends Self, T>(type: SelfClass<X>, value: T) => Holding<X, T>;

  /**
   * Applies `f` to each element, and merges the containers that it returns.
   *
   * @example Monad.flatMap([1, 2], (n) => [n, -n]); // [1, -1, 2, -2]
   */
  declare static flatMap: <X extends Self, Next extends Like<X>>(
    self: X,
    f: (value: ElementOf<X>) => Next,
  ) => Holding<X, ElementOf<Next>, Next>;

  /** Law: wrapping a value and chaining a step is calling the step. */
  static leftIdentity(m: unknown): boolean | Promise<boolean> {
    const step = stepTo(m, 'f');
    return agree([m], () => [Monad.flatMap(Monad.of(classOf(m), 'value'), step), step('value')]);
  }

  /** Law: chaining `of` changes nothing. */
  static rightIdentity(m: unknown): boolean | Promise<boolean> {
    return agree([m], () => [Monad.flatMap(m, (value) => Monad.of(classOf(m), value)), m]);
  }

  /** Law: it does not matter how a chain of steps is grouped. */
  static associative(m: unknown, n: unknown, o: unknown): boolean | Promise<boolean> {
    const [f, g] = [stepTo(n, 'f'), stepTo(o, 'g')];
    return agree([m, n, o], () => [
      Monad.flatMap(Monad.flatMap(m, f), g),
      Monad.flatMap(m, (value) => Monad.flatMap(f(value), g)),
    ]);
  }

  /** Law: `map` does what `flatMap` and `of` would. */
  static agreesWithMap(m: unknown): boolean | Promise<boolean> {
    const f = labeller('f');
    return agree([m], () => [
      Functor.map(m, f),
      Monad.flatMap(m, (value) => Monad.of(classOf(m), f(value))),
    ]);
  }
}

/** A step whose result has the shape of `example`, and elements that record the step's input. */
function stepTo(example: unknown, name: string): (input: unknown) => unknown {
  const label = labeller(name);
  return (input) => Functor.map(example, (value) => label(input, value));
}

/** What a step of `flatMap` returned, if it is a container of the right kind. */
function nextIn<Kind>(kind: new () => Kind, returned: unknown): Kind {
  if (hasTrait(returned, kind)) return returned as Kind;
  throw wrongContainer(kind.name);
}

declareOnce('Monad', () => {
  required({ args: [ClassOf(Self), Any] })(Monad, 'of');
  required({ args: [Self, Function] })(Monad, 'flatMap');
  law(Monad, 'leftIdentity');
  law(Monad, 'rightIdentity');
  law(Monad, 'associative');
  law(Monad, 'agreesWithMap');
  trait({ prefix: ['Is', 'Not'], purpose: 'Wraps a value, and chains steps that return wrappers' })(
    Monad,
  );

  // These offer no examples, since the laws of a user's own traits would be tried on them too.
  implement(Monad, Array, {
    of: (type, value) => type.of(value),
    flatMap: (items, f) => items.map(unary(f)).flatMap((next) => nextIn(Array, next)),
  });
  implement(Monad, Set, {
    of: (_, value) => new Set([value]),
    flatMap: (items, f) =>
      new Set([...items].map(unary(f)).flatMap((next) => [...nextIn(Set, next)])),
  });
  implement(Monad, Promise, {
    of: (_, value) => Promise.resolve(value),
    flatMap: (promise, f) => promise.then(unary(f)),
  });
});
