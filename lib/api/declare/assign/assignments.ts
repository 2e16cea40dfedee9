import { anchorOf } from '../../../model/anatomy';
import type { Assignment } from '../../../model/declarations';
import type { Pattern } from '../../../model/pattern';
import { impliedBy, isPureComposite, type Side } from '../../../model/trait';
import type { Type } from '../../../model/type';
import { declaredAbout, declaredOn, ownerListOf, storageTypeOf } from '../../../registry/store';
import type { Add } from '../../../registry/store';
import { rejectNegativeCycle } from '../../../resolve/cycles';
import { implies } from '../../../resolve/entailment';
import { conflict, misuse } from '../../../runtime/errors';
import type { DeclarationLocation } from '../../../runtime/location';
import { say } from '../../messages';
import { rejectLackedMembers, rejectOptOuts } from '../members/guarantee';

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
      throw conflict([location, other.location], say('crossing sides', params, other, overlap));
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
      [location, existing[0].location],
      say('both sides', side, params, location === existing[0].location),
    );
  }
  // A repeat from another module is kept, so that it outlives the first one's disposal.
  const isHere = (other: DeclarationLocation): boolean =>
    other === location ||
    (other.evaluation === location.evaluation && other.file === location.file);
  if (existing.some((other) => isHere(other.location))) return;
  if (params.length > 1) rejectCrossing(side, params, location);
  const assignment = add(ownerListOf(storageTypeOf(params)), { kind: 'assignment', side, params });
  if (params.length > 1) side.assignments.add(assignment);
  else rejectOptOuts(assignment);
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
    if (trait.withdrawn) throw misuse(say('disposed trait', trait));
    if (side.positive) rejectLackedMembers(trait, params[0]);
    if (!params.every(anchorOf)) {
      // The negative side is the default, so a blanket has no need to give it.
      if (!side.positive) continue;
      const blanket = add(trait.blankets, { kind: 'assignment', side, params });
      if (trait.arity === 1) rejectNegativeCycle(trait, blanket);
    } else if (side.positive || !isPureComposite(trait)) {
      assignOne(add, location, side, params);
    } else if (!anchorOf(target[0])?.trait) {
      throw misuse(say('negated composite', trait));
    }
  }
}

export function rejectTraitAsType(type: Type, place: string): void {
  if (type.trait) throw misuse(say('trait as type', place, type));
  const [member] = [...declaredOn(type, 'contract'), ...declaredOn(type, 'law')];
  if (member) throw misuse(say('member outside trait', place, member));
}
