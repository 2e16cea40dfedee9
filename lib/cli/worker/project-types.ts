// Which classes, traits and functions a report is about.
import { registries, traitsOf } from 'binary-traits';
import type { AnyClass, Registry, TypeLike } from 'binary-traits';
import { isBuiltIn, isLibraryFile, isLibraryType, projectSidesOf } from './built-ins';
import { ancestorsOf } from './classes';

/**
 * Whether a class that declares nothing has a trait through the project's doing, and not merely by
 * extending `Error` or fitting one of this package's rules.
 */
export function inheritsFromProject(type: TypeLike, declared: ReadonlySet<TypeLike>): boolean {
  return (
    ancestorsOf(type).some((ancestor) => declared.has(ancestor) && !isLibraryType(ancestor)) ||
    traitsOf(type).some(({ trait }) => !isBuiltIn(trait))
  );
}

/** What the project's modules declared. Reading it means reading every source map. */
export function projectRegistry(): Pick<Registry, 'traits' | 'types' | 'functions'> {
  const all = registries().filter(({ file }) => !isLibraryFile(file));
  return {
    traits: all.flatMap(({ traits }) => traits),
    types: [...new Set(all.flatMap(({ types }) => types))],
    functions: [...new Set(all.flatMap(({ functions }) => functions))],
  };
}

/** The declared types and the exported heirs that have a side of some trait. */
export function projectTypes(declared: TypeLike[], exported: readonly AnyClass[]): TypeLike[] {
  const known = new Set(declared);
  const heirs = exported.filter((type) => inheritsFromProject(type, known));
  return [...new Set([...declared, ...heirs])].filter((type) => projectSidesOf(type).length > 0);
}
