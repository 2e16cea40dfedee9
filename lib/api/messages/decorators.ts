import { fullName, isOnClass } from '../../model/contract';
import type { Contract } from '../../model/declarations';
import type { Explanation } from '../../runtime/errors';
import { oneLine, suggest } from '../../support/text';
import { exampleOfDecorator } from './examples';
import type { Explanations } from './explanation';

/** What messages say of a decorated member. */
export interface MemberInfo {
  readonly key: string | symbol;
  readonly kind: ClassMemberDecoratorContext['kind'];
  readonly isStatic: boolean;
  readonly isPrivate: boolean;
}

function describeMember({ isPrivate, isStatic, kind, key }: MemberInfo): string {
  return `the ${isPrivate ? 'private' : isStatic ? 'static' : 'instance'} ${kind} ${oneLine(key)}`;
}

function misplaced(name: string, where: string | MemberInfo, example: string): Explanation {
  const place = typeof where === 'string' ? where : describeMember(where);
  return [`@${name} cannot go on ${place}`, `write ${example}`];
}

export const DECORATOR_MISUSES = {
  'misplaced decorator': (name: string, where: string | MemberInfo) =>
    misplaced(name, where, exampleOfDecorator(name)),
  'not static': (name: string, member: MemberInfo) =>
    misplaced(
      name,
      member,
      exampleOfDecorator(name).replace(/(?<=static )\w+/, () => oneLine(member.key)),
    ),
  'misplaced implementation': (member: MemberInfo, contract: Contract) => {
    const method = `${isOnClass(contract) ? 'static ' : ''}${oneLine(member.key).replace('#', '')}`;
    return misplaced('implement', member, `@implement(${fullName(contract)}) ${method}(…) {…}`);
  },
  'no arguments': (name: string) => [
    `@${name} needs arguments`,
    `write ${exampleOfDecorator(name)}`,
  ],
  'late options': (name: string, isOnMember: boolean) => [
    `${name} takes its options first, in a call of their own`,
    `write ${name}(options)(${isOnMember ? 'owner, key' : 'Class'})`,
  ],
  'unknown option': (place: string, key: string, known: readonly string[]) => [
    `${place} has no option ${oneLine(key)}`,
    suggest(key, known),
  ],
  'no metadata': () => [
    'this compiler gives decorators no metadata',
    'use TypeScript 5.2 or later, or legacy decorators',
  ],
  'draft decorators': () => [
    'this compiler follows an abandoned draft of decorators, as Next.js does by default',
    'set "experimentalDecorators": true in tsconfig.json; in swc or Babel, choose version 2023-11',
  ],
  'frozen class': (name: string) => [
    `@${name} cannot change a frozen class`,
    'freeze it afterwards',
  ],
} satisfies Explanations;
