// Writes traits' methods and accessors to the prototypes of the classes that asked for them.
import { memberOf } from '../../../model/members';
import type { Copy, Trait } from '../../../model/trait';
import { keyOf, typeOfKey, type Type } from '../../../model/type';
import { withSubclasses } from '../../../registry/store';
import { hasOwnMember, providersFor, traitsGiving } from '../../../resolve/members';
import { conflict } from '../../../runtime/errors';
import type { TraitError } from '../../../runtime/trait-error';
import type { Key } from '../../../support/reflection';
import { say } from '../../messages';

function isMethod(key: Key, providers: readonly Trait[]): boolean {
  return providers.every(({ type }) => memberOf(type.proto, key)?.value);
}

export function memberConflict(owner: Type, key: Key, providers: readonly Trait[]): TraitError {
  return conflict(
    providers.map(({ location }) => location),
    say('conflicting members', owner, key, providers, isMethod(key, providers)),
  );
}

function asField(value: unknown): PropertyDescriptor {
  return { value, writable: true, enumerable: true, configurable: true };
}

/** A member that throws when it is used. The class may still define it, which `mixin` cannot see. */
export function conflictingMember(key: Key, providers: readonly Trait[]): PropertyDescriptor {
  function fail(this: unknown): never {
    throw memberConflict(typeOfKey(keyOf(this)), key, providers);
  }
  // Some compilers make a class's own field an assignment.
  function set(this: object, value: unknown): void {
    Object.defineProperty(this, key, asField(value));
  }
  return isMethod(key, providers) ? { value: fail, writable: true } : { get: fail, set };
}

function refreshOne(type: Type): void {
  const proto = type.proto!;
  const givers = traitsGiving(type);
  const wanted = providersFor(type, givers);
  for (const key of type.received?.copies.keys() ?? []) {
    if (!hasOwnMember(type, key)) Reflect.deleteProperty(proto, key);
  }
  const copies = new Map<Key, Copy>();
  for (const [key, providers] of wanted) {
    const descriptor = providers[1]
      ? conflictingMember(key, providers)
      : memberOf(providers[0].type.proto, key)!;
    Reflect.defineProperty(proto, key, { ...descriptor, enumerable: false, configurable: true });
    copies.set(key, { providers, descriptor });
  }
  type.received = { ...givers, copies };
}

/** What a class needs depends on its parent's traits, so its subclasses are refreshed with it. */
export function refreshMembers(type: Type): void {
  for (const one of withSubclasses(type)) if (one === type || one.received) refreshOne(one);
}
