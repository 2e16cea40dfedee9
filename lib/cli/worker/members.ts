// What `--types` needs to know of the methods that meet contracts.
import { registries, signaturesOf, type ImplementedContract, type Review } from 'binary-traits';
import type { Members } from '../outcome';
import { groupBy } from '../format';
import { isLibraryType } from './built-ins';
import { showType } from './classes';

/** Whether a class meets one contract with no `@implement`. `signaturesOf` lists those with one. */
function isMetByName(methods: readonly ImplementedContract[]): boolean {
  const explicit = groupBy(signaturesOf(methods[0].fn), (line) => /\((.*?)\)\s/.exec(line)?.[1]);
  const owners = groupBy(new Set(methods.map(({ implementedBy }) => implementedBy)), showType);
  return [...owners].some(([name, { length }]) => length > (explicit.get(name)?.length ?? 0));
}

export function membersIn(reviews: readonly Review[]): Members {
  const implemented = reviews.flatMap((review) => review.implemented);
  const missed = reviews.flatMap(({ misses }) => misses.map(({ contract }) => contract));
  const methods = implemented.filter(
    ({ source, implementedBy, isInstanceMember }) =>
      source === 'member' && !isInstanceMember && !isLibraryType(implementedBy),
  );
  return {
    contracts: [...new Set([...implemented, ...missed].map(({ name }) => name))],
    traits: registries().flatMap(({ traits }) => traits.map(showType)),
    someByName: [...groupBy(methods, ({ fn }) => fn).values()].some(isMetByName),
  };
}
