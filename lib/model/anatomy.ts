// What can be told of a pattern by its parts.
import { DEMANDS_VALUE, hasQuality, RUNS_TEST } from './kinds';
import { type Compound, type RecordPattern, type Pattern } from './pattern';
import { descendsFrom, FUNCTION, PLAIN_OBJECT, type Type } from './type';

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

export function recordOf(pattern: Pattern): RecordPattern | undefined {
  if (pattern.kind === 'type') return pattern.variant;
  return pattern.kind === 'record' ? (pattern as RecordPattern) : undefined;
}

export function hasTests(pattern: Pattern): boolean {
  return hasQuality(pattern, RUNS_TEST) || ('parts' in pattern && pattern.parts.some(hasTests));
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
    (part) => hasQuality(part, DEMANDS_VALUE) || !!recordOf(part)?.parts.some(demandsValue),
  );
}
