import { toCallable, toNode, toPattern, toSide, toType } from '../input/readers';
import type { Callable } from '../../model/declarations';
import { invalid } from '../../errors/trait-error';
import {
  PositionalGuard,
  atomsOf,
  Compound,
  MethodOf,
  SELF,
  type Pattern,
} from '../../model/pattern';
import type { Side } from '../../model/trait';

export function positive(trait: unknown): Side {
  return toSide(trait, 'Can(…)');
}

export function negative(trait: unknown): Side {
  return toSide(trait, 'Cannot(…)').opposite;
}

/** Whether the pattern is a condition over argument positions. */
export function isGuard(pattern: Pattern): boolean {
  const atoms = atomsOf(pattern);
  return atoms.length > 0 && atoms.every((atom) => atom.kind === 'on');
}

function formula(kind: 'AllOf' | 'AnyOf' | 'Not', given: unknown[]): Compound {
  const place = `${kind}(…)`;
  const parts = given.map((part) => toNode(part, place));
  if (!parts.every(isGuard)) parts.forEach((part) => toPattern(part, place));
  if (parts.length === 0) throw invalid(`${place} got no pattern`, `write ${kind}(A, B), or Any`);
  return new Compound(kind, parts);
}

export function not(given: unknown): Pattern {
  const pattern = toNode(given, 'Not(…)');
  if (pattern.kind === 'side') return pattern.opposite;
  if (pattern.kind === 'on') return new PositionalGuard(pattern.side.opposite, pattern.positions);
  return pattern.kind === 'Not' ? pattern.parts[0] : formula('Not', [pattern]);
}

export function allOf(...patterns: unknown[]): Pattern {
  return formula('AllOf', patterns);
}

export function anyOf(...patterns: unknown[]): Pattern {
  return formula('AnyOf', patterns);
}

export function classOf(pattern: unknown): Pattern {
  return new Compound('ClassOf', [pattern === SELF ? SELF : toPattern(pattern, 'ClassOf(…)')]);
}

export function of(container: unknown, contents: unknown): Pattern {
  return new Compound('Of', [toType(container, 'Of(…)'), toPattern(contents, 'Of(…)')]);
}

export function rest(pattern: unknown): Pattern {
  return new Compound('Rest', [toPattern(pattern, 'Rest(…)')]);
}

/** The `HasMethod` pattern of each function that has one. */
export const methodPatterns = new WeakMap<Callable, MethodOf>();

export function methodOf(fn: unknown): Pattern {
  const callable = toCallable(fn, 'HasMethod(…)');
  if (!methodPatterns.has(callable)) methodPatterns.set(callable, new MethodOf(callable));
  return methodPatterns.get(callable)!;
}
