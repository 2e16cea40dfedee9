import type { Callable, Declaration } from '../model/declarations';
import type { DeclarationLocation } from '../model/location';
import type { Type } from '../model/type';
import { state } from '../state';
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

export function announceChange(): void {
  state.revision++;
  const caches = state.filledCaches.items();
  if (caches.length > 0) state.filledCaches = new WeakList();
  for (const cache of caches) cache.forget();
}
