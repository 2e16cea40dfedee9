import type { Contract, DeclarationOf, Grant } from '../model/declarations';
import { invalid } from '../errors/trait-error';
import { anchorOf } from '../model/pattern';
import { commas } from '../support/text';
import { isPureComposite, requirementsOf, type Side, type Trait } from '../model/trait';
import { tokenOf, type Type } from '../model/type';
import { openTraits } from '../registry/listing';
import { declaredOn } from '../registry/store';
import { Assumptions } from './cycle-solver';
import { ownImplementation } from './implementations';
import { appliesTo, matches } from './matches';
import { unbeaten } from './specificity';
import { lineages, type Subject } from './argument';

/** The declarations of one kind on the subjects' types and ancestors, nearest first. */
export function declaredAlong<Kind extends 'grant' | 'implementation' | 'mark'>(
  subjects: readonly Subject[],
  kind: Kind,
): DeclarationOf<Kind>[] {
  const found: DeclarationOf<Kind>[] = [];
  for (const type of lineages(subjects)) found.push(...declaredOn(type, kind));
  return found;
}

/** The assignment that decides the subjects' side, if there is one. */
export function nearestGrant(trait: Trait, subjects: readonly Subject[]): Grant | undefined {
  const matching: Grant[] = [];
  for (const grant of declaredAlong(subjects, 'grant')) {
    if (grant.side.definition !== trait) continue;
    const [nearest] = matching;
    if (trait.arity === 1 && nearest && anchorOf(nearest.params[0]) !== anchorOf(grant.params[0])) {
      break;
    }
    if (appliesTo(grant, subjects)) matching.push(grant);
  }
  // Opposite `Of` assignments can both match, as they do an empty container: the negative wins.
  const best = unbeaten(matching, trait.arity);
  return best.find(({ side }) => !side.positive) ?? best[0];
}

const runningRules: [Trait, Type[]][] = [];
const askedOfItself = new WeakSet<object>();

function askRule(trait: Trait, subjects: readonly Subject[]): boolean {
  const types = subjects.map(({ type }) => type);
  const describe = (): string =>
    `the rule of ${trait.name} (${trait.site}), asked of ${commas(types)},`;
  const isSameQuestion = ([other, otherTypes]: [Trait, Type[]]): boolean =>
    other === trait && otherTypes.every((type, position) => type === types[position]);
  if (runningRules.some(isSameQuestion)) {
    const error = invalid(
      `${describe()} asks about itself`,
      'let a rule ask only about other traits',
    );
    askedOfItself.add(error);
    throw error;
  }
  runningRules.push([trait, types]);
  let answer: unknown;
  try {
    answer = trait.rule!(...types.map(tokenOf));
  } catch (cause) {
    if (askedOfItself.has(cause as object) || (cause as { code?: unknown })?.code === 'limit') {
      throw cause;
    }
    const reason = (cause as Error)?.message ?? typeof cause;
    const help = 'a rule is asked of every type, Null, Undefined and PlainObject included';
    throw Object.assign(invalid(`${describe()} threw: ${reason}`, help), { cause });
  } finally {
    runningRules.pop();
  }
  if (typeof (answer as Promise<unknown>)?.then !== 'function') return !!answer;
  throw invalid(`${describe()} returned a promise`, 'return true or false');
}

/** The required contracts that keep the subjects from having a structural trait. */
export function structuralGaps(trait: Trait, subjects: readonly Subject[]): Contract[] {
  return (trait.structural ? declaredOn(trait.type, 'contract') : []).filter(
    (contract) => contract.positive && !contract.fallback && !ownImplementation(contract, subjects),
  );
}

function holdsByItself(trait: Trait, subjects: readonly Subject[]): boolean {
  if (isPureComposite(trait)) return true;
  const grant = nearestGrant(trait, subjects);
  if (grant) return grant.side.positive;
  if (trait.blankets.some((blanket) => appliesTo(blanket, subjects))) return true;
  if (structuralGaps(trait, subjects).length > 0) return false;
  return trait.rule ? askRule(trait, subjects) : trait.structural;
}

/** Whether the subjects, one for each of the trait's positions, are on its positive side. */
export function holds(trait: Trait, subjects: readonly Subject[]): boolean {
  if (trait.withdrawn) return false;
  // Blankets that only depend on each other grant nothing.
  const answers = (subjects[0].traitAnswers ??= new Assumptions(false));
  return answers.solve(
    trait,
    trait.arity > 1 ? subjects.map(identify).join() : 0,
    () =>
      requirementsOf(trait).every((requirement) => matches(requirement, subjects)) &&
      holdsByItself(trait, subjects),
  );
}

const identities = new WeakMap<Subject, number>();
let identityCount = 0;

function identify(subject: Subject): number {
  if (!identities.has(subject)) identities.set(subject, identityCount++);
  return identities.get(subject)!;
}

export function sideOf(trait: Trait, subjects: readonly Subject[]): Side {
  return holds(trait, subjects) ? trait.positive : trait.negative;
}

/** Whether the subjects are on the side for a reason: a negative side has to be assigned. */
export function carries(side: Side, subjects: readonly Subject[]): boolean {
  return side.positive
    ? holds(side.definition, subjects)
    : nearestGrant(side.definition, subjects)?.side === side;
}

/** Every side that the subjects carry, of the traits with as many positions. */
export function sidesOf(subjects: readonly Subject[]): Side[] {
  const candidates = new Set(declaredAlong(subjects, 'grant').map(({ side }) => side.definition));
  for (const trait of openTraits.items()) candidates.add(trait);
  const sides: Side[] = [];
  for (const trait of candidates) {
    if (trait.arity === subjects.length && !trait.withdrawn) {
      const side = sideOf(trait, subjects);
      if (side.positive || carries(side, subjects)) sides.push(side);
    }
    for (const composite of trait.composites.items()) candidates.add(composite);
  }
  return sides;
}
