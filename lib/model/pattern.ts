// The nodes that patterns are made of.
import { enforce, NESTING, PATTERN_SIZE, POSITIONS } from '../runtime/limits';
import { shared } from '../runtime/shared';
import { braces, showKey, showPrimitive } from '../support/print';
import type { Key } from '../support/reflection';
import { commas, oneLine } from '../support/text';
import type { Callable } from './declarations';
import { badPositions } from './messages';
import { Opaque } from './opaque';
import type { Side } from './trait';
import { rootOfValue, type Type } from './type';

export type Pattern =
  Type | Side | Compound | PositionalGuard | MethodOf | SelfMarker | Literal | TestGuard;

/** The resolver's code for a rare kind of pattern. The pattern brings it, so others' bundles lack it. */
type Matcher<Node> = { match(pattern: Node, argument: object): boolean }['match'];

/** A pattern made of others. `Of` has two parts: the container's type and the contents' pattern. */
export class Compound extends Opaque {
  readonly depth: number = 1;
  readonly size: number = 1;

  constructor(
    readonly kind: 'AllOf' | 'AnyOf' | 'Not' | 'ClassOf' | 'Of' | 'Rest' | 'record' | 'Where',
    readonly parts: readonly Pattern[],
    readonly matcher?: Matcher<Compound>,
  ) {
    super();
    for (const part of parts) {
      this.size += (part as Compound).size ?? 1;
      this.depth = Math.max(this.depth, 1 + ((part as Compound).depth ?? 0));
    }
    enforce(NESTING, this.depth);
    enforce(PATTERN_SIZE, this.size);
  }

  /** The same pattern, of other parts. */
  withParts(parts: readonly Pattern[]): Compound {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this, { parts });
  }

  toString(): string {
    if (this === ANY || this === END) return this === ANY ? 'Any' : 'End';
    return `${this.kind}(${commas(this.parts)})`;
  }
}

/** A side, asked of the arguments at some positions. */
export class PositionalGuard extends Opaque {
  readonly kind = 'on';

  constructor(
    readonly side: Side,
    readonly positions: readonly number[],
  ) {
    super();
    const { name, arity } = side.definition;
    if (positions.length !== arity || !positions.every((n) => Number.isInteger(n) && n >= 0)) {
      throw badPositions(side, name, arity);
    }
    enforce(POSITIONS, Math.max(...positions) + 1);
  }

  toString(): string {
    return `${this.side}.on(${commas(this.positions)})`;
  }
}

export class MethodOf extends Opaque {
  readonly kind = 'HasMethod';

  constructor(
    readonly callable: Callable,
    readonly matcher: Matcher<MethodOf>,
  ) {
    super();
  }

  toString(): string {
    return `HasMethod(${this.callable.name})`;
  }
}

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

class SelfMarker extends Opaque {
  readonly kind = 'Self';

  toString(): string {
    return '🔹';
  }
}

export const ANY: Compound = shared('Any', () => new Compound('AllOf', []));
export const END: Compound = shared(
  'End',
  () => new Compound('Rest', [new Compound('Not', [ANY])]),
);
export const SELF = shared('Self', () => new SelfMarker());
