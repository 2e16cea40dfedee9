import type { Callable, Declaration } from '../model/declarations';
import { currentSightings, lookAt, type Grounds } from '../model/grounds';
import type { DeclarationLocation } from '../runtime/location';
import { anchorOf } from '../model/pattern';
import type { Type } from '../model/type';
import { state } from '../runtime/shared';
import { WeakList } from '../support/weak-list';

/** What verbose mode is told. */
export interface Observer {
  declared(declarations: readonly Declaration[], location: DeclarationLocation): void;
  /** A class that extends `mixin(…)` got its first instance, and so is known by its name. */
  met(type: Type, made: Type): void;
  /** A function got its first call since the last declaration. */
  dispatched(callable: Callable): void;
  compiled(source: string, location: DeclarationLocation | undefined): void;
}

export interface Cache {
  forget(): void;
}

/** Has the next declaration empty the cache. An empty one costs a declaration nothing. */
export function forgetOnChange(cache: Cache): void {
  state.filledCaches.add(cache);
}

/** Runs a question of the cache's. Only a declaration that could change the answer will empty it. */
export function track<T>(cache: Cache, ask: () => T): T {
  let grounds = state.groundsOfCaches.get(cache);
  if (!grounds) {
    state.groundsOfCaches.set(cache, (grounds = { cache, subjects: new WeakSet() }));
    state.trackedCaches.add(grounds);
  }
  const outer = state.grounds;
  state.grounds = grounds;
  try {
    return ask();
  } finally {
    state.grounds = outer;
    // The question itself declared something, so its grounds are not all known.
    if (grounds.withdrawn) forgetOnChange(cache);
  }
}

/** A declaration can change only an answer that consulted all of these. */
function subjectsOf(declaration: Declaration): object[] {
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

function outdatedBy(added: readonly Declaration[] | undefined): Grounds[] {
  const tracked = state.trackedCaches.items();
  // Verbose mode shows each table again after any declaration.
  if (!added || state.observer || !tracked[0] || !arePrototypesAsSeen(tracked.length)) {
    state.sightings = undefined;
    return tracked;
  }
  const lists = added.map(subjectsOf);
  return tracked.filter(
    ({ subjects, isUnknown }) =>
      isUnknown || lists.some((list) => list.every((subject) => subjects.has(subject))),
  );
}

/** Empties the caches that the `added` declarations concern or, with none given, every cache. */
export function announceChange(added?: readonly Declaration[]): void {
  state.revision++;
  const filled = state.filledCaches.items();
  if (filled.length > 0) state.filledCaches = new WeakList();
  const outdated = outdatedBy(added).map((grounds) => {
    grounds.withdrawn = true;
    state.groundsOfCaches.delete(grounds.cache);
    return grounds.cache;
  });
  const errors: unknown[] = [];
  for (const cache of [...outdated, ...filled]) {
    try {
      cache.forget();
    } catch (error) {
      errors.push(error); // A user's cache must not leave the others stale.
    }
  }
  if (errors.length > 0) throw errors[0];
}
