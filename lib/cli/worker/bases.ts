// The bases marked `{ abstract: true }`, which `checkAll` gives no review.
import { readFileSync } from 'node:fs';
import { check, isTrait, traitsOf, type TypeLike } from 'binary-traits';
import { isLibraryType } from './built-ins';
import type { Exports } from './exports';
import { projectRegistry } from './project-types';

const MARK = /\babstract["']?\s*[:,}]/g;

function countMarks(file: string): number {
  try {
    return readFileSync(file, 'utf8').match(MARK)?.length ?? 0;
  } catch {
    return Infinity; // A module that has gone since it was loaded may have had any number.
  }
}

export function abstractBases(
  exports: Exports,
  parents: ReadonlySet<TypeLike>,
  reviewed: ReadonlySet<TypeLike>,
): TypeLike[] {
  const among = (types: readonly TypeLike[]): TypeLike[] =>
    [...new Set(types)]
      .filter((type) => !reviewed.has(type) && !isTrait(type) && !isLibraryType(type))
      .filter((type) => traitsOf(type).length > 0 && check(type).abstract);
  const seen = among([...parents, ...exports.classes]);
  // Only the registry knows a base that is neither exported nor extended. It is slow to read, so
  // it is asked only if the sources hold more marks than there are bases to account for them.
  const marks = exports.files.reduce((total, file) => total + countMarks(file), 0);
  return marks > seen.length ? among([...seen, ...projectRegistry().types]) : seen;
}
