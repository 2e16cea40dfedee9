import { createCallable } from '../../../dispatch/callables';
import { targetOfContract } from '../../../dispatch/selector';
import { isSelf } from '../../../model/contract';
import type { Contract, Implementation } from '../../../model/declarations';
import { SELF, type Pattern } from '../../../model/pattern';
import type { AnyFunction } from '../../../model/type';
import { declare, ownerListOf } from '../../../registry/store';
import { misuse } from '../../../runtime/errors';
import { enforce, POSITIONS } from '../../../runtime/limits';
import { type DeclarationLocation } from '../../../runtime/location';
import { isObject } from '../../../support/reflection';
import { oneLine } from '../../../support/text';
import { WeakList } from '../../../support/weak-list';
import { withOptions } from '../../input/dialect';
import { readOptions, type OptionRules } from '../../input/options';
import { sideWords, toNode, toPattern } from '../../input/readers';
import { rejectNamesake, staticMember } from '../../input/trait-members';
import { say } from '../../messages';

type Terms = Pick<Contract, 'args' | 'returns' | 'positive'>;

const RULES: OptionRules<{ args: unknown[]; returns: unknown; side: unknown }> = {
  args: 'array',
  returns: 'any',
  side: 'any',
};

function toArg(given: unknown, isLast: boolean): Pattern {
  const pattern = toNode(given, 'the option args');
  const isAllowed = isSelf(pattern) || (pattern.kind === 'Rest' && isLast);
  return isAllowed ? pattern : toPattern(given, 'the option args');
}

function readTerms(name: string, given: unknown): Terms {
  const { args, returns, side } = readOptions(`@${name}`, given, RULES);
  const positive = side === undefined || sideWords.get(side as object);
  if (positive === undefined) throw misuse(say('bad side', name));
  const patterns = args && Array.from(args, (arg, index) => toArg(arg, index === args.length - 1));
  if (patterns && !patterns.some(isSelf)) throw misuse(say('no Self', name));
  enforce(POSITIONS, patterns?.length ?? 0);
  const isPattern = isObject(returns) && returns !== SELF;
  return {
    args: patterns,
    returns: isPattern ? toPattern(returns, 'the option returns') : (returns as Terms['returns']),
    positive,
  };
}

export function checkSelves({ args, name }: Pick<Contract, 'args' | 'name'>, arity: number): void {
  const count = args?.filter(isSelf).length ?? arity;
  if (arity > 1 && count !== arity) {
    throw misuse(say('wrong count of Self', name, count, arity));
  }
}

export function declareContract(
  decorator: 'required' | 'provided',
  args: unknown[],
  location: DeclarationLocation,
): unknown {
  const hasDefault = decorator === 'provided';
  return withOptions(decorator, args, (options) => {
    const terms = readTerms(decorator, options);
    return (applied) => {
      const member = staticMember(decorator, applied);
      const { key } = member;
      const name = oneLine(key);
      return member.replace((owner, current) => {
        rejectNamesake(owner, key, location);
        if ((typeof current === 'function') !== hasDefault) {
          throw misuse(say(hasDefault ? 'no body' : 'needless body', owner, name));
        }
        if (owner.trait) checkSelves({ ...terms, name }, owner.trait.arity);
        const fallback = hasDefault ? (current as AnyFunction).bind(owner.token) : undefined;
        const fields = { ...terms, owner, key, name, fallback, blankets: [] };
        return createCallable(name, targetOfContract, (fn) =>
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
