// To have a trait with methods is to have its members. These refuse whatever would break that.
import { anchorOf } from '../../../model/anatomy';
import type { Assignment } from '../../../model/declarations';
import type { Pattern } from '../../../model/pattern';
import { impliedBy, type Trait } from '../../../model/trait';
import { declaredOn, withSubclasses } from '../../../registry/store';
import { ofType } from '../../../resolve/argument';
import { implies } from '../../../resolve/entailment';
import { declaredAlong, holds } from '../../../resolve/sides';
import { conflict, misuse } from '../../../runtime/errors';
import type { Key } from '../../../support/reflection';
import { say } from '../../messages';
import { inDevelopment } from './in-development';

/** Whether every value that matches has the member, or is of a class that answers to `check` for it. */
function assures(pattern: Pattern, trait: Trait, key: Key): boolean {
  const byPart = (part: Pattern): boolean => assures(part, trait, key);
  if (pattern.kind === 'AllOf') return pattern.parts.some(byPart);
  if (pattern.kind === 'AnyOf') return pattern.parts.every(byPart);
  const type = anchorOf(pattern);
  if (!type) return implies(pattern, trait.positive);
  const args = [ofType(type)];
  return (
    (!!type.proto && key in type.proto) ||
    declaredAlong(args, 'members').some(({ traits }) => traits.includes(trait)) ||
    holds(trait, args) ||
    (!trait.provides.includes(key) &&
      (!!declaredOn(type, 'abstract')[0] || !inDevelopment('lacksField', type, key)))
  );
}

export function rejectLackedMembers(trait: Trait, pattern: Pattern): void {
  const keys = [...trait.abstractMembers, ...trait.provides];
  const lacked = keys.filter((key) => !assures(pattern, trait, key));
  if (lacked.length > 0) throw misuse(say('lacks members', pattern, trait, lacked));
}

function rejectOptOut({ side, params, location }: Assignment): void {
  const type = anchorOf(params[0])!;
  const along = declaredAlong([ofType(type)], 'assignment');
  if (along.every((other) => other.side !== side.opposite)) return;
  const kept = along.find(
    ({ side: other }) =>
      other.positive &&
      other.definition.hasMethods &&
      impliedBy(other).some((implied) => implied.side === side.opposite),
  );
  if (kept) throw conflict([location, kept.location], say('opt out', type, side, kept));
}

/** Throws if a class would lose a trait with methods that it inherits, whichever was declared first. */
export function rejectOptOuts(added: Assignment): void {
  const { side, params } = added;
  const affected = side.definition.hasMethods
    ? withSubclasses(anchorOf(params[0])!).flatMap((type) => declaredOn(type, 'assignment'))
    : [added];
  for (const one of affected) if (!one.params[1]) rejectOptOut(one);
}
