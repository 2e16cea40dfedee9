import { TraitError } from './trait-error';

export type Limit = readonly [most: number, what: string, help: string];

const FLATTEN = 'flatten the nesting: AllOf, AnyOf and with take any number of parts';
const SIMPLIFY = 'give shared parts a trait of their own';

export const NESTING: Limit = [
  100,
  'levels of nested patterns, composites or super-traits',
  FLATTEN,
];
export const PATTERN_SIZE: Limit = [10_000, 'parts in one pattern', SIMPLIFY];
export const POSITIONS: Limit = [32, 'arguments dispatched on', 'use Rest for a long tail'];
export const LINEAGE: Limit = [
  10_000,
  'prototypes in one chain',
  'look for a proxy that invents them',
];
export const QUERY_DEPTH: Limit = [
  256,
  'nested steps through traits, rules and contents',
  'assign the trait directly',
];
export const COMPARISON: Limit = [1_000_000, 'steps to compare two signatures', SIMPLIFY];
export const LAW_COMBINATIONS: Limit = [
  1_000_000,
  'combinations of examples for one law',
  'offer fewer examples',
];
export const AMBIGUITY_SEARCH: Limit = [
  1_000_000,
  'steps to search one function for ties',
  'split the function',
];

export function enforce([limit, what, help]: Limit, count: number, argument?: string): void {
  if (count <= limit) return;
  const problem = `more than ${limit} ${what}${argument ? ` (${argument})` : ''}`;
  throw new TraitError('limit', problem, { limit, help });
}
