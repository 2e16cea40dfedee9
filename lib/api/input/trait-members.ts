import type { Type } from '../../model/type';
import { declaredOn } from '../../registry/store';
import { conflict, misuse } from '../../runtime/errors';
import type { DeclarationLocation } from '../../runtime/location';
import { say } from '../messages';
import { readMember, type Member } from './dialect';

export function staticMember(decorator: string, args: readonly unknown[]): Member {
  const member = readMember(decorator, args);
  const { isStatic, isPrivate, kind } = member;
  if (isStatic && !isPrivate && (kind === 'method' || kind === 'field')) return member;
  throw misuse(say('not static', decorator, member));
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
      say('member declared twice', owner, namesake.name),
    );
  }
}
