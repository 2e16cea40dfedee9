import { badPositions } from '../resolve/messages';
import { enforce, NESTING, PATTERN_SIZE, POSITIONS } from '../runtime/limits';
import type { Argument } from '../resolve/argument';
import { shared } from '../runtime/shared';
import { commas } from '../support/text';
import type { Callable } from './declarations';
import { Opaque } from './opaque';
import type { Side } from './trait';
import { descendsFrom, FUNCTION, PLAIN_OBJECT, type Type } from './type';
import type { Literal, TestGuard } from './values';

export type Pattern =
  Type | Side | Compound | PositionalGuard | MethodOf | SelfMarker | Literal | TestGuard;

/** The resolver's code for a rare kind of pattern. The pattern brings it, so others' bundles lack it. */
type Matcher<Node> = (pattern: Node, argument: Argument) => boolean;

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
    const { arity } = side.definition;
    if (positions.length !== arity || !positions.every((n) => Number.isInteger(n) && n >= 0)) {
      throw badPositions(side);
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

export function isFormula(
  pattern: Pattern,
): pattern is Compound & { kind: 'AllOf' | 'AnyOf' | 'Not' } {
  return pattern.kind === 'AllOf' || pattern.kind === 'AnyOf' || pattern.kind === 'Not';
}

/** What a formula of `AllOf`, `AnyOf` and `Not` is a formula of. */
export function atomsOf(pattern: Pattern): Pattern[] {
  return isFormula(pattern) ? pattern.parts.flatMap(atomsOf) : [pattern];
}

/** The pattern and all that it is made of, at any depth. */
export function nodesOf(pattern: Pattern): Pattern[] {
  return 'parts' in pattern ? [pattern, ...pattern.parts.flatMap(nodesOf)] : [pattern];
}

/** The type that a class pattern or an `Of` is about. */
export function anchorOf(pattern: Pattern): Type | undefined {
  if (pattern.kind === 'Of') return pattern.parts[0] as Type;
  return pattern.kind === 'type' ? pattern : undefined;
}

/** As `anchorOf`, but a variant counts as the type of its values. */
export function classOfAnchor(pattern: Pattern): Type | undefined {
  const anchor = anchorOf(pattern);
  return anchor?.variant ? PLAIN_OBJECT : anchor;
}

/** The narrowest class that a pattern demands outright. */
export function classIn(pattern: Pattern): Type | undefined {
  if (pattern.kind === 'ClassOf') return FUNCTION;
  if (pattern.kind === 'literal') return pattern.type;
  if (pattern.kind !== 'AllOf' && pattern.kind !== 'Where') return classOfAnchor(pattern);
  const classes = pattern.parts.flatMap((part) => classIn(part) ?? []);
  return classes.find((type) => classes.every((other) => descendsFrom(type, other)));
}

/** Whether the pattern is a condition over argument positions. */
export function isGuard(pattern: Pattern): boolean {
  const atoms = atomsOf(pattern);
  return atoms.length > 0 && atoms.every((atom) => 'positions' in atom);
}
