import { anchorOf, classOfAnchor } from '../model/anatomy';
import type { Assignment, Contract, DeclarationOf } from '../model/declarations';
import { consult, consultUnknown } from '../model/grounds';
import { isPureComposite, requirementsOf, type Side, type Trait } from '../model/trait';
import { tokenOf, type Type } from '../model/type';
import { listing } from '../registry/listing';
import { declaredOn } from '../registry/store';
import { steadyRefusals } from '../runtime/hints';
import { shared } from '../runtime/shared';
import { lineages, type Argument } from './argument';
import { CycleSolver } from './cycle-solver';
import { ownImplementation } from './implementations';
import { appliesTo, isDeclaredFor, matches } from './matches';
import { asyncRule, circularRule, disagreeingVariants, failedRule } from './messages';
import { unbeaten } from './specificity';
import { identify, onVariants } from './values';

/** The rules that are being asked, and the errors of those that asked about themselves. */
const rules = shared('rules', () => ({
  running: [] as [Trait, Type[]][],
  circular: new WeakSet(),
}));

/** The declarations of one kind on the arguments' types and ancestors, nearest first. */
export function declaredAlong<Kind extends 'assignment' | 'implementation' | 'members'>(
  args: readonly Argument[],
  kind: Kind,
): DeclarationOf<Kind>[] {
  const found: DeclarationOf<Kind>[] = [];
  for (const type of lineages(args)) found.push(...declaredOn(type, kind));
  return found;
}

/** The assignment that decides the arguments' side, if there is one. */
export function nearestAssignment(trait: Trait, args: readonly Argument[]): Assignment | undefined {
  const matching: Assignment[] = [];
  const candidates = [...onVariants(trait.onVariants, args), ...declaredAlong(args, 'assignment')];
  for (const assignment of new Set(candidates)) {
    if (assignment.side.definition !== trait) continue;
    const [nearest] = matching;
    const isFurther =
      nearest && classOfAnchor(nearest.params[0]) !== classOfAnchor(assignment.params[0]);
    if (trait.arity === 1 && isFurther) break;
    if (isDeclaredFor(assignment, args)) matching.push(assignment);
  }
  // Opposite `Of` assignments can both match, as they do an empty container: the negative wins.
  const best = unbeaten(matching, trait.arity);
  const [no, yes] = [false, true].map((wanted) =>
    best.find(({ side }) => side.positive === wanted),
  );
  if (
    no &&
    yes &&
    [no, yes].every(({ params }) => params.some((param) => anchorOf(param)!.variant))
  ) {
    throw disagreeingVariants(yes, no);
  }
  return no ?? yes;
}

function askRule(trait: Trait, args: readonly Argument[]): boolean {
  const types = args.map(({ type }) => classOfAnchor(type)!);
  const isSameQuestion = ([other, otherTypes]: [Trait, Type[]]): boolean =>
    other === trait && otherTypes.every((type, position) => type === types[position]);
  if (rules.running.some(isSameQuestion)) {
    const error = circularRule(trait, types);
    rules.circular.add(error);
    throw error;
  }
  consultUnknown();
  rules.running.push([trait, types]);
  let answer: unknown;
  try {
    answer = trait.rule!(...types.map(tokenOf));
  } catch (cause) {
    if (rules.circular.has(cause as object) || (cause as { code?: unknown })?.code === 'limit') {
      throw cause;
    }
    throw failedRule(trait, types, cause);
  } finally {
    rules.running.pop();
  }
  if (typeof (answer as Promise<unknown>)?.then !== 'function') return !!answer;
  throw asyncRule(trait, types);
}

/** The required contracts that keep the arguments from having a structural trait. */
export function structuralGaps(trait: Trait, args: readonly Argument[]): Contract[] {
  return (trait.structural ? declaredOn(trait.type, 'contract') : []).filter(
    (contract) => contract.positive && !contract.fallback && !ownImplementation(contract, args),
  );
}

/** What a trait's `otherwise` has for the argument's type. */
export function lastResortOf(trait: Trait, [{ type }]: readonly Argument[]): object | undefined {
  const prototype = !type.sealedName && type.proto;
  if (!prototype || !trait.otherwise) return undefined;
  const found = trait.otherwise(prototype) as object | undefined;
  if (found || !steadyRefusals.has(trait.otherwise)) consultUnknown();
  return found;
}

/** What the declarations about the arguments say, if they say anything. */
function declaredAnswer(trait: Trait, args: readonly Argument[]): boolean | undefined {
  if (isPureComposite(trait)) return true;
  const assignment = nearestAssignment(trait, args);
  if (assignment) return assignment.side.positive;
  if (trait.blankets.some((blanket) => appliesTo(blanket, args))) return true;
  if (structuralGaps(trait, args).length > 0) return undefined;
  return (trait.rule ? askRule(trait, args) : trait.structural) || undefined;
}

/** Whether arguments that have a trait owe it to its `otherwise` alone. */
export function isByLastResort(trait: Trait, args: readonly Argument[]): boolean {
  return !!trait.otherwise && !declaredAnswer(trait, args);
}

/** Whether the arguments, one for each of the trait's positions, are on its positive side. */
export function holds(trait: Trait, args: readonly Argument[]): boolean {
  if (trait.withdrawn) return false;
  consult(trait.type);
  // Blankets that only depend on each other give nothing.
  const answers = (args[0].traitAnswers ??= new CycleSolver(false));
  return answers.solve(
    trait,
    trait.arity > 1 ? args.map(identify).join() : 0,
    () =>
      requirementsOf(trait).every((requirement) => matches(requirement, args)) &&
      (declaredAnswer(trait, args) ?? !!lastResortOf(trait, args)),
  );
}

export function sideOf(trait: Trait, args: readonly Argument[]): Side {
  return holds(trait, args) ? trait.positive : trait.negative;
}

/** Whether the arguments are on the side for a reason: a negative side has to be assigned. */
export function carries(side: Side, args: readonly Argument[]): boolean {
  return side.positive
    ? holds(side.definition, args)
    : nearestAssignment(side.definition, args)?.side === side;
}

/** The traits that could hold of the arguments, or that they were assigned a side of. */
export function traitsToAsk(args: readonly Argument[]): Trait[] {
  const traits = new Set(declaredAlong(args, 'assignment').map(({ side }) => side.definition));
  for (const trait of listing.openTraits.items()) traits.add(trait);
  for (const trait of traits) for (const whole of trait.composites.items()) traits.add(whole);
  return [...traits];
}

/** Every side that the arguments carry, of the traits with as many positions. */
export function sidesOf(args: readonly Argument[]): Side[] {
  return traitsToAsk(args)
    .filter(({ arity, withdrawn }) => arity === args.length && !withdrawn)
    .map((trait) => sideOf(trait, args))
    .filter((side) => side.positive || carries(side, args));
}
