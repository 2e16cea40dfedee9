// Notes what the resolver consults on behalf of a cache, so that other declarations can leave it full.
import { shared } from '../runtime/shared';
import { remembered } from '../support/maps';
import type { Key } from '../support/reflection';
import { WeakSequence } from '../support/weak-list';

export interface Cache {
  forget(): void;
}

/** What the answers in one cache rest on. */
export interface Grounds {
  readonly cache: Cache;
  /** Trait functions and types. A trait goes by the type of its class. */
  readonly subjects: WeakSet<object>;
  /** Set once an answer rests on something that cannot be followed, such as a user's rule. */
  isUnknown?: true;
  /** Set for a cache whose `forget` may itself ask questions, and so runs after the others. */
  isLast?: true;
  withdrawn?: true;
}

/** What the resolver saw of prototypes. They change with no declaration, so each one looks again. */
interface Sightings {
  readonly holders: WeakSequence<object>;
  readonly seen: WeakMap<object, Map<Key | undefined, unknown>>;
  /** How many looks declarations have spent on keeping the caches full. */
  cost: number;
}

/** `grounds` is set while a cache is asking. */
export const asking = shared<{ grounds?: Grounds; sightings?: Sightings }>('asking', () => ({}));

export function currentSightings(): Sightings {
  return (asking.sightings ??= { holders: new WeakSequence(), seen: new WeakMap(), cost: 0 });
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
  if (!asking.grounds) return result;
  const { holders, seen } = currentSightings();
  const results = remembered(seen, holder, () => (holders.add(holder), new Map()));
  // Where two caches saw different things, no later look agrees with both.
  results.set(key, results.has(key) && results.get(key) !== result ? NaN : result);
  return result;
}

export function consult(subject: object): void {
  asking.grounds?.subjects.add(subject);
}

export function consultUnknown(): void {
  if (asking.grounds) asking.grounds.isUnknown = true;
}
