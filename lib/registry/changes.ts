import type { Callable, Declaration } from '../model/declarations';
import type { DeclarationLocation } from '../model/location';

/** What verbose mode is told. */
export interface Observer {
  declared(declarations: readonly Declaration[], location: DeclarationLocation): void;
  /** A function got its first call since the last declaration. */
  dispatched(callable: Callable): void;
  compiled(source: string, location: DeclarationLocation | undefined): void;
}

export interface Cache {
  forget(): void;
}

export const changes: { version: number; observer?: Observer | undefined } = { version: 0 };

let filled: WeakRef<Cache>[] = [];
let sweepAt = 64;

/** Has the next declaration empty the cache. Empty caches cost a declaration nothing. */
export function forgetOnChange(cache: WeakRef<Cache>): void {
  if (filled.push(cache) < sweepAt) return;
  filled = filled.filter((reference) => reference.deref());
  sweepAt = 2 * filled.length + 64;
}

export function announceChange(): void {
  changes.version++;
  for (const cache of filled.splice(0)) cache.deref()?.forget();
}
