import { implement, law, required, Self, trait } from 'binary-traits';
import { declareOnce } from '../runtime/running';
import { sharedClass } from '../runtime/shared';
import { agree } from './agree';
import type { ElementOf, Holding } from './containers';
import { needsMapper } from './messages';
import { labeller } from './probes';

/**
 * The trait of containers whose elements can be replaced while their shape stays the same. Arrays,
 * sets and promises have it.
 *
 * @example Functor.map([1, 2], (n) => n * 10); // [10, 20]
 */
@sharedClass('Functor')
export abstract class Functor {
  /**
   * Applies `f` to each element. `f` gets only the element, and no index.
   *
   * @example Functor.map(new Set([1, 2]), String); // Set { '1', '2' }
   */
  declare static map: <X extends Self, U>(self: X, f: (value: ElementOf<X>) => U) => Holding<X, U>;

  /** Law: mapping each element to itself changes nothing. */
  static preservesIdentity(x: unknown): boolean | Promise<boolean> {
    return agree([x], () => [Functor.map(x, (value) => value), x]);
  }

  /** Law: mapping two functions in turn is mapping their composition. */
  static preservesComposition(x: unknown): boolean | Promise<boolean> {
    const [f, g] = [labeller('f'), labeller('g')];
    return agree([x], () => [
      Functor.map(Functor.map(x, f), g),
      Functor.map(x, (value) => g(f(value))),
    ]);
  }
}

/** `f` of the element alone. `then` would ignore a non-function, and so would an empty container. */
export function unary<Result>(f: (value: unknown) => Result): (value: unknown) => Result {
  if (typeof f === 'function') return (value) => f(value);
  throw needsMapper(f);
}

declareOnce('Functor', () => {
  required({ args: [Self, Function] })(Functor, 'map');
  law(Functor, 'preservesIdentity');
  law(Functor, 'preservesComposition');
  trait({ prefix: ['Is', 'Not'], purpose: 'Applies a function to each element it holds' })(Functor);

  // These offer no examples, since the laws of a user's own traits would be tried on them too.
  implement(Functor, Array, { map: (items, f) => items.map(unary(f)) });
  implement(Functor, Set, { map: (items, f) => new Set([...items].map(unary(f))) });
  implement(Functor, Promise, { map: (promise, f) => promise.then(unary(f)) });
});
