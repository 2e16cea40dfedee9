import { withoutGeneratedNames } from './generated-names.cjs';

/** Compares the source of a dispatcher, whatever it calls its variables and whether or not it runs. */
export function expectCode(actual: string, expected: string): void {
  const code = actual.slice(actual.indexOf("'use strict'"));
  expect(withoutGeneratedNames(code)).toBe(withoutGeneratedNames(expected));
}
