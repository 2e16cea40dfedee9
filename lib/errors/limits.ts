import { help } from './help';
import { TraitError } from './trait-error';

type Advice =
  'flatten' | 'simplify' | 'long tail' | 'proxy' | 'assign' | 'fewer examples' | 'split';

type Limit = readonly [most: number, what: string, advice: Advice];

export const NESTING: Limit = [
  100,
  'levels of nested patterns, composites or super-traits',
  'flatten',
];
export const PATTERN_SIZE: Limit = [10_000, 'parts in one pattern', 'simplify'];
export const POSITIONS: Limit = [32, 'arguments dispatched on', 'long tail'];
export const LINEAGE: Limit = [10_000, 'prototypes in one chain', 'proxy'];
export const QUERY_DEPTH: Limit = [
  256,
  'nested steps through traits, rules and contents',
  'assign',
];
export const COMPARISON: Limit = [1_000_000, 'steps to compare two signatures', 'simplify'];
export const LAW_COMBINATIONS: Limit = [
  1_000_000,
  'combinations of examples for one law',
  'fewer examples',
];
export const AMBIGUITY_SEARCH: Limit = [
  1_000_000,
  'steps to search one function for ties',
  'split',
];

export function enforce([limit, what, advice]: Limit, count: number, about?: string): void {
  if (count <= limit) return;
  const problem = `more than ${limit} ${what}${about ? ` (${about})` : ''}`;
  throw new TraitError('limit', problem, { limit, help: help(advice) });
}
