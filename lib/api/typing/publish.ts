import type { Pattern } from '../../model/pattern';

/** A node under its public type, whose marks exist only for the compiler. */
export function publish<Public extends { toString(): string }>(node: Pattern): Public {
  return node as unknown as Public;
}
