// What binary-traits/std and /algebra declare is not the project's, and no report is about it.
import { basename, dirname } from 'node:path';
import { contractsOf, describeTrait, PlainObject, registryOf, traitsOf } from 'binary-traits';
import type { Side, TypeLike } from 'binary-traits';
import { ancestorsOf, isVariant } from './classes';

const declared = new Set<unknown>();
const sidesByType = new Map<TypeLike, readonly Side[]>();

export function isLibraryFile(file: string): boolean {
  const folder = dirname(file);
  const isOurs = folder === __dirname || /[\\/]binary-traits[\\/]dist$/.test(folder);
  return isOurs && /^(std|algebra)\.js$/.test(basename(file));
}

/** Called as soon as the file has loaded, while few declarations have to be sorted by file. */
export function noteLibrary(file: string): void {
  const { traits, functions, types } = registryOf(file);
  for (const one of [...traits, ...functions]) declared.add(one);
  for (const type of types) {
    sidesByType.set(
      type,
      traitsOf(type).filter(({ trait }) => declared.has(trait)),
    );
  }
}

/** Whether a trait or a trait function comes with this package. */
export function isBuiltIn(traitOrFunction: unknown): boolean {
  return declared.has(traitOrFunction);
}

export function isLibraryType(type: unknown): boolean {
  return sidesByType.has(type as TypeLike);
}

/** The sides that a type has from this package, as `Array` and its subclasses have `Eq`. */
function librarySidesOf(type: TypeLike): readonly Side[] {
  if (sidesByType.size === 0) return [];
  return [type, ...(isVariant(type) ? [PlainObject] : ancestorsOf(type))].flatMap(
    (one) => sidesByType.get(one) ?? [],
  );
}

/** A type's sides, less those that an `Error` or the like has as a last resort, and does not answer for. */
function owedSidesOf(type: TypeLike): Side[] {
  const sides = traitsOf(type);
  if (!sides.some(({ trait }) => isBuiltIn(trait))) return sides;
  const owed = new Set(contractsOf(type).map(({ side }) => side));
  const isUnasked = (side: Side): boolean =>
    side.positive && isBuiltIn(side.trait) && describeTrait(side).derivable && !owed.has(side);
  return sides.filter((side) => !isUnasked(side));
}

/** A type's sides, less this package's. A subclass that has no others may have assigned them itself. */
export function projectSidesOf(type: TypeLike): Side[] {
  const given = librarySidesOf(type);
  const all = owedSidesOf(type);
  const own = all.filter((side) => !given.includes(side));
  return own.length > 0 || isLibraryType(type) || isVariant(type) ? own : all;
}
