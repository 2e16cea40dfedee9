import type { Callable } from '../model/declarations';
import { enforce, QUERY_DEPTH } from '../errors/limits';
import { anchorOf, ANY, type Compound, type Pattern } from '../model/pattern';
import type { Signature } from '../model/signature';
import { descendsFrom, type Type } from '../model/type';
import { Assumptions } from './cycle-solver';
import { implies } from './entailment';
import { serves } from './implementations';
import { holds } from './sides';
import {
  contentsOfValue,
  instancesOf,
  ofPattern,
  ofValue,
  SAW_TYPE,
  subjectAt,
  type Subject,
} from './argument';

let depth = 0;

function contentsMatch(pattern: Compound, subject: Subject): boolean {
  const wanted = pattern.parts[1];
  if (wanted === ANY) return true;
  const { supposed } = subject;
  if (supposed) {
    return (
      implies(supposed, wanted) || (!!anchorOf(supposed) && matches(wanted, [ofPattern(supposed)]))
    );
  }
  if (!('value' in subject)) {
    return subject.contents?.every((item) => matches(wanted, [item])) ?? false;
  }
  // A container that holds itself matches unless something else in it does not.
  const answers = (subject.contentAnswers ??= new Assumptions(true));
  const contents = contentsOfValue(subject);
  return answers.solve(pattern, subject.value, () => {
    let passed: Type | undefined;
    for (const value of contents) {
      const item = ofValue(value);
      if (item.type === passed) continue;
      item.contentAnswers = answers;
      if (!matches(wanted, [item])) return false;
      if (item.saw === SAW_TYPE) passed = item.type;
    }
    return true;
  });
}

function hasMethodFor(callable: Callable, subject: Subject): boolean {
  // Functions and traits that only depend on each other grant nothing.
  return (subject.traitAnswers ??= new Assumptions(false)).solve(callable, 0, () =>
    callable.kind === 'contract'
      ? serves(callable, subject)
      : callable.listed
          .items()
          .some(({ params, rest }) => matches(params[0] ?? rest ?? ANY, [subject])),
  );
}

/** Whether the first subject matches. A relation or a guard is asked of them all. */
export function matches(pattern: Pattern, subjects: readonly Subject[]): boolean {
  const subject = subjectAt(subjects, 0);
  if (pattern.kind === 'type') return descendsFrom(subject.type, pattern);
  try {
    enforce(QUERY_DEPTH, ++depth);
    switch (pattern.kind) {
      case 'side':
        return holds(pattern.definition, subjects) === pattern.positive;
      case 'on': {
        const chosen = pattern.positions.map((position) => subjectAt(subjects, position));
        return holds(pattern.side.definition, chosen) === pattern.side.positive;
      }
      case 'AnyOf':
        return pattern.parts.some((part) => matches(part, subjects));
      case 'Not':
        return !matches(pattern.parts[0], subjects);
      case 'ClassOf': {
        const instances = instancesOf(subject);
        return !!instances && matches(pattern.parts[0], [instances]);
      }
      case 'Of':
        return matches(pattern.parts[0], subjects) && contentsMatch(pattern, subject);
      case 'HasMethod':
        return hasMethodFor(pattern.callable, subject);
      default:
        return (pattern as Compound).parts.every((part) => matches(part, subjects));
    }
  } finally {
    depth--;
  }
}

export function appliesTo(signature: Signature, subjects: readonly Subject[]): boolean {
  const { params, rest, guards } = signature;
  const isMet = (param: Pattern, position: number): boolean =>
    matches(param, [subjectAt(subjects, position)]);
  // Classes go first: they rule most methods out before a rule runs or contents are read.
  return (
    params.every((param, position) => param.kind !== 'type' || isMet(param, position)) &&
    params.every((param, position) => param.kind === 'type' || isMet(param, position)) &&
    (!rest || subjects.every((_, position) => position < params.length || isMet(rest, position))) &&
    (guards?.every((guard) => matches(guard, subjects)) ?? true)
  );
}
