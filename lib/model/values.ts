// The patterns that look at a value, and not only at its type.
import { braces, showKey, showPrimitive } from '../support/print';
import { commas, oneLine } from '../support/text';
import type { Key } from './members';
import { Opaque } from './opaque';
import { Compound, nodesOf, type Pattern } from './pattern';
import { rootOfValue, type Type } from './type';

export class Literal extends Opaque {
  readonly kind = 'literal';
  readonly type: Type;

  constructor(readonly value: unknown) {
    super();
    this.type = rootOfValue(value);
  }

  /** `NaN` matches itself, and `0` matches `-0`, as in a `Map`. */
  has(value: unknown): boolean {
    return value === this.value || Object.is(value, this.value);
  }

  /** With `has`, this lets it stand where a map of many literals can. */
  keys(): Iterable<unknown> {
    return [this.value];
  }

  toString(): string {
    return oneLine(showPrimitive(this.value));
  }
}

/** Its parts are the patterns of its keys. */
export class RecordPattern extends Compound {
  constructor(
    readonly keys: readonly Key[],
    parts: readonly Pattern[],
  ) {
    super('record', parts);
  }

  override toString(): string {
    return braces(this.keys.map((key, index) => `${showKey(key)}: ${this.parts[index]}`));
  }
}

/**
 * A user's predicate or schema, or the test of an `Of`. There is one for each, so that two `Where`s of
 * it are the same.
 */
export interface Test {
  readonly name: string;
  id?: number;
  readonly run: (...values: unknown[]) => boolean;
  /** Set for an `Of`: gives `run` as code of its own, for a dispatcher that has become hot. */
  readonly compileLoop?: () => Test['run'];
}

/** Its one part is the pattern that a value must match first. */
export interface WherePattern extends Compound {
  readonly test: Test;
}

/** A test, run on the arguments at some positions. */
export class TestGuard extends Opaque {
  readonly kind = 'tested';

  constructor(
    readonly test: Test,
    readonly positions: readonly number[],
  ) {
    super();
  }

  toString(): string {
    return `Where(${this.test.name}).on(${commas(this.positions)})`;
  }
}

export function recordOf(pattern: Pattern): RecordPattern | undefined {
  if (pattern.kind === 'type') return pattern.variant;
  return pattern.kind === 'record' ? (pattern as RecordPattern) : undefined;
}

export function hasTests(pattern: Pattern): boolean {
  return nodesOf(pattern).some(({ kind }) => kind === 'Where' || kind === 'tested');
}

/** Whether a pattern is made of more than classes and traits. */
export function looksAtValues(pattern: Pattern): boolean {
  return (
    hasTests(pattern) || nodesOf(pattern).some((node) => node.kind === 'literal' || recordOf(node))
  );
}

/** Whether every way to match a pattern goes through a part that passes `test`. */
export function demands(pattern: Pattern, test: (part: Pattern) => boolean): boolean {
  const byPart = (part: Pattern): boolean => demands(part, test);
  if (pattern.kind === 'AllOf') return pattern.parts.some(byPart);
  return pattern.kind === 'AnyOf' ? pattern.parts.every(byPart) : test(pattern);
}

export function demandsValue(pattern: Pattern): boolean {
  return demands(
    pattern,
    (part) => /literal|Where|tested/.test(part.kind) || !!recordOf(part)?.parts.some(demandsValue),
  );
}
