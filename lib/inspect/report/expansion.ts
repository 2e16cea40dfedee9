import { anchorOf } from '../../model/anatomy';
import { fullName, showContract, sideOfContract } from '../../model/contract';
import type { Assignment, Contract, Declaration, Law } from '../../model/declarations';
import { showSignature } from '../../model/signature';
import { isPureComposite, requirementsOf, showRequirements, type Trait } from '../../model/trait';
import type { Type } from '../../model/type';
import { contractsOn, declaredOn } from '../../registry/store';
import { ofType } from '../../resolve/argument';
import { attempt } from '../../resolve/attempt';
import { bodyOf } from '../../resolve/methods';
import { holds } from '../../resolve/sides';
import { access } from '../../support/print';
import { nameOf } from '../../support/reflection';
import { commas, oneLine } from '../../support/text';
import { showHeir, showReceived } from './received';
import { showMember } from './selection';

// What each declaration expands to, as verbose mode shows it.

function conjunction(trait: Trait): string {
  return showRequirements(trait, requirementsOf(trait)).join(' && ');
}

function expandContract(contract: Contract): string {
  const means = contract.fallback ? 'provided' : 'required';
  return `${contract.owner}.${showContract(contract)} = ${means} of ${sideOfContract(contract)}`;
}

function expandLaw({ owner, name }: Law): string {
  return `${owner}.${name} = law of ${owner.trait!.positive}`;
}

function expandTrait(trait: Trait): string[] {
  const { name, rule, structural } = trait;
  const holdsUnassigned = isPureComposite(trait) || rule || structural;
  const tests = [
    ...showRequirements(trait, requirementsOf(trait)),
    ...(structural ? ['it has each required method'] : []),
    ...(rule ? [`${nameOf(rule)}(type)`] : []),
  ];
  const fallback = holdsUnassigned ? `${trait.positive} if ${tests.join(' && ')}` : trait.negative;
  return [
    `isTrait(${name}) = true`,
    `traitOf(${name}, ${commas(Array(trait.arity).fill('Any'))}) = ${fallback}`,
    ...(trait.supers[0] && !holdsUnassigned
      ? [`${trait.positive} only if ${conjunction(trait)}`]
      : []),
    ...trait.abstractMembers.map(
      (key) => `${name}.prototype${access(key)} = required of ${trait.positive}`,
    ),
    ...trait.provides.map(
      (key) => `${name}.prototype${access(key)} = provided of ${trait.positive}`,
    ),
    ...contractsOn(trait.type).map(expandContract),
    ...declaredOn(trait.type, 'law').map(expandLaw),
  ];
}

function showAnswer({ side, params }: Pick<Assignment, 'side' | 'params'>): string {
  const trait = side.definition;
  const reason = side.positive && trait.parts[0] ? `   // ${conjunction(trait)}` : '';
  const types = params.map((param) => (param.kind === 'type' ? showHeir(param) : param));
  return `traitOf(${trait.name}, ${commas(types)}) = ${side}${reason}`;
}

/** The composites that hold of a type, among those that these assignments are parts of. */
function completedComposites(assignments: readonly Assignment[]): string[] {
  return assignments.flatMap(({ side, params }) => {
    const [type] = params;
    if (params.length > 1 || type.kind !== 'type') return [];
    const reached = new Set(side.definition.composites.items());
    for (const trait of reached) for (const outer of trait.composites.items()) reached.add(outer);
    return [...reached]
      .filter((trait) => trait.arity === 1 && attempt(() => holds(trait, [ofType(type)])))
      .map((trait) => showAnswer({ side: trait.positive, params }));
  });
}

function expandOne(found: Declaration): string | string[] {
  switch (found.kind) {
    case 'trait':
      return expandTrait(found);
    // A member that comes before its trait is shown with it.
    case 'contract':
      return found.owner.trait ? expandContract(found) : [];
    case 'law':
      return found.owner.trait ? expandLaw(found) : [];
    case 'assignment':
      return showAnswer(found);
    case 'memberImplementation':
      return `${fullName(found.contract)}(${found.owner}) = ${showMember(found.contract, found)}`;
    case 'implementation':
      return `${fullName(found.contract)}${showSignature(found)} = ${found.source}`;
    case 'function':
      return `${found.name} = traitfn()`;
    case 'method':
      return `${found.owner.name}${showSignature(found)} = ${bodyOf(found)}`;
    case 'preference':
      return `${found.owner.name}${showSignature(found.winner)} wins its ties with ${showSignature(found.loser)}`;
    case 'variant':
      return `${found.owner} = a PlainObject that matches ${found.owner.variant}`;
    case 'abstract':
      return `isAbstract(${found.owner}) = true`;
    case 'examples':
    case 'contents':
      return `${found.kind}Of(${found.owner}) = ${found.supply}`;
    case 'field':
      return `field(${found.owner}, ${oneLine(found.info.key)}) = ${found.info.skip ? 'skipped' : 'included'}`;
    default:
      return [];
  }
}

export function expand(declarations: readonly Declaration[]): string[] {
  // What a trait assigns to its own class is how subclasses get it, and no news to its author.
  const shown = declarations.filter(
    (one) => one.kind !== 'assignment' || !anchorOf(one.params[0])?.trait,
  );
  const assignments = shown.filter((one) => one.kind === 'assignment');
  const received = shown.flatMap((one) => (one.kind === 'members' ? showReceived(one.owner) : []));
  return [
    ...new Set([...shown.flatMap(expandOne), ...completedComposites(assignments), ...received]),
  ];
}

/** What `mixin` gave a class, now that the class is known. */
export function expandHeir(heir: Type, made: Type): string[] {
  const answers = declaredOn(made, 'assignment').map(({ side }) =>
    showAnswer({ side, params: [heir] }),
  );
  return [...answers, ...showReceived(made, heir)];
}
