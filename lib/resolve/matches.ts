import type { Callable } from '../model/declarations';
import { enforce, QUERY_DEPTH } from '../errors/limits';
import { anchorOf, ANY, type Compound, type Pattern } from '../model/pattern';
import type { Signature } from '../model/signature';
import { descendsFrom, type Type } from '../model/type';
import { CycleSolver } from './cycle-solver';
import { implies } from './entailment';
import { serves } from './implementations';
import { holds } from './sides';
import {
  contentsOfValue,
  instancesOf,
  ofPattern,
  ofValue,
  ON_TYPE,
  argumentAt,
  type Argument,
} from './argument';

let depth = 0;

function contentsMatch(pattern: Compound, argument: Argument): boolean {
  const wanted = pattern.parts[1];
  if (wanted === ANY) return true;
  const { contentPattern } = argument;
  if (contentPattern) {
    return (
      implies(contentPattern, wanted) ||
      (!!anchorOf(contentPattern) && matches(wanted, [ofPattern(contentPattern)]))
    );
  }
  if (!('value' in argument)) {
    return argument.contents?.every((item) => matches(wanted, [item])) ?? false;
  }
  // A container that holds itself matches unless something else in it does not.
  const answers = (argument.contentAnswers ??= new CycleSolver(true));
  const contents = contentsOfValue(argument);
  return answers.solve(pattern, argument.value, () => {
    let passed: Type | undefined;
    for (const value of contents) {
      const item = ofValue(value);
      if (item.type === passed) continue;
      item.contentAnswers = answers;
      if (!matches(wanted, [item])) return false;
      if (item.dependsOn === ON_TYPE) passed = item.type;
    }
    return true;
  });
}

function hasMethodFor(callable: Callable, argument: Argument): boolean {
  // Functions and traits that only depend on each other give nothing.
  return (argument.traitAnswers ??= new CycleSolver(false)).solve(callable, 0, () =>
    callable.kind === 'contract'
      ? serves(callable, argument)
      : callable.listed
          .items()
          .some(({ params, rest }) => matches(params[0] ?? rest ?? ANY, [argument])),
  );
}

/** Whether the first argument matches. A relation or a guard is asked of them all. */
export function matches(pattern: Pattern, args: readonly Argument[]): boolean {
  const argument = argumentAt(args, 0);
  if (pattern.kind === 'type') return descendsFrom(argument.type, pattern);
  try {
    enforce(QUERY_DEPTH, ++depth);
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
        return matches(pattern.parts[0], args) && contentsMatch(pattern, argument);
      case 'HasMethod':
        return hasMethodFor(pattern.callable, argument);
      default:
        return (pattern as Compound).parts.every((part) => matches(part, args));
    }
  } finally {
    depth--;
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
