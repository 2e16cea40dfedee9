import { law, required, Self, trait } from 'binary-traits';
import { agree } from './agree';
import type { ElementOf, Holding } from './containers';
import { labeller } from './probes';

/** A container whose elements can be replaced, while its shape stays. */
@trait({ prefix: ['Is', 'Not'], purpose: 'Applies a function to each element it holds' })
export abstract class Functor {
  /**
   * Applies `f` to each element, and to nothing else: there is no index.
   *
   * @example Functor.map(new Set([1, 2]), String); // Set { '1', '2' }
   */
  @required({ args: [Self, Function] })
  static map: <X extends Self, U>(self: X, f: (value: ElementOf<X>) => U) => Holding<X, U>;

  /** Law: mapping each element to itself changes nothing. */
  @law static preservesIdentity(x: unknown): boolean | Promise<boolean> {
    return agree([x], () => [Functor.map(x, (value) => value), x]);
  }

  /** Law: mapping two functions in turn is mapping their composition. */
  @law static preservesComposition(x: unknown): boolean | Promise<boolean> {
    const [f, g] = [labeller('f'), labeller('g')];
    return agree([x], () => [
      Functor.map(Functor.map(x, f), g),
      Functor.map(x, (value) => g(f(value))),
    ]);
  }
}
