import { conflict, invalid } from '../../errors/trait-error';
import type { Assignment } from '../../model/declarations';
import type { DeclarationLocation } from '../../model/location';
import { anchorOf, type Pattern } from '../../model/pattern';
import { impliedBy, isPureComposite, showRequirements, type Side } from '../../model/trait';
import type { Type } from '../../model/type';
import { declaredAbout, declaredOn, ownerListOf, storageTypeOf } from '../../registry/store';
import type { Add } from '../../registry/store';
import { rejectNegativeCycle } from '../../resolve/cycles';
import { implies } from '../../resolve/entailment';
import { commas } from '../../support/text';

export function showTypes(params: readonly Pattern[]): string {
  return params.length > 1 ? `[${commas(params)}]` : `${params[0]}`;
}

export function areEquivalent(a: readonly Pattern[], b: readonly Pattern[]): boolean {
  return a.every((param, position) => implies(param, b[position]) && implies(b[position], param));
}

/** The assignments of the side's trait, of either side, to exactly these types. */
function assignmentsTo(side: Side, params: readonly Pattern[]): Assignment[] {
  return declaredAbout(params, 'assignment').filter(
    (assignment) =>
      assignment.side.definition === side.definition && areEquivalent(assignment.params, params),
  );
}

function rejectCrossing(
  side: Side,
  params: readonly Pattern[],
  location: DeclarationLocation,
): void {
  for (const other of side.opposite.assignments.items()) {
    const overlap = params.flatMap((param, position) => {
      const theirs = other.params[position];
      return implies(param, theirs) ? param : implies(theirs, param) ? theirs : [];
    });
    const crosses = overlap.length === params.length && !areEquivalent(overlap, params);
    if (crosses && assignmentsTo(side, overlap).length === 0) {
      throw conflict(
        `${side} for ${showTypes(params)} crosses ${other.side} for ${showTypes(other.params)}`,
        [location, other.location],
        `first assign one side to their overlap: assignTo(${showTypes(overlap)}, …)`,
      );
    }
  }
}

function assignOne(
  add: Add,
  location: DeclarationLocation,
  side: Side,
  params: readonly Pattern[],
): void {
  const existing = assignmentsTo(side, params);
  if (existing[0]?.side === side.opposite) {
    throw conflict(
      `${showTypes(params)} cannot be both ${side} and ${side.opposite}`,
      [location, existing[0].location],
      location === existing[0].location
        ? 'remove one of them'
        : 'remove one of them, or assign the other side to a subclass',
    );
  }
  // A repeat from another module is kept, so that it outlives the first one's disposal.
  if (
    existing.some(
      (assignment) =>
        assignment.location === location || assignment.location.file === location.file,
    )
  )
    return;
  if (params.length > 1) rejectCrossing(side, params, location);
  const assignment = add(ownerListOf(storageTypeOf(params)), { kind: 'assignment', side, params });
  if (params.length > 1) side.assignments.add(assignment);
}

/** Assigns a side and all that it implies. Where a param is no type, that is a blanket. */
export function addAssignments(
  add: Add,
  location: DeclarationLocation,
  assigned: Side,
  target: readonly Pattern[],
): void {
  for (const { side, positions } of impliedBy(assigned)) {
    const params = positions.map((position) => target[position]);
    const trait = side.definition;
    if (trait.withdrawn) {
      throw invalid(`${trait.name} was disposed of with its module`, 'import it again');
    }
    if (!params.every(anchorOf)) {
      // The negative side is the default, so a blanket has no need to give it.
      if (!side.positive) continue;
      const blanket = add(trait.blankets, { kind: 'assignment', side, params });
      if (trait.arity === 1) rejectNegativeCycle(trait, blanket);
    } else if (side.positive || !isPureComposite(trait)) {
      assignOne(add, location, side, params);
    } else if (!anchorOf(target[0])?.trait) {
      throw invalid(
        `${side} cannot be assigned: ${trait.name} is a composite of ${commas(showRequirements(trait, trait.parts))}`,
        `assign the opposite of one of its parts, such as ${trait.parts[0].side.opposite}`,
      );
    }
  }
}

export function rejectTraitAsType(type: Type, place: string): void {
  if (type.trait) {
    throw invalid(
      `${place} needs a type, but ${type} is a trait`,
      `give ${type} a super-trait with @trait({ extends: […] })`,
    );
  }
  const [member] = [...declaredOn(type, 'contract'), ...declaredOn(type, 'law')];
  if (member) {
    throw invalid(
      `${type}.${member.name} is a ${member.kind}, but ${type} is no trait`,
      `move it to a trait, or write @trait in place of ${place}`,
    );
  }
}
