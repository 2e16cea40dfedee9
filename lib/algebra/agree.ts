import { hasTrait, PlainObject } from 'binary-traits';
import { Eq } from 'binary-traits/std';
import { changedArguments, incomparable } from './messages';
import { privateMembersOf } from '../support/private-members';
import { classesOf, isObject, nativeNameOf, typeNameOf } from '../support/reflection';
import { classOf } from './probes';

/** Fields that a comparison cannot see would let a broken law pass. */
function requireVisible(value: object): void {
  const classes = classesOf(value).filter((owner) => Object.getPrototypeOf(owner.prototype));
  const isHiding =
    classes.some((owner) => nativeNameOf(owner) !== undefined) ||
    privateMembersOf(classes).some(({ isField }) => isField);
  if (isHiding) throw incomparable(`${typeNameOf(value)} has hidden state and no Eq`);
}

function areAlike(a: unknown, b: unknown, assumed: Map<object, Set<object>>): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a === 'function' && typeof b === 'function') throw incomparable('they hold functions');
  if (!isObject(a) || !isObject(b) || typeof a !== typeof b) return a === b;
  if (hasTrait(a, Map) && hasTrait(b, Map) && classOf(a) === Map && classOf(b) === Map) {
    const keys = [...a.keys()];
    if (a.size === b.size && keys.every((key) => b.has(key))) {
      if (assumed.get(a)?.has(b)) return true;
      assumed.set(a, (assumed.get(a) ?? new Set()).add(b));
      return keys.every((key) => areAlike(a.get(key), b.get(key), assumed));
    }
  }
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
    keys.every(
      (key) => Object.hasOwn(b, key) && areAlike(Reflect.get(a, key), Reflect.get(b, key), assumed),
    )
  );
}

/** Every value that can be reached from `roots` without running a getter. */
function snapshot(roots: readonly unknown[]): unknown[] {
  const found = [...roots];
  const seen = new Set<object>();
  for (const value of found) {
    if (!isObject(value) || typeof value === 'function' || seen.has(value)) continue;
    seen.add(value);
    for (const property of Object.values(Object.getOwnPropertyDescriptors(value)))
      found.push(property.value);
    if (hasTrait(value, Set) || hasTrait(value, Map))
      for (const item of value.values()) found.push(item);
  }
  return found;
}

/** Whether the two sides of a law are equal: by `Eq`, else by fields; promises by how they settle. */
export function agree(
  examples: readonly unknown[],
  sides: () => [unknown, unknown],
): boolean | Promise<boolean> {
  const before = snapshot(examples);
  const [a, b] = sides();
  // A method that changes `this` and returns it makes both sides one object, whatever it computes.
  if (isObject(a) && a === b) {
    const after = snapshot(examples);
    if (after.length !== before.length || after.some((value, n) => !Object.is(value, before[n]))) {
      throw changedArguments();
    }
  }
  if (!hasTrait(a, Promise) || !hasTrait(b, Promise)) return areAlike(a, b, new Map());
  return Promise.allSettled([a, b]).then(([left, right]) => areAlike(left, right, new Map()));
}
