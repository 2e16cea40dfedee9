import { anchorOf } from '../../model/anatomy';
import type { Declaration } from '../../model/declarations';
import type { Type } from '../../model/type';
import { announceChange } from '../../registry/changes';
import { declarationsByFile } from '../../registry/listing';
import { withdrawAll, withSubclasses } from '../../registry/store';
import { DeclarationLocation, relativeFile } from '../../runtime/location';
import { normaliseFile } from '../../support/stack';
import { say, unexpected } from '../messages';
import type { TraitClass, TypeLike } from '../typing/patterns';

/**
 * What one module declared. The lists are read anew on each access.
 *
 * @example const { traits, types, functions }: Registry = registryOf();
 */
export interface Registry {
  readonly file: string;
  readonly traits: TraitClass[];
  /** The types that the module assigned traits to, or implemented something for. */
  readonly types: TypeLike[];
  /** The trait functions that the module created or added methods to. */
  readonly functions: ((...args: never[]) => unknown)[];
  /** Withdraws all that the module has declared. */
  dispose(): void;
}

function typesIn(declaration: Declaration): Type[] {
  switch (declaration.kind) {
    case 'assignment':
    case 'implementation':
      return declaration.params.flatMap((param) => anchorOf(param) ?? []);
    case 'memberImplementation':
    case 'abstract':
    case 'examples':
    case 'contents':
    case 'variant':
      return [declaration.owner];
    default:
      return [];
  }
}

/** The classes that were written to extend `mixin(…)` stand for it, as far as they are known. */
function tokensFor(type: Type): unknown[] {
  const types = type.mixedIn ? withSubclasses(type) : [type];
  return types.flatMap((one) => (one.trait || one.mixedIn ? [] : one.token));
}

function registryFor(file: string): Registry {
  const declarations = (): Declaration[] => {
    const files = declarationsByFile();
    const key = files.has(file) ? file : [...files.keys()].find((f) => relativeFile(f) === file);
    return files.get(key!)?.items() ?? [];
  };
  const collect = <T>(pick: (declaration: Declaration) => unknown): T[] =>
    [...new Set(declarations().flatMap(pick))] as T[];
  return {
    file,
    get traits() {
      return collect<TraitClass>((found) => (found.kind === 'trait' ? found.type.token : []));
    },
    get types() {
      return collect<TypeLike>((found) => typesIn(found).flatMap(tokensFor));
    },
    get functions() {
      return collect<() => unknown>((found) => {
        const declared =
          found.kind === 'method' || found.kind === 'preference' ? found.owner : found;
        return declared.kind === 'function' ? declared.fn : [];
      });
    },
    dispose() {
      withdrawAll(declarations().reverse());
      announceChange();
    },
  };
}

/**
 * The registry of each module that has declared something.
 *
 * @example const files = registries().map(({ file }) => file);
 */
export function registries(): Registry[] {
  return [...declarationsByFile()].flatMap(([file, declarations]) =>
    declarations.items().length > 0 ? registryFor(file) : [],
  );
}

/**
 * One module's registry, by its path or URL. It is empty if the module declared nothing. With no
 * argument it is the calling module's, even where source maps or a bundler rename its file.
 * @example import.meta.hot?.dispose(() => registryOf().dispose());
 */
export function registryOf(...module: [fileOrUrl?: string | { readonly href: string }]): Registry {
  if (module.length === 0) return registryFor(new DeclarationLocation(registryOf).file);
  const file: unknown = (module[0] as { href?: string })?.href ?? module[0];
  if (typeof file === 'string') return registryFor(normaliseFile(file).replace(/^\.\//, ''));
  throw unexpected('registryOf', 'a path or URL', file, say('registryOf'));
}
