import { hasTests } from '../model/anatomy';
import type { Signature } from '../model/declarations';
import { hasQuality, IS_CHEAP } from '../model/kinds';
import type { Compound, Pattern, RecordPattern, WherePattern } from '../model/pattern';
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

function costOf(pattern: Pattern): number {
  return hasQuality(pattern, IS_CHEAP) ? 0 : hasTests(pattern) ? 2 : 1;
}

/** Classes and literals rule most things out before a rule runs or contents are read. Tests go last. */
function inOrderOfCost(
  patterns: readonly Pattern[],
  isMet: (pattern: Pattern, index: number) => boolean,
): boolean {
  const costs = patterns.map(costOf);
  return [0, 1, 2].every((cost) =>
    patterns.every((pattern, index) => costs[index] !== cost || isMet(pattern, index)),
  );
}

/** Whether the first argument matches. A relation or a guard is asked of them all. */
export function matches(pattern: Pattern, args: readonly Argument[]): boolean {
  const argument = argumentAt(args, 0);
  const byKnown = (argument.known ?? argument.suppose) && matchesKnown(pattern, argument);
  if (byKnown !== undefined) return byKnown;
  if (pattern.kind === 'type') return isOfType(pattern, argument);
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
      case 'record':
        return inOrderOfCost(pattern.parts, (part, index) => {
          const property = propertyOf(argument, (pattern as RecordPattern).keys[index]);
          return !!property && matches(part, [property]);
        });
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
        return (pattern as Compound).parts.every((part) => matches(part, args));
    }
  } finally {
    question.depth--;
  }
}

export function appliesTo(signature: Signature, args: readonly Argument[]): boolean {
  const { params, rest, guards } = signature;
  const isMet = (param: Pattern, position: number): boolean =>
    matches(param, [argumentAt(args, position)]);
  return (
    inOrderOfCost(params, isMet) &&
    (!rest || args.every((_, position) => position < params.length || isMet(rest, position))) &&
    (guards?.every((guard) => matches(guard, args)) ?? true)
  );
}
