import type { FieldInfo } from 'binary-traits';
import { shared } from '../../runtime/shared';
import { tooDeep } from '../errors';

/** How far a walk recurses before it goes on from a list, and starts to look out for cycles. */
export const MOST_DEPTH = 100;
/** How many values a walk visits before it starts to look out for shared ones. */
export const FUEL = 1_000_000;
/**
 * Calls of hand-written code, and attempts to pair up members of sets, need the real stack. This
 * many fit in half of Node's.
 */
const MOST_NESTED_CALLS = 200;
export type Properties = Record<string | symbol, unknown>;

// Reading a global is slow inside a sandbox such as Jest's, so hot code uses these.
export const { getPrototypeOf, keys: ownKeys } = Object;
export const { hasOwnProperty, propertyIsEnumerable } = Object.prototype;
export const { isArray, prototype: ARRAY_PROTOTYPE } = Array;

export function enforceNesting(count: number, functionName: string): void {
  if (count > MOST_NESTED_CALLS) throw tooDeep(functionName, MOST_NESTED_CALLS);
}

/** Gives an object a property of its own, whatever its prototypes have under that key. */
export function put(target: object, key: string | symbol, value: unknown): void {
  if (!(key in target)) (target as Properties)[key] = value;
  else if (Object.hasOwn(target, key)) Reflect.defineProperty(target, key, { value });
  else {
    Reflect.defineProperty(target, key, {
      value,
      writable: true,
      enumerable: true,
      configurable: true,
    });
  }
}

const MOST_RECORD_KEYS = 16;

/** Whether an engine is likely to give such an object a fixed shape. Indexes come first among keys. */
export function isLikeRecord(keys: readonly string[]): boolean {
  return keys.length <= MOST_RECORD_KEYS && (keys.length === 0 || keys[0].charCodeAt(0) > 0x39);
}

/** Counts the answers that any declaration might change, as those of a user's code, which may dispatch. */
export const untracked = /* @__PURE__ */ shared('untracked answers', () => ({ count: 0 }));

export function keyBy(field: FieldInfo, value: unknown): unknown {
  untracked.count++;
  return field.by!(value);
}
