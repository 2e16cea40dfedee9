// What is true of each kind of pattern. A new kind does not compile until it has its row.
import type { Pattern } from './pattern';

/** It costs no more to match than a comparison. */
export const IS_CHEAP = 1;
/** It is a class or a side, named outright. */
export const IS_NAME = 2;
/** Only the types that it speaks of can match it. */
export const IS_NARROW = 4;
/** It asks something of the value, whatever its type. */
export const DEMANDS_VALUE = 8;
export const RUNS_TEST = 16;
/** Matching it can take in a value's contents, to any depth. */
export const DESCENDS = 32;
/** A value that matches it matches all of its parts, or one of them. */
export const JOINS_PARTS = 64;

const QUALITIES: Record<Pattern['kind'], number> = {
  type: IS_CHEAP | IS_NAME | IS_NARROW,
  side: IS_NAME | DESCENDS,
  literal: IS_CHEAP | IS_NARROW | DEMANDS_VALUE,
  record: IS_NARROW,
  Where: IS_NARROW | DEMANDS_VALUE | RUNS_TEST | JOINS_PARTS,
  tested: DEMANDS_VALUE | RUNS_TEST,
  AllOf: JOINS_PARTS,
  AnyOf: JOINS_PARTS,
  Of: IS_NARROW | DESCENDS,
  HasMethod: DESCENDS,
  Not: 0,
  ClassOf: 0,
  Rest: 0,
  on: 0,
  Self: 0,
};

export function hasQuality({ kind }: Pattern, quality: number): boolean {
  return (QUALITIES[kind] & quality) !== 0;
}
