import type { Declaration } from '../model/declarations';
import { state } from '../state';

/**
 * Keeps every later declaration alive, and its class with it, until the returned function is
 * called. A checker uses it so that its verdict does not depend on garbage collection.
 */
export function retainDeclarations(): () => void {
  const retained: Declaration[] = [];
  state.retainers.add(retained);
  return () => {
    state.retainers.delete(retained);
    retained.length = 0;
  };
}
