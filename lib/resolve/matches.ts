import { enforce, QUERY_DEPTH } from '../errors/limits';
import type { Compound, Pattern } from '../model/pattern';
import type { Signature } from '../model/signature';
import { descendsFrom } from '../model/type';
import { state } from '../state';
import { argumentAt, instancesOf, type Argument } from './argument';
import { holds } from './sides';

/** Whether the first argument matches. A relation or a guard is asked of them all. */
export function matches(pattern: Pattern, args: readonly Argument[]): boolean {
  const argument = argumentAt(args, 0);
  if (pattern.kind === 'type') return descendsFrom(argument.type, pattern);
  try {
    enforce(QUERY_DEPTH, ++state.queryDepth);
    switch (pattern.kind) {
      case 'side':
        return holds(pattern.definition, args) === pattern.positive;
      case 'on': {
        const chosen = pattern.positions.map((position) => argumentAt(args, position));
        return holds(pattern.side.definition, chosen) === pattern.side.positive;
      }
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
    state.queryDepth--;
  }
}

export function appliesTo(signature: Signature, args: readonly Argument[]): boolean {
  const { params, rest, guards } = signature;
  const isMet = (param: Pattern, position: number): boolean =>
    matches(param, [argumentAt(args, position)]);
  // Classes go first: they rule most methods out before a rule runs or contents are read.
  return (
    params.every((param, position) => param.kind !== 'type' || isMet(param, position)) &&
    params.every((param, position) => param.kind === 'type' || isMet(param, position)) &&
    (!rest || args.every((_, position) => position < params.length || isMet(rest, position))) &&
    (guards?.every((guard) => matches(guard, args)) ?? true)
  );
}
