// Two tests that read a class's source. They only make an error come sooner, so a production bundle
// drops them, and the tokenizer with them.
import { lineage, type Type } from '../../../model/type';
import { developmentOnly } from '../../../runtime/development';
import { privateMembersOf } from '../../../support/private-members';
import type { Key } from '../../../support/reflection';
import { setsField } from '../../../support/written-fields';

/** As it was written. */
export function privateMemberOf({ token }: Type): string | undefined {
  const [member] = privateMembersOf([token!]);
  return member && `${member.isAccessor ? 'accessor ' : '#'}${member.name}`;
}

function lacksField(type: Type, key: Key): boolean {
  const classes = lineage(type).map(({ token }) => token);
  return setsField(classes, key) === false;
}

const TESTS = { privateMemberOf, lacksField };

export const inDevelopment = developmentOnly(TESTS);
