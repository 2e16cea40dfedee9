import { isTrait, traitsOf, type Conformance, type TypeLike } from 'binary-traits';
import { isLibraryType } from './built-ins';

/** The project's abstract bases that have a trait. Those among `prominent` come first. */
export function projectBases(
  { abstractBases = [] }: Conformance,
  prominent: readonly TypeLike[],
): TypeLike[] {
  const bases = new Set(abstractBases);
  return [...new Set([...prominent.filter((type) => bases.has(type)), ...bases])].filter(
    (type) => !isTrait(type) && !isLibraryType(type) && traitsOf(type).length > 0,
  );
}
