import { sidesOf } from '../../resolve/sides';
import { toArguments } from '../input/readers';
import type { Side } from '../typing/patterns';
import type { TypeLike } from '../typing/patterns';
import { publish } from '../typing/publish';

/**
 * Lists the traits that a type has, as positive sides, and the negative sides that it was assigned.
 * Given several types, it does the same for the relations between them.
 *
 * @example traitsOf(Penguin).map(String); // ['Cannot(Fly)', 'Can(Swim)']
 */
export function traitsOf(type: TypeLike, ...others: TypeLike[]): Side[] {
  return sidesOf(toArguments([type, ...others], 'traitsOf')).map(publish<Side>);
}
