// Two tests that read a class's source. They only make an error come sooner, so a production bundle
// drops them, and the tokenizer with them, as it does `help`.
import type { Key } from '../../../model/members';
import { lineage, type Type } from '../../../model/type';
import { privateMembersOf } from '../../../support/private-members';
import { writesField } from '../../../support/written-fields';

/** As it was written. */
export function privateMemberOf({ token }: Type): string | undefined {
  const [member] = privateMembersOf([token!]);
  return member && `${member.isAccessor ? 'accessor ' : '#'}${member.name}`;
}

function lacksField(type: Type, key: Key): boolean {
  const classes = lineage(type).map(({ token }) => token);
  return !writesField(classes, key);
}

const TESTS = { privateMemberOf, lacksField };

export function inDevelopment(name: 'privateMemberOf', type: Type): string | undefined;
export function inDevelopment(name: 'lacksField', type: Type, key: Key): boolean | undefined;
export function inDevelopment(name: keyof typeof TESTS, type: Type, key?: Key): unknown {
  try {
    if (process.env.NODE_ENV !== 'production') return TESTS[name](type, key!);
  } catch {
    return TESTS[name](type, key!);
  }
}
