import { conflict } from '../../errors/trait-error';
import type { DeclarationLocation } from '../../model/location';
import type { Type } from '../../model/type';
import { declaredOn } from '../../registry/store';
import { oneLine } from '../../support/text';
import { describeMember, misplaced, readMember, type Member, type Usage } from './dialect';

export function staticMember(usage: Usage, args: readonly unknown[]): Member {
  const member = readMember(usage, args);
  if (member.isStatic && !member.isPrivate && /method|field/.test(member.kind)) return member;
  const example = usage[1].replace(/(?<=static )\w+/, () => oneLine(member.key));
  throw misplaced([usage[0], example], describeMember(member));
}

export function rejectNamesake(owner: Type, name: string, location: DeclarationLocation): void {
  const members = [...declaredOn(owner, 'contract'), ...declaredOn(owner, 'law')];
  const namesake = members.find((member) => member.name === name);
  if (namesake) {
    throw conflict(
      `${owner}.${name} is declared twice`,
      [location, namesake.location],
      'remove one',
    );
  }
}
