// A law is given only a type's examples. These make the rest of what it needs.

import type { SelfClass } from 'binary-traits';
import { remembered } from '../support/maps';

export function classOf(example: unknown): SelfClass<unknown> {
  return Object.getPrototypeOf(example).constructor;
}

/**
 * A function that suits elements of any type, and whose result shows what it was applied to. The
 * same arguments give the very same result, since a container may compare elements with `===`.
 */
export function labeller(name: string): (...inputs: unknown[]) => string {
  const seen = new Map<unknown, number>();
  const numberOf = (input: unknown): number => {
    return remembered(seen, input, () => seen.size);
  };
  return (...inputs) => `${name}(${inputs.map(numberOf)})`;
}
