import { asPattern, toType } from '../api/input/readers';
import { invalid } from '../errors/trait-error';
import { anchorOf, type Pattern } from '../model/pattern';
import { commas } from '../support/text';
import {
  FUNCTION,
  isClass,
  keyOf,
  lineage,
  typeOfClass,
  typeOfKey,
  UNDEFINED,
  type Class,
  type Type,
} from '../model/type';
import { declaredOn } from '../registry/store';
import type { Assumptions } from './cycle-solver';

/** How much of a value an answer depended on. It tells a cache what it may key the answer by. */
export const SAW_TYPE = 0;
export const SAW_CLASS = 1;
export const SAW_CONTENTS = 2;

/** What a question is about: a value, or only a type. It lives for one question. */
export interface Subject {
  readonly type: Type;
  readonly value?: unknown;
  /** For a class passed as a value: its instances. */
  instances?: Subject | undefined;
  /** Stands in for the contents where there is no value. */
  readonly contents?: readonly Subject[];
  /** Or else: all that is known of the contents is that they match this. */
  readonly supposed?: Pattern;
  saw: number;
  traitAnswers?: Assumptions;
  /** Shared with the subjects nested in this one. */
  contentAnswers?: Assumptions | undefined;
}

export function ofType(type: Type): Subject {
  return { type, saw: SAW_TYPE };
}

export function ofValue(value: unknown): Subject {
  return { type: typeOfKey(keyOf(value)), value, saw: SAW_TYPE };
}

/** A type as an empty container: it meets every `Of`, so all that could hold of it does. */
export function ofEmpty(type: Type): Subject {
  return { type, contents: [], saw: SAW_TYPE };
}

/** A value of which no more is known than that it matches a class pattern or an `Of`. */
export function ofPattern(pattern: Pattern): Subject {
  const subject = ofType(anchorOf(pattern)!);
  return pattern.kind === 'Of' ? { ...subject, supposed: pattern.parts[1] } : subject;
}

/** Reads a type from a user. `ClassOf(T)` and `Of(C, T)` describe an argument more closely. */
export function toSubject(given: unknown, place: string): Subject {
  const pattern = asPattern(given);
  if (pattern?.kind === 'ClassOf') {
    return { ...ofType(FUNCTION), instances: toSubject(pattern.parts[0], place) };
  }
  if (pattern?.kind === 'Of') {
    return { ...ofType(pattern.parts[0] as Type), contents: [toSubject(pattern.parts[1], place)] };
  }
  return ofType(toType(given, place));
}

export function toSubjects(given: readonly unknown[], place: string): Subject[] {
  return given.map((type) => toSubject(type, place));
}

/** The subjects' types and their ancestors, each once, the nearest first. */
export function lineages(subjects: readonly Subject[]): Iterable<Type> {
  if (subjects.length === 1) return lineage(subjects[0].type);
  return new Set(subjects.flatMap(({ type }) => lineage(type)));
}

/** A missing argument counts as `undefined`. */
export function subjectAt(subjects: readonly Subject[], position: number): Subject {
  return subjects[position] ?? ofType(UNDEFINED);
}

export function instancesOf(subject: Subject): Subject | undefined {
  if (typeof subject.value === 'function') {
    subject.saw ||= SAW_CLASS;
    if (isClass(subject.value)) subject.instances ??= ofType(typeOfClass(subject.value));
  }
  return subject.instances;
}

const [ARRAY, SET, MAP] = [Array, Set, Map].map((container) => typeOfClass(container as Class));

export function contentsOfValue(subject: Subject): Iterable<unknown> {
  subject.saw = SAW_CONTENTS;
  const help = `write contentsOf(${subject.type}, (container) => [container.value])`;
  for (const type of lineage(subject.type)) {
    const [taught] = declaredOn(type, 'contents');
    if (taught) {
      const contents = taught.supply(subject.value) as Iterable<unknown> | undefined;
      if (contents?.[Symbol.iterator]) return contents;
      throw invalid(`contentsOf(${type}, …) at ${taught.site} returned no iterable`, help);
    }
    if (type === MAP) return (subject.value as Map<unknown, unknown>).values();
    if (type === ARRAY || type === SET) return subject.value as Iterable<unknown>;
  }
  throw invalid(`Of(…) met a ${subject.type}, whose contents are unknown`, help);
}

export function showSubject(subject: Subject): string {
  const { type, value, contents } = subject;
  // A class passed by mistake for an instance is easier to spot by its name.
  const isClassSyntax = isClass(value) && /^class\b/.test(Function.prototype.toString.call(value));
  const instances = isClassSyntax ? instancesOf(subject) : subject.instances;
  if (instances) return `ClassOf(${showSubject(instances)})`;
  if (subject.supposed) return `Of(${type}, ${subject.supposed})`;
  if (!contents) return `${type}`;
  return contents[0] ? `Of(${type}, ${showSubject(contents[0])})` : `empty ${type}`;
}

export function showSubjects(subjects: readonly Subject[]): string {
  return commas(subjects.map(showSubject));
}

/** As `assignTo` and `implement` take them. */
export function showTarget(subjects: readonly Subject[]): string {
  const types = showSubjects(
    subjects.map((one) => (one.contents?.length === 0 ? ofType(one.type) : one)),
  );
  return subjects.length > 1 ? `[${types}]` : types;
}
