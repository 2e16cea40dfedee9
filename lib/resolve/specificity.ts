import {
  atomsOf,
  classIn,
  demands,
  demandsValue,
  hasTests,
  looksAtValues,
  recordOf,
} from '../model/anatomy';
import type { Method, Signature } from '../model/declarations';
import { ANY, Compound, type Pattern } from '../model/pattern';
import { forCount, positionsOfGuard } from '../model/signature';
import { positionsUpTo } from '../model/trait';
import { OBJECT, PLAIN_OBJECT } from '../model/type';
import { POSITIONS } from '../runtime/limits';
import { ofType } from './argument';
import { implies, isSatisfiable, type Claim } from './entailment';
import { matches } from './matches';

export function claimsOf({ params, guards = [] }: Signature): Claim[] {
  return [
    ...params.map((param, position): Claim => [param, [`${position}`], true]),
    ...guards.map((guard): Claim => [guard, [], true]),
  ];
}

function paramAt({ params }: Signature, position: number): Pattern {
  return params[position] ?? ANY;
}

/** Whether the signature implies a pattern at a position or, with none given, a guard. */
function entails(signature: Signature, pattern: Pattern, position?: number): boolean {
  if (position !== undefined && !signature.guards?.length) {
    return implies(paramAt(signature, position), pattern);
  }
  const slots = position === undefined ? [] : [`${position}`];
  return !isSatisfiable([...claimsOf(signature), [pattern, slots, false]]);
}

/**
 * For two patterns of which neither implies the other. A value outranks classes and traits, a record
 * outranks `PlainObject`, and a class outranks a formula of traits that it satisfies.
 */
function outranks(pattern: Pattern, formula: Pattern): boolean {
  if (demandsValue(pattern) && !looksAtValues(formula)) return true;
  if (formula === PLAIN_OBJECT && demands(pattern, (part) => !!recordOf(part))) return true;
  return classSatisfies(pattern, formula);
}

function classSatisfies(pattern: Pattern, formula: Pattern): boolean {
  if (pattern.kind === formula.kind && (pattern.kind === 'ClassOf' || pattern.kind === 'Of')) {
    return pattern.parts.every((part, index) => {
      const other = (formula as Compound).parts[index];
      return implies(part, other) || (!implies(other, part) && classSatisfies(part, other));
    });
  }
  const type = classIn(pattern);
  return (
    !!type &&
    atomsOf(formula).every(({ kind }) => kind === 'side' || kind === 'HasMethod') &&
    // A sealed type has no subtype, so wherever both patterns match, it satisfies the formula.
    (!!type.sealedName || matches(formula, [ofType(type)]))
  );
}

function classesSatisfy({ params }: Signature, guard: Pattern): boolean {
  const classes = params.map(classIn);
  const used = positionsOfGuard(guard).map((position) => classes[position]);
  return (
    !hasTests(guard) &&
    used.every((type) => type) &&
    (used.every((type) => type!.sealedName) ||
      matches(
        guard,
        classes.map((type) => ofType(type ?? OBJECT)),
      ))
  );
}

function isAsSpecific(a: Signature, b: Signature): boolean {
  const isNarrowedByB = (position: number): boolean => entails(b, paramAt(a, position), position);
  // A test of several arguments demands a value of each.
  const tested = b.guards?.some(hasTests)
    ? []
    : (a.guards ?? []).filter(demandsValue).flatMap(positionsOfGuard);
  return (
    b.params.every(
      (param, position) =>
        entails(a, param, position) ||
        (!isNarrowedByB(position) && outranks(paramAt(a, position), param)) ||
        (tested.includes(position) && !looksAtValues(param)),
    ) &&
    (b.guards ?? []).every(
      (guard) =>
        entails(a, guard) ||
        (!positionsOfGuard(guard).every(isNarrowedByB) && classesSatisfy(a, guard)),
    )
  );
}

function fixedLength({ params }: Signature): number {
  return params.findLastIndex((param) => param !== ANY) + 1;
}

