// The one route by which a change empties caches: each is tracked, with what its answers rest on.
import { anchorOf } from '../model/anatomy';
import type { Declaration } from '../model/declarations';
import { asking, currentSightings, lookAt, type Cache, type Grounds } from '../model/grounds';
import { shared } from '../runtime/shared';
import { remembered } from '../support/maps';
import { WeakList } from '../support/weak-list';
import { verbose } from './observer';

/** Only the caches that hold something, so that an empty one costs a declaration nothing. */
const filled = shared('caches', () => ({
  listed: new WeakList<Grounds>(),
  byCache: new WeakMap<Cache, Grounds>(),
}));

function groundsOf(cache: Cache): Grounds {
  return remembered(filled.byCache, cache, () => {
    const grounds = { cache, subjects: new WeakSet() };
    filled.listed.add(grounds);
    return grounds;
  });
}

/** Has the next change empty the cache, whatever that is about. */
export function forgetOnAnyChange(cache: Cache): Grounds {
  const grounds = groundsOf(cache);
  grounds.isUnknown = true;
  return grounds;
}

/** Runs a question of the cache's. Only a declaration that could change the answer will empty it. */
export function trackGrounds<T>(cache: Cache, ask: () => T): T {
  const outer = asking.grounds;
  const grounds = (asking.grounds = groundsOf(cache));
  try {
    return ask();
  } finally {
    asking.grounds = outer;
    // The question itself declared something, so its grounds are not all known.
    if (grounds.withdrawn) forgetOnAnyChange(cache);
  }
}

/** A value that `make` gives anew after each change, even one that comes while it is being filled. */
export function untilChange<T>(make: () => T): () => T {
  let value: T | undefined;
  const cache = { forget: () => (value = undefined) };
  return () => (value ??= (forgetOnAnyChange(cache), make()));
}

/** A declaration can change only an answer that consulted all of these. */
export function subjectsOf(declaration: Declaration): object[] {
  if (declaration.kind === 'trait') return [declaration.type];
  if (declaration.kind !== 'assignment' && declaration.kind !== 'implementation') {
    return ['owner' in declaration ? declaration.owner : declaration];
  }
  const types = declaration.params.flatMap((param) => anchorOf(param) ?? []);
  return [
    declaration.kind === 'assignment'
      ? declaration.side.definition.type
      : declaration.contract.owner,
    ...types.filter(({ variant }) => !variant),
  ];
}

/** By then, looking again has cost more than filling the caches anew would. */
const MOST_LOOKS = 200_000;

function arePrototypesAsSeen(cacheCount: number): boolean {
  const sightings = currentSightings();
  try {
    for (const holder of sightings.holders.items()) {
      for (const [key, result] of sightings.seen.get(holder)!) {
        if (lookAt(holder, key) !== result) return false;
        sightings.cost++;
      }
    }
    return (sightings.cost += cacheCount) < MOST_LOOKS;
  } catch {
    return false; // One was a proxy, and has been revoked.
  }
}

/** Whether answers could change with some declarations, of which these are the subjects. */
export function restOnAny({ subjects, isUnknown }: Grounds, lists: readonly object[][]): boolean {
  return isUnknown || lists.some((list) => list.every((subject) => subjects.has(subject)));
}

function outdatedBy(added: readonly Declaration[] | undefined): Grounds[] {
  const tracked = filled.listed.items();
  // Verbose mode shows each table again after any declaration.
  if (!added || verbose.observer || !tracked[0] || !arePrototypesAsSeen(tracked.length)) {
    asking.sightings = undefined;
    return tracked;
  }
  const lists = added.map(subjectsOf);
  return tracked.filter((grounds) => restOnAny(grounds, lists));
}

/** Empties the caches that the `added` declarations concern or, with none given, every cache. */
export function announceChange(added?: readonly Declaration[]): void {
  const outdated = outdatedBy(added).sort((a, b) => +!!a.isLast - +!!b.isLast);
  for (const grounds of outdated) {
    grounds.withdrawn = true;
    filled.byCache.delete(grounds.cache);
  }
  const errors: unknown[] = [];
  for (const { cache } of outdated) {
    try {
      cache.forget();
    } catch (error) {
      errors.push(error); // A user's cache must not leave the others stale.
    }
  }
  if (errors.length > 0) throw errors[0];
}
