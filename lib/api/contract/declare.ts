import { createCallable } from '../../dispatch/callables';
import { toNode, toPattern } from '../input/readers';
import { negative, not, positive } from '../patterns/formulas';
import { isSelf } from '../../model/contract';
import type { Contract, Implementation } from '../../model/declarations';
import { conflict, invalid } from '../../errors/trait-error';
import { enforce, POSITIONS } from '../../errors/limits';
import type { DeclarationLocation } from '../../model/location';
import { SELF, type Pattern } from '../../model/pattern';
import { oneLine } from '../../support/text';
import { isObject, type AnyFunction, type Type } from '../../model/type';
import { WeakList } from '../../support/weak-list';
import { declare, declaredOn, ownerListOf } from '../../registry/store';
import {
  describeMember,
  misplaced,
  readMember,
  withOptions,
  type Decorator,
} from '../input/dialect';
import type { Member, Usage } from '../input/dialect';
import { readOptions, type OptionRules } from '../input/options';

type Terms = Pick<Contract, 'args' | 'returns' | 'positive'>;

const RULES: OptionRules<{ args: unknown[]; returns: unknown; side: unknown }> = {
  args: ['array', '[Self, Number]'],
  returns: ['any', 'String'],
  side: ['any', 'Cannot'],
};

function toArg(given: unknown, isLast: boolean): Pattern {
  const pattern = toNode(given, 'the option args');
  const isAllowed = isSelf(pattern) || (pattern.kind === 'Rest' && isLast);
  return isAllowed ? pattern : toPattern(given, 'the option args');
}

function readTerms(name: string, given: unknown): Terms {
  const { args, returns, side = positive } = readOptions(`@${name}`, given, RULES);
  if (side !== positive && side !== negative && side !== not) {
    throw invalid(
      `the option side of @${name} is neither Can nor Cannot`,
      'write side: Cannot, with no argument',
    );
  }
  const patterns = args && Array.from(args, (arg, index) => toArg(arg, index === args.length - 1));
  if (patterns && !patterns.some(isSelf)) {
    throw invalid(`the option args of @${name} has no Self`, `write args: ${RULES.args[1]}`);
  }
  enforce(POSITIONS, patterns?.length ?? 0);
  const isPattern = isObject(returns) && returns !== SELF;
  return {
    args: patterns,
    returns: isPattern ? toPattern(returns, 'the option returns') : (returns as Terms['returns']),
    positive: side === positive,
  };
}

export function checkSelves({ args, name }: Pick<Contract, 'args' | 'name'>, arity: number): void {
  const count = args?.filter(isSelf).length ?? arity;
  if (arity > 1 && count !== arity) {
    throw invalid(
      `${name} has ${count} Self in its args, but its relation has arity ${arity}`,
      'write one Self for each type of the relation',
    );
  }
}

function staticMember(usage: Usage, args: readonly unknown[]): Member {
  const member = readMember(usage, args);
  if (member.isStatic && !member.isPrivate && /method|field/.test(member.kind)) return member;
  const example = usage[1].replace(/(?<=static )\w+/, () => oneLine(member.key));
  throw misplaced([usage[0], example], describeMember(member));
}

function rejectNamesake(owner: Type, name: string, location: DeclarationLocation): void {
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

function contractDecorator(usage: Usage, hasDefault: boolean): Decorator {
  return withOptions(usage, (options) => {
    const terms = readTerms(usage[0], options);
    return (location, args) => {
      const member = staticMember(usage, args);
      const { key } = member;
      const name = oneLine(key);
      return member.replace((owner, current) => {
        rejectNamesake(owner, name, location);
        if ((typeof current === 'function') !== hasDefault) {
          throw invalid(
            `${owner}.${name} is @${usage[0]}, but has ${hasDefault ? 'no' : 'a'} body`,
            hasDefault
              ? 'give it one, or mark it @required'
              : `mark it @provided, or write @required static ${name}: (self: Self) => Result`,
          );
        }
        if (owner.trait) checkSelves({ ...terms, name }, owner.trait.arity);
        const fallback = hasDefault ? (current as AnyFunction).bind(owner.token) : undefined;
        const fields = { ...terms, owner, key, name, fallback, blankets: [] };
        return createCallable(name, (fn) =>
          declare(location, (add) =>
            add(ownerListOf(owner), {
              kind: 'contract',
              ...fields,
              fn,
              listed: new WeakList<Implementation>(),
            }),
          ),
        ).fn;
      });
    };
  });
}

export const required = contractDecorator(
  ['required', '@required static fly: (self: Self) => Result'],
  false,
);

export const provided = contractDecorator(
  ['provided', '@provided static fly(self: Self) {…}'],
  true,
);

const LAW: Usage = ['law', '@law static symmetric(a: Self, b: Self): boolean {…}'];

export const law = withOptions(LAW, (options) => {
  if (Object.keys(options as object)[0]) throw invalid('@law takes no options', `write ${LAW[1]}`);
  return (location, args) => {
    const member = staticMember(LAW, args);
    const name = oneLine(member.key);
    return member.replace((owner, body) => {
      if (typeof body !== 'function') throw misplaced(LAW, describeMember(member));
      rejectNamesake(owner, name, location);
      declare(location, (add) =>
        add(ownerListOf(owner), { kind: 'law', owner, name, body: body as AnyFunction }),
      );
      return body;
    });
  };
});
