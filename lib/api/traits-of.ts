import type { Side } from './typing/patterns';

import { sidesOf } from '../resolve/sides';
import { toArguments } from './input/readers';
import type { TypeLike } from './typing/patterns';

/**
 * The positive sides that a type has, and the negative sides that it was assigned. Given several
 * types, the same for the relations between them.
 */
export function traitsOf(type: TypeLike, ...others: TypeLike[]): Side[] {
  return sidesOf(toArguments([type, ...others], 'traitsOf')) as unknown as Side[];
}
