import { hasTrait, PlainObject, TraitError } from 'binary-traits';
import { Eq } from 'binary-traits/std';
import { classOf } from './probes';

function isObject(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === 'object' && value !== null;
}

function incomparable(what: string): TraitError {
  return new TraitError('missing-trait', `the two sides of the law cannot be compared: ${what}`, {
    trait: 'Eq',
    help: "implement Eq, from 'binary-traits/std', for the type under test",
  });
}

/** Fields that a comparison cannot see would let a broken law pass. */
function requireVisible(value: object): void {
  for (let type = classOf(value); type.prototype; type = Object.getPrototypeOf(type)) {
    if (/\.#|\[native code]/.test(Function.prototype.toString.call(type))) {
      throw incomparable(`${classOf(value).name} has hidden state and no Eq`);
    }
  }
}

function areAlike(a: unknown, b: unknown, assumed: Map<object, Set<object>>): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === 'function' && typeof b === 'function') throw incomparable('they hold functions');
  if (!isObject(a) || !isObject(b)) return a === b;
  // `Eq` would compare by identity the instances in these that have no `Eq` of their own.
  const isBare = (value: object): boolean => Array.isArray(value) || hasTrait(value, PlainObject);
  if (!isBare(a)) {
    if (hasTrait(a, Eq)) return hasTrait(b, Eq) && Eq.equals(a, b);
    requireVisible(a);
  }
  if (!isBare(a) || !isBare(b) ? classOf(a) !== classOf(b) : Array.isArray(a) !== Array.isArray(b))
    return false;
  if (assumed.get(a)?.has(b)) return true;
  assumed.set(a, (assumed.get(a) ?? new Set()).add(b));
  const keys = Reflect.ownKeys(a);
  return (
    keys.length === Reflect.ownKeys(b).length &&
    keys.every((key) => Object.hasOwn(b, key) && areAlike(a[key], b[key], assumed))
  );
}

/** Whether the two sides of a law are equal: by `Eq`, else by fields; promises by how they settle. */
export function agree(a: unknown, b: unknown): boolean | Promise<boolean> {
  if (!hasTrait(a, Promise) || !hasTrait(b, Promise)) return areAlike(a, b, new Map());
  return Promise.allSettled([a, b]).then(([left, right]) => areAlike(left, right, new Map()));
}
