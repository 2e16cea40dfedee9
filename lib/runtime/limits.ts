import { developmentOnly } from './development';
import { TraitError } from './trait-error';

const SIMPLIFY = 'give shared parts a trait of their own';

export const PAST_LIMIT = {
  'levels of nested patterns, composites or super-traits':
    'flatten the nesting: AllOf, AnyOf and with take any number of parts',
  'parts in one pattern': SIMPLIFY,
  'arguments dispatched on': 'use Rest for a long tail',
  'prototypes in one chain': 'look for a proxy that invents them',
  'nested steps through traits, rules and contents': 'assign the trait directly',
  'steps to compare two signatures': SIMPLIFY,
  'combinations of examples for one law': 'offer fewer examples',
  'steps to search one function for ties': 'split the function',
};

const HELP = { limit: (what: keyof typeof PAST_LIMIT) => PAST_LIMIT[what] };
const say = developmentOnly(HELP);

type Limit = readonly [most: number, what: keyof typeof PAST_LIMIT];

export const NESTING: Limit = [100, 'levels of nested patterns, composites or super-traits'];
export const PATTERN_SIZE: Limit = [10_000, 'parts in one pattern'];
export const POSITIONS: Limit = [32, 'arguments dispatched on'];
export const LINEAGE: Limit = [10_000, 'prototypes in one chain'];
export const QUERY_DEPTH: Limit = [256, 'nested steps through traits, rules and contents'];
export const COMPARISON: Limit = [1_000_000, 'steps to compare two signatures'];
export const LAW_COMBINATIONS: Limit = [1_000_000, 'combinations of examples for one law'];
export const AMBIGUITY_SEARCH: Limit = [1_000_000, 'steps to search one function for ties'];

export function enforce([limit, what]: Limit, count: number, about?: string): void {
  if (count <= limit) return;
  const problem = `more than ${limit} ${what}${about ? ` (${about})` : ''}`;
  throw new TraitError('limit', problem, { limit, help: say('limit', what) });
}
