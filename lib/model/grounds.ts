// Notes what the resolver consults on behalf of a cache, so that other declarations can leave it full.
import { state } from '../runtime/shared';
import { WeakList } from '../support/weak-list';
import type { Key } from './members';
import type { Type } from './type';

/** What the answers in one cache rest on. */
export interface Grounds {
  readonly cache: { forget(): void };
  /** Trait functions and types. A trait goes by the type of its class. */
  readonly subjects: WeakSet<object>;
  /** Set once an answer rests on something that cannot be followed, such as a user's rule. */
  isUnknown?: true;
  withdrawn?: true;
}

/** What the resolver saw of prototypes. They change with no declaration, so each one looks again. */
export interface Sightings {
  readonly holders: WeakList<object>;
  readonly seen: WeakMap<object, Map<Key | undefined, unknown>>;
  /** How many looks declarations have spent on keeping the caches full. */
  cost: number;
}

export function currentSightings(): Sightings {
  return (state.sightings ??= { holders: new WeakList(), seen: new WeakMap(), cost: 0 });
}

/** With no key, the holder's prototype. With one, whether the member is a method, if there is one. */
export function lookAt(holder: object, key: Key | undefined): unknown {
  if (key === undefined) return Object.getPrototypeOf(holder);
  const member = Object.getOwnPropertyDescriptor(holder, key);
  return member && typeof member.value === 'function';
}

/** As `lookAt`, and notes the result for the cache that is asking. */
export function sight(holder: object, key?: Key): unknown {
  const result = lookAt(holder, key);
  if (!state.grounds) return result;
  const { holders, seen } = currentSightings();
  let results = seen.get(holder);
  if (!results) {
    seen.set(holder, (results = new Map()));
    holders.add(holder);
  }
  // Where two caches saw different things, no later look agrees with both.
  results.set(key, results.has(key) && results.get(key) !== result ? NaN : result);
  return result;
}

export function consult(subject: object): void {
  state.grounds?.subjects.add(subject);
}

export function consultUnknown(): void {
  if (state.grounds) state.grounds.isUnknown = true;
}

export function consultType(type: Type): void {
  consult(type);
  // Any mention of its class gives it a token.
  if (!type.token) consultUnknown();
  if (type.proto) sight(type.proto);
}
