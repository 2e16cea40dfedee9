// What `--types` needs to know of the project as it ran.
import { describeTrait, isTrait, registries, traitsOf } from 'binary-traits';
import type { Ambiguity, AnyClass, Miss, Review, TraitClass, TypeLike } from 'binary-traits';
import { distinct } from '../format';
import type { ByNameMethod, Facts, Origin, TypeFacts } from '../outcome';
import type { Job } from '../protocol';
import { authors } from './authors';
import { isBuiltIn, isLibraryType } from './built-ins';
import { ancestorsOf, isVariant } from './classes';
import { derivationsIn } from './derivations';
import { marks } from './marks';

/** The classes that the source has, exported or not, less those that are only there to be extended. */
export function markedClasses({ marks: all }: Job): AnyClass[] {
  const classes = [...marks.values].flatMap(([mark, values]) =>
    all[mark].isConcreteClass ? (values as AnyClass[]) : [],
  );
  const parents = new Set(classes.flatMap(ancestorsOf));
  const isLink = (type: AnyClass): boolean =>
    parents.has(type) && (!type.name || marks.values.get(marks.originOf(type).mark!)!.length > 1);
  return classes.filter((type) => typeof type === 'function' && !isTrait(type) && !isLink(type));
}

function stubOf({ contract, stub }: Miss, { type }: Review): TypeFacts['stubs'][number] {
  if (!stub || describeTrait(contract.trait).arity > 1 || !contract.side.positive) return null;
  const ownForm = contract.isInstanceMember ? 'member' : contract.isOnClass ? 'static' : 'method';
  const isOwn = contract.isInstanceMember || marks.originOf(type).mark !== undefined;
  const form = isOwn ? ownForm : isVariant(type) ? 'variant' : 'outside';
  return { trait: marks.originOf(contract.trait), form };
}

function byNameMethodsOf({ implemented }: Review): ByNameMethod[] {
  return implemented
    .filter(
      ({ isByName, trait, implementedBy }) =>
        isByName && !(isBuiltIn(trait) && isLibraryType(implementedBy)),
    )
    .map(({ implementedBy, trait, name, isOnClass = false }) => ({
      owner: marks.originOf(implementedBy),
      trait: marks.originOf(trait),
      name,
      isStatic: isOnClass,
      isOfRelation: describeTrait(trait).arity > 1,
    }));
}

function impliedBy(trait: TraitClass): Facts['implied'] {
  const traits = new Set([trait]);
  for (const one of traits) {
    const { parts, supers } = describeTrait(one);
    for (const { side } of [...parts, ...supers]) if (side.positive) traits.add(side.trait);
  }
  return [...traits].slice(1).flatMap((other) =>
    describeTrait(other)
      .contracts.filter(({ isOnClass, side }) => !isOnClass && side.positive)
      .map(({ name }) => ({ by: marks.originOf(trait), trait: marks.originOf(other), name })),
  );
}

/** `reported` are those of the reviews that the report shows. */
export function factsOf(
  reviews: readonly Review[],
  reported: readonly Review[],
  bases: readonly TypeLike[],
  loaded: readonly string[],
  ties: readonly Ambiguity[],
): Facts {
  const declared = registries().flatMap(({ traits }) => traits);
  const origin = (type: TypeLike): Origin => marks.originOf(type);
  const contracts = reported.flatMap(({ implemented, misses }) => [
    ...implemented,
    ...misses.map(({ contract }) => contract),
  ]);
  return {
    types: reported.map((review) => ({
      origin: origin(review.type),
      traits: traitsOf(review.type).flatMap(({ trait, positive }) =>
        positive && !isBuiltIn(trait) ? origin(trait) : [],
      ),
      stubs: review.misses.map((miss) => stubOf(miss, review)),
    })),
    traits: declared.map(origin),
    implied: declared.flatMap(impliedBy),
    bearers: [...reported.map(({ type }) => type), ...bases]
      .filter((type) => !isLibraryType(type))
      .map(origin),
    byName: distinct(reported.flatMap(byNameMethodsOf)),
    contracts: [...new Set(contracts.map(({ name }) => name))],
    derivations: derivationsIn(reviews),
    reached: [...marks.values.keys()],
    loaded,
    extenders: [...authors.extensions().keys()],
    tied: distinct(ties.flatMap(({ fn }) => marks.markOf(fn) ?? [])),
  };
}
