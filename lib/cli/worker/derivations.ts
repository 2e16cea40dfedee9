// What `--types` needs to know of the classes that derive `Eq` or `Hash`.
import { derive, type ImplementedContract, type Review } from 'binary-traits';
import type { Derivations, DerivedTrait } from '../outcome';
import { isBuiltIn } from './built-ins';
import { ancestorsOf, showType } from './classes';
import { toPlace } from './findings';

function implementationOf(
  { implemented }: Review,
  name: DerivedTrait['trait'],
): ImplementedContract | undefined {
  return implemented.find(({ trait }) => isBuiltIn(trait) && trait.name === name);
}

function derivedTraitsOf(review: Review): DerivedTrait[] {
  const limit = implementationOf(review, 'Eq')?.derivedWith?.only;
  return (['Eq', 'Hash'] as const).flatMap((name) => {
    const { trait, derivedWith } = implementationOf(review, name) ?? {};
    if (!trait || !derivedWith) return [];
    const fields = derive.fieldsOf(trait, review.type);
    const keys = (isSettled: boolean): string[] =>
      fields.filter(({ skip, by }) => (skip || !!by) === isSettled).map(({ key }) => String(key));
    const only = derivedWith.only ?? limit;
    return { trait: name, only, broughtIn: keys(false), settled: keys(true) };
  });
}

function lacksHash(review: Review): boolean {
  return !implementationOf(review, 'Hash') && !implementationOf(review, 'Eq')!.derivedWith;
}

export function derivationsIn(reviews: readonly Review[]): Derivations {
  const comparable = reviews.filter((review) => implementationOf(review, 'Eq'));
  return {
    classes: comparable.flatMap((review) => {
      const traits = derivedTraitsOf(review);
      const location = traits[0] && toPlace(review.location);
      return location ? { name: review.name, location, traits } : [];
    }),
    withEq: [...new Set(comparable.flatMap(({ type }) => [type, ...ancestorsOf(type)]))].map(
      showType,
    ),
    withoutHash: comparable.filter(lacksHash).map(({ name }) => name),
  };
}
