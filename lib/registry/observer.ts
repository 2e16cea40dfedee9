import type { Callable, Declaration } from '../model/declarations';
import { type Type } from '../model/type';
import { type DeclarationLocation } from '../runtime/location';
import { shared } from '../runtime/shared';

/** What verbose mode is told. */
export interface Observer {
  declared(declarations: readonly Declaration[], location: DeclarationLocation): void;
  /** A class that extends `mixin(…)` got its first instance, and so is known by its name. */
  met(type: Type, made: Type): void;
  /** A function got its first call since the last declaration. */
  dispatched(callable: Callable): void;
  compiled(source: string, location: DeclarationLocation | undefined): void;
}

/** It has an observer while verbose mode is on. */
export const verbose = shared<{ observer?: Observer }>('verbose', () => ({}));
