import { demandsValue } from '../model/anatomy';
import { isPureComposite, requirementsOf, type Side } from '../model/trait';
import { isOfPlatform, NULL, PLAIN_OBJECT, UNDEFINED } from '../model/type';
import { demandsOf } from '../registry/store';
import { ofEmpty, showTarget, type Argument } from '../resolve/argument';
import { implementationOf, unimplemented } from '../resolve/implementations';
import { matches } from '../resolve/matches';
import { nearestAssignment, structuralGaps } from '../resolve/sides';
import { braces } from '../support/print';
import { isClass, ownerOf, ownValue } from '../support/reflection';
import { commas } from '../support/text';

export function disposedHelp(name: string): string {
  return `${name} was disposed of with its module: import it again`;
}

export function isNothing({ type }: Argument): boolean {
  return type === NULL || type === UNDEFINED;
}

/** The line that would put the arguments on the side. */
export function assignmentHelp(side: Side, selves: readonly Argument[]): string {
  const trait = side.definition;
  const assignment = isPureComposite(trait) ? undefined : nearestAssignment(trait, selves);
  const target = showTarget(selves);
  if (trait.withdrawn) return disposedHelp(trait.name);
  if (
    assignment?.side === side.opposite &&
    assignment.params.every((p, n) => p === selves[n].type)
  ) {
    return `${target} was assigned ${assignment.side} at ${assignment.location}; change that to ${side}`;
  }
  const unmet = side.positive && requirementsOf(trait).find((part) => !matches(part, selves));
  if (unmet && (assignment?.side === side || isPureComposite(trait))) {
    const chosen = unmet.positions.map((position) => selves[position]);
    return `it needs ${unmet.side}: ${assignmentHelp(unmet.side, chosen)}`;
  }
  const gaps = side.positive && !assignment ? structuralGaps(trait, selves) : [];
  const [{ type, instances }] = selves;
  if (gaps[0]) {
    const names = commas(gaps.map(({ name }) => name));
    return type === PLAIN_OBJECT
      ? `only a class's methods count: make it an instance of one that has ${names}`
      : `give ${target} these methods: ${names}`;
  }
  const empty = selves.map(({ type }) => ofEmpty(type));
  const conditional = nearestAssignment(trait, empty);
  if (conditional?.side === side && conditional !== assignment) {
    return `it goes to ${commas(conditional.params)} (${conditional.location}), and these contents do not match`;
  }
  if (instances) return `pass an instance, or ${implementHelp(side, selves)}`;
  // Such a value goes by the name of an ancestor, which must not get the trait on its account.
  if (!type.token && !type.variant && typeof selves[0].value !== 'function') {
    if (isClass(ownValue(type.proto!, 'constructor')) && !ownerOf(type.proto!)) {
      return `its class was given another's constructor, as by a mixin that copies members: call assignTo(ItsClass, ${side})`;
    }
    return `no class owns its prototype: give ${trait.name} a rule or a blanket`;
  }
  return declarationHelp(side, selves);
}

function implementHelp(side: Side, selves: readonly Argument[]): string {
  const trait = side.positive ? side.definition.name : side;
  const functions = unimplemented(side, selves).map(({ name }) => `${name}(…) {…}`);
  return `call implement(${trait}, ${showTarget(selves)}, ${braces(functions)})`;
}

function hasMemberFor(side: Side, selves: readonly Argument[]): boolean {
  return demandsOf(side).some(
    ([contract]) => implementationOf(contract, selves)?.kind === 'member',
  );
}

/** An assignment alone is advised only where it is enough: else it would make more calls fail. */
function declarationHelp(side: Side, selves: readonly Argument[]): string {
  const [{ type }] = selves;
  const { name, derive } = side.definition;
  const target = showTarget(selves);
  if (
    selves.length === 1 &&
    type === PLAIN_OBJECT &&
    selves[0].tag &&
    demandsValue(selves[0].tag)
  ) {
    const functions = unimplemented(side, selves).map((contract) => `${contract.name}(…) {…}`);
    return `call implement(${side.positive ? name : side}, variant('Name', ${selves[0].tag}), ${braces(functions)})`;
  }
  if (selves.length === 1 && type === PLAIN_OBJECT) {
    return `all object literals are one type, whose own methods do not count: use a class with @assign(${side}), or for all of them ${implementHelp(side, selves)}`;
  }
  const open = commas(unimplemented(side, selves).map((contract) => contract.name));
  const call = open ? implementHelp(side, selves) : `call assignTo(${target}, ${side})`;
  // It is far likelier to be a value that is missing than one that wants the trait.
  if (selves.length === 1 && isNothing(selves[0]))
    return `test for ${target.toLowerCase()} first; only if it is meant to have the trait, ${call}`;
  if (selves.length > 1 || !type.token || isOfPlatform(type)) return call;
  if (!open) return `add @assign(${side}) to ${target}, or ${call}`;
  // What is derived could contradict a method that the class has for a super-trait.
  if (side.positive && derive && hasMemberFor(side, selves)) return call;
  if (side.positive && derive) return `add @derive(${name}) to ${target}, or ${call}`;
  return `add @assign(${side}) to ${target}, and give it these methods: ${open}`;
}
