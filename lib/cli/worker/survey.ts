import { describeTrait } from 'binary-traits';
import type { Side, TraitClass } from 'binary-traits';
import { access } from '../../support/print';
import type { Catalogue, DocumentedTrait, Requirement } from '../catalogue';
import { isBuiltIn, projectSidesOf } from './built-ins';
import type { Exports } from './exports';
import { toPlace } from './findings';
import { ancestorsOf, showType } from './classes';
import { projectRegistry, projectTypes } from './project-types';

/** The project's traits and types, and those of this package's traits that they use. */
export function survey(exports: Exports): Catalogue {
  const registry = projectRegistry();
  const indexes = new Map(registry.traits.map((trait, index) => [trait, index]));

  function refer({ side, text }: { side: Side; text: string }): Requirement {
    if (!indexes.has(side.trait)) indexes.set(side.trait, indexes.size);
    return { trait: indexes.get(side.trait)!, positive: side.positive, text };
  }

  function document(trait: TraitClass): DocumentedTrait {
    const {
      category,
      location,
      parts,
      supers,
      contracts,
      laws,
      members = [],
      ...rest
    } = describeTrait(trait);
    return {
      ...rest,
      ...(isBuiltIn(trait) ? { blankets: [], related: [] } : { location: toPlace(location) }),
      categories: category ? [category, ...ancestorsOf(category)].reverse().map(showType) : [],
      parts: parts.map(refer),
      supers: supers.map(refer),
      contracts: contracts.map(({ signature, kind, side }) => ({
        signature,
        kind,
        side: `${side}`,
      })),
      members: members.map(({ key, kind }) => ({
        name: typeof key === 'symbol' ? access(key) : key,
        kind,
      })),
      laws: laws.map(({ signature }) => signature),
    };
  }

  const types = projectTypes(registry.types, exports.classes).map((type) => ({
    name: showType(type),
    sides: projectSidesOf(type).map((side) => refer({ side, text: `${side}` })),
  }));
  // Documenting a trait can bring in another, which this iteration then reaches.
  return { traits: Array.from(indexes.keys(), document), types };
}
