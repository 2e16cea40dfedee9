import { anchorOf, hasTests } from '../model/anatomy';
import type { Signature } from '../model/declarations';
import { hasQuality, IS_CHEAP } from '../model/kinds';
import type { Compound, Pattern, RecordPattern, WherePattern } from '../model/pattern';
import { forCount } from '../model/signature';
import { descendsFrom, PLAIN_OBJECT, type Type } from '../model/type';
import { enforce, QUERY_DEPTH } from '../runtime/limits';
import { shared } from '../runtime/shared';
import { argumentAt, instancesOf, type Argument } from './argument';
import { matchesKnown } from './known';
import { holds } from './sides';
import { isOneOf, passes, propertyOf, rootOf } from './values';

/** A rule can ask another question, through any copy. */
const question = shared('question', () => ({ depth: 0 }));

function isOfType(type: Type, argument: Argument): boolean {
  if (type.variant) return argument.type === PLAIN_OBJECT && matches(type.variant, [argument]);
  return type.isRoot ? rootOf(argument) === type : descendsFrom(argument.type, type);
}

/** A pattern, and what it is asked of. That is absent for a property of a primitive. */
type Condition = readonly [Pattern, argsOf: () => readonly Argument[] | undefined];

function conditionsIn(pattern: Compound, args: readonly Argument[]): Condition[] {
  const { keys } = pattern as Partial<RecordPattern>;
  return pattern.parts.map((part, index) => [
    part,
    () => {
      const property = keys && propertyOf(argumentAt(args, 0), keys[index]);
      return keys ? property && [property] : args;
    },
  ]);
}

/** One for each pattern of the list, then for each argument under `Rest`, and then for each guard. */
export function conditionsOf(signature: Signature, args: readonly Argument[]): Condition[] {
  const { params, guards = [] } = forCount(signature, args.length);
  return [
    ...params.map((param, position): Condition => [param, () => [argumentAt(args, position)]]),
    ...guards.map((guard): Condition => [guard, () => args]),
  ];
}

export function isMet([pattern, argsOf]: Condition): boolean {
  const args = argsOf();
  return !!args && matches(pattern, args);
}

/** Whether it could come out as `wanted`, whatever its tests say. It runs none of them. */
export function canBe(wanted: boolean, condition: Condition): boolean {
  const [pattern, argsOf] = condition;
  const args = argsOf();
  if (!args || !hasTests(pattern) || args[0]?.known) return isMet(condition) === wanted;
  if (!('parts' in pattern)) return true;
  const { kind, parts } = pattern;
  if (kind === 'Where' || kind === 'Of') return !wanted || canBe(true, [parts[0], argsOf]);
  const can = (part: Condition): boolean => canBe(wanted !== (kind === 'Not'), part);
  const conditions = conditionsIn(pattern, args);
  return wanted === (kind === 'AnyOf') ? conditions.some(can) : conditions.every(can);
}

function isCheap(pattern: Pattern): boolean {
  return hasQuality(pattern, IS_CHEAP) && !(pattern as Type).claim;
}

/** Classes and literals rule most things out before a rule runs or contents are read. Tests go last. */
function areAllMet(conditions: readonly Condition[]): boolean {
  const [cheap, dear, tested]: Condition[][] = [[], [], []];
  for (const one of conditions)
    (isCheap(one[0]) ? cheap : hasTests(one[0]) ? tested : dear).push(one);
  return (
    cheap.every(isMet) &&
    dear.every(isMet) &&
    (!tested[1] || tested.every((one) => canBe(true, one))) &&
    tested.every(isMet)
  );
}

/** Whether the first argument matches. A relation or a guard is asked of them all. */
export function matches(pattern: Pattern, args: readonly Argument[]): boolean {
  const argument = argumentAt(args, 0);
  const byKnown = (argument.known ?? argument.suppose) && matchesKnown(pattern, argument);
  if (pattern.kind === 'type')
    return (
      (byKnown ?? isOfType(pattern, argument)) || (!!pattern.claim && matches(pattern.claim, args))
    );
  if (byKnown !== undefined) return byKnown;
  try {
    enforce(QUERY_DEPTH, ++question.depth);
    switch (pattern.kind) {
      case 'side':
        return holds(pattern.definition, args) === pattern.positive;
      case 'on': {
        const chosen = pattern.positions.map((position) => argumentAt(args, position));
        return holds(pattern.side.definition, chosen) === pattern.side.positive;
      }
      case 'tested':
        return passes(
          pattern.test,
          pattern.positions.map((position) => argumentAt(args, position)),
        );
      case 'literal':
        return rootOf(argument) === pattern.type && isOneOf(pattern, argument);
      case 'Where':
        return (
          matches(pattern.parts[0], args) && passes((pattern as WherePattern).test, [argument])
        );
      case 'AnyOf':
        return pattern.parts.some((part) => matches(part, args));
      case 'Not':
        return !matches(pattern.parts[0], args);
      case 'ClassOf': {
        const instances = instancesOf(argument);
        return !!instances && matches(pattern.parts[0], [instances]);
      }
      case 'Of':
        return pattern.matcher!(pattern, argument);
      case 'HasMethod':
        return pattern.matcher(pattern, argument);
      default:
        return areAllMet(conditionsIn(pattern as Compound, args));
    }
  } finally {
    question.depth--;
  }
}

export function appliesTo(signature: Signature, args: readonly Argument[]): boolean {
  return areAllMet(conditionsOf(signature, args));
}

/** For what is declared about some types. That goes to their subclasses, and not to what they claim. */
export function isDeclaredFor(signature: Signature, args: readonly Argument[]): boolean {
  const isOwn = (type: Type, position: number): boolean =>
    !type.claim || descendsFrom(args[position].type, type);
  return (
    signature.params.every((param, n) => isOwn(anchorOf(param)!, n)) && appliesTo(signature, args)
  );
}
