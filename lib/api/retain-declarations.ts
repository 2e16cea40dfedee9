import type { Declaration } from '../model/declarations';
import { listing } from '../registry/listing';

/**
 * Keeps every later declaration and its class in memory, until you call the returned function. Use
 * it in a checking tool, so that the result does not depend on garbage collection.
 *
 * @example
 * const release = retainDeclarations();
 * // Load the modules to check here.
 * const { ok } = checkAll();
 * release();
 */
export function retainDeclarations(): () => void {
  const retained: Declaration[] = [];
  listing.retainers.add(retained);
  return () => {
    listing.retainers.delete(retained);
    retained.length = 0;
  };
}
