import { because, conflict, misuse } from '../../runtime/errors';
import type { DeclarationLocation } from '../../runtime/location';
import type { Type } from '../../model/type';
import { declaredOn } from '../../registry/store';
import { readMember, type Member } from './dialect';

export function staticMember(decorator: string, args: readonly unknown[]): Member {
  const member = readMember(decorator, args);
  if (member.isStatic && !member.isPrivate && /method|field/.test(member.kind)) return member;
  throw misuse(because('not static', decorator, member));
}

export function rejectNamesake(
  owner: Type,
  key: string | symbol,
  location: DeclarationLocation,
): void {
  const members = [...declaredOn(owner, 'contract'), ...declaredOn(owner, 'law')];
  const namesake = members.find((member) => member.key === key);
  if (namesake) {
    throw conflict(
      [location, namesake.location],
      because('member declared twice', owner, namesake.name),
    );
  }
}