/** The one specificity rule: whether `a` wins over `b` in a call of `count` arguments. */
export function beats(a: Signature, b: Signature, count: number): boolean {
  const expanded = Math.min(count, Math.max(a.params.length, b.params.length) + 1);
  const [expandedA, expandedB] = [forCount(a, expanded), forCount(b, expanded)];
  if (!isAsSpecific(expandedA, expandedB)) return false;
  if (!isAsSpecific(expandedB, expandedA)) return true;
  if (!a.rest && !b.rest) return false;
  // They are alike on the arguments given: naming one wins, and then the narrower `Rest`.
  const [restA, restB] = [a.rest ?? ANY, b.rest ?? ANY];
  const lead = fixedLength(a) - fixedLength(b);
  return lead ? lead > 0 : implies(restA, restB) && !implies(restB, restA);
}

export function isEquivalent(a: Signature, b: Signature): boolean {
  const entailsAll = (from: Signature, to: Signature): boolean =>
    to.params.every((param, position) => entails(from, param, position)) &&
    (to.guards ?? []).every((guard) => entails(from, guard)) &&
    implies(from.rest ?? ANY, to.rest ?? ANY);
  const restsAlign = (!a.rest && !b.rest) || a.params.length === b.params.length;
  return restsAlign && entailsAll(a, b) && entailsAll(b, a);
}

/** Whether `a` beats `b` or, where neither beats the other, is preferred to it. */
export function wins(a: Signature, b: Signature, count: number): boolean {
  if (beats(a, b, count)) return true;
  const [ours, theirs] = [a, b].map((one) => (one as Partial<Method>).written ?? one);
  const isPreferred = (a as Partial<Method>).owner?.preferences.some(
    ({ winner, loser }) => isEquivalent(winner, ours) && isEquivalent(loser, theirs),
  );
  return !!isPreferred && !beats(b, a, count);
}

export function unbeaten<T extends Signature>(applicable: readonly T[], count: number): T[] {
  return applicable.filter((a) => !applicable.some((b) => b !== a && wins(b, a, count)));
}

/** The method that beats every other, alone; or else those that tie. */
export function mostSpecific<T extends Signature>(applicable: readonly T[], count: number): T[] {
  const best = unbeaten(applicable, count);
  if (best.length > 1) return best;
  // A class can beat what beats a third method, and yet not beat that method.
  return applicable.filter(
    (other) => !best[0] || other === best[0] || !wins(best[0], other, count),
  );
}

/** The pattern that matches what all of `patterns` do, without the parts that others imply. */
function meet(patterns: readonly Pattern[]): Pattern {
  let needed: Pattern[] = [];
  for (const pattern of patterns) {
    if (needed.some((other) => implies(other, pattern))) continue;
    needed = [...needed.filter((other) => !implies(pattern, other)), pattern];
  }
  return needed.length > 1 ? new Compound('AllOf', needed) : needed[0];
}

/** The signature of the calls of `count` arguments that all of `signatures` apply to. */
export function overlapOf(signatures: readonly Signature[], count: number): Signature {
  const expanded = signatures.map((signature) => forCount(signature, count));
  const width = Math.max(...expanded.map(({ params }) => params.length));
  return {
    params: positionsUpTo(width).map((position) =>
      meet(expanded.map((one) => paramAt(one, position))),
    ),
    guards: [...new Set(expanded.flatMap(({ guards = [] }) => guards))],
  };
}

/** A signature that would settle a tie, verified to beat every method in it. */
export function settlingSignature(
  tied: readonly Signature[],
  count: number,
): Signature | undefined {
  const width = Math.max(...tied.map(({ params }) => params.length));
  const rest = meet(tied.map((one) => one.rest ?? ANY));
  const forAnyCount = { ...overlapOf(tied, width), rest: rest === ANY ? undefined : rest };
  // `Ball` beats a trait that it has, so `AllOf(Ball, Solid)` says more than is needed.
  const byClass = forAnyCount.params.map((param) => {
    const type = param.kind === 'AllOf' && classIn(param);
    return type && matches(param, [ofType(type)]) ? type : param;
  });
  return [
    { ...forAnyCount, params: byClass },
    forAnyCount,
    ...(count <= POSITIONS[0] ? [overlapOf(tied, count)] : []),
  ].find(
    (signature) =>
      isSatisfiable(claimsOf(signature)) && tied.every((one) => beats(signature, one, count)),
  );
}
