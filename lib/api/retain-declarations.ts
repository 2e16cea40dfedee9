import type { Declaration } from '../model/declarations';
import { retainers } from '../registry/listing';

/**
 * Keeps every later declaration alive, and its class with it, until the returned function is
 * called. A checker uses it so that its verdict does not depend on garbage collection.
 */
export function retainDeclarations(): () => void {
  const retained: Declaration[] = [];
  retainers.add(retained);
  return () => {
    retainers.delete(retained);
    retained.length = 0;
  };
}
