// A revoked proxy, such as a finished draft of Immer's, throws at any touch. The walks do not slow
// down to look for one: they ask here once they have failed.
import { revokedProxy } from '../errors';
import { isObject } from '../../support/reflection';

/** Gives nothing for a revoked proxy. */
function heldBy(value: object): unknown[] | undefined {
  let parts: unknown[];
  try {
    parts = Object.values(Object.getOwnPropertyDescriptors(value)).map((part) => part.value);
  } catch {
    return undefined;
  }
  for (const { prototype } of [Map, Set]) {
    try {
      parts.push([...prototype.entries.call(value)]);
    } catch {
      // It is no such collection.
    }
  }
  return parts;
}

/** What to throw in place of an error that ended a walk of these values. */
export function blame(error: unknown, functionName: string, ...roots: unknown[]): unknown {
  if ((error as Error | undefined)?.name !== 'TypeError') return error;
  const found = new Set(roots.filter(isObject));
  for (const value of found) {
    const parts = heldBy(value);
    if (!parts) return revokedProxy(functionName, error);
    for (const part of parts) if (typeof part === 'object' && part) found.add(part);
  }
  return error;
}
