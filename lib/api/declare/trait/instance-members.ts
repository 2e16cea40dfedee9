import { memberOf, traitsBehind } from '../../../model/members';
import type { PositionalGuard } from '../../../model/pattern';
import type { Trait } from '../../../model/trait';
import type { Type } from '../../../model/type';
import { misuse } from '../../../runtime/errors';
import type { Key } from '../../../support/reflection';
import { say } from '../../messages';
import type { OpenOption } from '../../messages/members';

type Members = Pick<Trait, 'provides' | 'abstractMembers' | 'hasMethods'>;

export function checkAbstractMembers(keys: readonly unknown[]): void {
  const areKeys = Array.from(keys).every((key) => /^s(tring|ymbol)$/.test(typeof key));
  if (!areKeys || new Set(keys).size < keys.length) throw misuse(say('bad abstract members'));
}

export function readMembers(
  type: Type,
  listed: readonly Key[],
  supers: readonly PositionalGuard[],
  arity: number,
): Members {
  // Data on a prototype is some other decorator's note to itself.
  const provides = Reflect.ownKeys(type.proto!).filter((key) => {
    const member = memberOf(type.proto, key)!;
    return key !== 'constructor' && (!('value' in member) || typeof member.value === 'function');
  });
  const both = listed.find((key) => provides.includes(key));
  if (both !== undefined) throw misuse(say('abstract member with a body', type, both));
  const inherits =
    arity === 1 && supers.some(({ side }) => side.positive && side.definition.hasMethods);
  const hasMethods = inherits || provides.length + listed.length > 0;
  return { provides, abstractMembers: [...listed], hasMethods };
}

/** Such a trait can hold of a type that was never given its members. */
export function rejectOpenTrait(trait: Trait): void {
  const { parts, rule, structural, otherwise, arity } = trait;
  const given = { with: parts[0], when: rule, structural, otherwise, arity: arity > 1 };
  const option = (Object.keys(given) as OpenOption[]).find((name) => given[name]);
  if (!option || !trait.hasMethods) return;
  const owner = traitsBehind([trait.positive]).findLast(
    ({ provides, abstractMembers }) => provides.length + abstractMembers.length > 0,
  );
  throw misuse(say('open trait with methods', trait.type, option, owner!));
}
