import { anchorOf } from '../model/anatomy';
import { sight } from '../model/grounds';
import type { Literal, Pattern, Test } from '../model/pattern';
import { keyOf, lineage, typeOfClass, typeOfKey, type Type } from '../model/type';
import { claimedClassOf, hasClassSyntax, isClass, type Key } from '../support/reflection';
import { commas } from '../support/text';
import type { CycleSolver } from './cycle-solver';

/** What a question is about: a value, or only a type. It lives for one question. */
export interface Argument {
  readonly type: Type;
  readonly value?: unknown;
  /** For a class passed as a value: its instances. */
  instances?: Argument | undefined;
  /** Stands in for the contents where there is no value. */
  readonly contents?: readonly Argument[];
  /** Or else: all that is known of the contents is that they match this. */
  readonly contentPattern?: Pattern;
  /** Stands in for the value: all that is known of it is that it matches this. */
  readonly known?: Pattern | undefined;
  /** Answers what is not known of it, where each possible answer is tried in turn. */
  readonly suppose?: (pattern: Pattern) => boolean | undefined;
  /** Set once an answer has needed more of it than its type. */
  dependsOnValue: boolean;
  /** What was read and tested of the value, so that nothing is twice. */
  properties?: Map<Key, Argument>;
  verdicts?: Map<unknown, boolean>;
  readonly watcher?: Watcher;
  /** For messages: the value's tag, as a pattern. */
  tag?: Pattern;
  /** Tells it from the other arguments in a question about a relation. */
  id?: number;
  traitAnswers?: CycleSolver;
  /** Shared with the arguments nested in this one. */
  contentAnswers?: Pick<CycleSolver, 'solve'> | undefined;
}

/** Some literals: one, or the keys of a map. */
export type Literals = Pick<Literal, 'has' | 'keys'> & { readonly size?: number };

/** Is told of each look at a value other than at its `type`, and makes those that run a user's code. */
export interface Watcher {
  /** Whether it is an object or which primitive, and whether it is one of these. */
  look(literals?: Literals): void;
  lookAtClass(): void;
  property(key: Key): Argument;
  test(test: Test, args: readonly Argument[]): boolean;
}

export function ofType(type: Type): Argument {
  return { type, known: type.variant && type, dependsOnValue: false };
}

export function ofValue(value: unknown): Argument {
  return { type: typeOfKey(keyOf(value)), value, dependsOnValue: false };
}

/** A type as an empty container: it meets every `Of`, so all that could hold of it does. */
export function ofEmpty(type: Type): Argument {
  return { ...ofType(type), contents: [] };
}

/** A value of which no more is known than that it matches a class pattern or an `Of`. */
export function ofPattern(pattern: Pattern): Argument {
  const argument = ofType(anchorOf(pattern)!);
  return pattern.kind === 'Of' ? { ...argument, contentPattern: pattern.parts[1] } : argument;
}

/** The arguments' types and their ancestors, each once, the nearest first. */
export function lineages(args: readonly Argument[]): Iterable<Type> {
  if (args.length === 1) return lineage(args[0].type);
  return new Set(args.flatMap(({ type }) => lineage(type)));
}

/** A missing argument counts as `undefined`. A list that is watched has its own for that. */
export function argumentAt(
  args: readonly Argument[] & { missing?(position: number): Argument },
  position: number,
): Argument {
  return args[position] ?? args.missing?.(position) ?? ofValue(undefined);
}

export function instancesOf(argument: Argument): Argument | undefined {
  argument.watcher?.lookAtClass();
  if (typeof argument.value === 'function') {
    argument.dependsOnValue = true;
    if (isClass(argument.value)) {
      // Generated code knows a class's own prototype without reading it.
      sight(argument.value);
      argument.instances ??= ofType(typeOfClass(argument.value));
    }
  }
  return argument.instances;
}

export function showArgument(argument: Argument): string {
  const { type, value, contents, known } = argument;
  if (known) return `${known}`;
  // A prototype with no `constructor` gets its name once its class is mentioned.
  const claimed = claimedClassOf(value);
  if (claimed) typeOfClass(claimed);
  // A class passed by mistake for an instance is easier to spot by its name.
  const isClassSyntax = hasClassSyntax(value);
  const instances = isClassSyntax ? instancesOf(argument) : argument.instances;
  if (instances) return `ClassOf(${showArgument(instances)})`;
  if (argument.contentPattern) return `Of(${type}, ${argument.contentPattern})`;
  if (!contents) return `${type}`;
  return contents[0] ? `Of(${type}, ${showArgument(contents[0])})` : `empty ${type}`;
}

function showTagged(argument: Argument): string {
  const { tag, type } = argument;
  if (!tag) return showArgument(argument);
  return type.sealedName ? `${tag}` : `${showArgument(argument)} ${tag}`;
}

export function showArguments(args: readonly Argument[]): string {
  return commas(args.map(showTagged));
}

/** As `assignTo` and `implement` take them. */
export function showTarget(args: readonly Argument[]): string {
  const types = showArguments(
    args.map((one) => (one.contents?.length === 0 ? ofType(one.type) : one)),
  );
  return args.length > 1 ? `[${types}]` : types;
}
