import { traitsBehind } from '../../../model/members';
import type { Side, Trait } from '../../../model/trait';
import type { Type } from '../../../model/type';
import { ownerListOf, type Add } from '../../../registry/store';
import { providersFor, traitsGiving } from '../../../resolve/members';
import { misuse } from '../../../runtime/errors';
import type { Key } from '../../../support/reflection';
import { say } from '../../messages';
import { memberConflict, refreshMembers } from './copies';
import { inDevelopment } from './in-development';

/** The fields that a new instance has a value for. One that is only declared is a shape. */
function fieldsOfNew({ token }: Type): Key[] {
  // A subclass gets past a constructor that guards against direct use.
  const sample = new (class extends (token as ObjectConstructor) {})();
  return Reflect.ownKeys(sample).filter((key) => Reflect.get(sample, key) !== undefined);
}

function rejectState(type: Type, trait: Trait): void {
  const hidden = inDevelopment('privateMemberOf', trait.type);
  if (hidden) throw misuse(say('private member in trait', trait, hidden));
  let fields: Key[];
  try {
    fields = fieldsOfNew(trait.type);
    const ofCategory = fields[0] && trait.category ? fieldsOfNew(trait.category) : [];
    fields = fields.filter((key) => !ofCategory.includes(key));
  } catch (cause) {
    throw Object.assign(misuse(say('fields without mixin', type, trait, undefined)), { cause });
  }
  if (fields.length > 0) throw misuse(say('fields without mixin', type, trait, fields[0]));
}

/** A decorator sees its whole class, but has no say in its construction. */
function checkDecorated(type: Type): void {
  const givers = traitsGiving(type);
  for (const trait of givers.traits) rejectState(type, trait);
  for (const [key, providers] of providersFor(type, givers)) {
    if (providers[1]) throw memberConflict(type, key, providers);
    if (!Object.isExtensible(type.proto)) throw misuse(say('frozen class', 'assign'));
  }
}

/** Gives a class the members of the sides that `assignSides` assigns to it. */
export function withMembers(
  add: Add,
  owner: Type,
  sides: readonly Side[],
  assignSides: () => void,
): void {
  const traits = traitsBehind(sides);
  if (!owner.mixedIn && !traits.some(({ hasMethods }) => hasMethods)) return assignSides();
  add(ownerListOf(owner), { kind: 'members', owner, traits, refresh: refreshMembers });
  assignSides();
  if (!owner.mixedIn && !owner.trait) checkDecorated(owner);
  refreshMembers(owner);
}
