// What the command asks the worker about calls, and what it answers. All of it is plain data.
import type { PredictedFailure } from 'binary-traits';
import type { Place } from '../outcome';
import type { Reason } from './reasons';

/** A class, a function or a symbol of the running program: a marked one, a global, or a package's export. */
export type Reference = (
  | { readonly mark: number }
  | { readonly global: string }
  | { readonly file: string; readonly name: string }
) & { readonly member?: string };

/** A property's name, or the symbol that is its key. */
export type KeyName = string | Reference;

type Primitive = 'String' | 'Number' | 'BigInt' | 'Symbol';

/** The shapes that have one value each. */
export type Unit =
  | { readonly kind: 'literal'; readonly value: string | number | boolean }
  | { readonly kind: 'bigint'; readonly digits: string }
  | { readonly kind: 'symbol'; readonly of: Reference }
  | { readonly kind: 'Null' | 'Undefined' };

export type Shape =
  | Unit
  /** Any value of the type or, if it `isPartial` as a template literal type is, some of them. */
  | { readonly kind: 'primitive'; readonly name: Primitive; readonly isPartial?: boolean }
  /** The second is an instance of a class that nothing is declared about. */
  | { readonly kind: 'PlainObject' | 'OtherObject' | 'unknown' }
  | { readonly kind: 'instance' | 'class'; readonly of: Reference }
  | ClassesShape;

/** An instance of one of the known classes that fit a type. */
export interface ClassesShape {
  readonly kind: 'classes';
  /** An index into the class sets. */
  readonly set?: number;
  /** Those that extend `base` or are among `heirs` are meant, and the others are lookalikes. */
  readonly base?: Reference;
  readonly heirs?: readonly number[];
  /** For a type that is made of traits: only the classes that have them are meant. */
  readonly traits?: readonly Reference[];
}

/** How much it counts if a call fails for a value, the most first. */
export const STANDINGS = ['allowed', 'passed', 'lookalike', 'conceivable'] as const;
export type Standing = (typeof STANDINGS)[number];

/** One kind of value that an argument or a property can have. */
export interface Member {
  readonly shape: Shape;
  /** How a message names it, or for some classes the type that they fit. */
  readonly label?: string;
  /** It is `allowed` unless this says otherwise. */
  readonly standing?: Standing;
  /** Why nothing is proved if the call fails for it. */
  readonly reason?: Reason;
  /** Where the project gives such a value a type that it only looks like. */
  readonly passed?: { readonly as: string; readonly at: Place; readonly isForClass: boolean };
  /** The number by which to ask for its properties. */
  readonly holder?: number;
  /** Set for the `undefined` of a property that the type does not have. */
  readonly isAbsent?: boolean;
}

export type Domain = readonly Member[];

/** A pattern that the source spells out. */
export type Test =
  | Unit
  | { readonly kind: 'matches'; readonly of: Reference }
  | { readonly kind: 'not' | 'anyOf' | 'allOf'; readonly parts: readonly Test[] }
  | { readonly kind: 'truthy' }
  | { readonly kind: 'property'; readonly key: KeyName; readonly part: Test };

/** What is known of the arguments where the call stands. */
export type Fact =
  | { readonly kind: 'all' | 'any'; readonly parts: readonly Fact[] }
  | {
      readonly kind: 'test';
      readonly position: number;
      readonly test: Test;
      readonly holds: boolean;
      /** Set if the value may have changed since, so that the test proves nothing. */
      readonly isStale?: boolean;
    };

/** The position of an argument, and then the keys that lead into it. */
export type Path = readonly [position: number, ...keys: KeyName[]];

/** The code may rule out a failure that rests on all of these paths. */
export interface Doubt {
  readonly paths: readonly Path[];
  /** Whether it rests on a value that it needs at all, or only on one that was one of several. */
  readonly when: 'needed' | 'chosen';
  /** Set if only what lies below the paths counts. */
  readonly isBelow?: boolean;
  readonly reason: Reason;
}

/** Would calls of a function on these arguments find their method, or do the arguments have a trait? */
export interface Question {
  readonly subject: Reference;
  readonly args: readonly Domain[];
  readonly facts?: readonly Fact[];
  readonly doubts?: readonly Doubt[];
}

/** Some questions, to be answered as if some modules had not run. */
interface Round {
  readonly hidden: readonly string[];
  /** Indexes into the questions. */
  readonly asked: readonly number[];
}

export interface Questions {
  readonly questions: readonly Question[];
  /** The rounds after the first, which has every question and every module. */
  readonly rounds: readonly Round[];
}

/** What the worker asks as it goes. A property that has no `key` is one whose key is a symbol. */
export type Request =
  | { readonly kind: 'questions' }
  | { readonly kind: 'classes'; readonly set: number }
  | PropertyRequest;

export interface PropertyRequest {
  readonly kind: 'property';
  readonly holder: number;
  /** The class, where the holder stands for several. */
  readonly mark?: number;
  readonly key?: string;
}

/** The first entry counts that has the symbol asked for, or that names none. */
export type Lookup = readonly { readonly key?: Reference; readonly domain: Domain }[];

export interface Replies {
  readonly questions: Questions;
  /** The marks of the classes. */
  readonly classes: readonly number[];
  readonly property: Lookup;
}

export interface Examiner {
  reply(request: Request): Replies[Request['kind']];
}

/** Some values of the arguments, for which a call has the same outcome. */
export interface Cases {
  /** The first few: what each argument is then. One that makes no difference is `null`. */
  readonly examples: readonly (readonly (string | null)[])[];
  readonly count: number;
  /** The modules of their classes, other than those that the types name. A program without one has no such value. */
  readonly modules: readonly string[];
  /** The hidden module that would change the outcome. */
  readonly needs?: string;
}

export interface Failing extends Cases {
  readonly standing: Exclude<Standing, 'conceivable'>;
  /** The names of the first example's classes and of their ancestors. */
  readonly lineage: readonly string[];
  /** Absent for a lookalike. */
  readonly failure?: PredictedFailure;
  readonly tied: readonly Place[];
  /** The value that only looks like its type: its kinds, that type, and where it is passed. */
  readonly stranger?: Partial<Member['passed']> & { readonly names: readonly string[] };
}

export interface Verdict {
  readonly failing: readonly Failing[];
  /** Set if it might fail in some other way. */
  readonly unproved?: Reason;
  /** The values for which another method runs than with every module. */
  readonly diverted: readonly Cases[];
  /** The methods of each tie that some value could meet. Absent if not every value was tried. */
  readonly ties?: readonly (readonly Place[])[];
}

/** `null` means that the subject is an ordinary function. */
export type Answer = Verdict | null;

/** For the first round and each later one, the answers in the order asked. */
export type Answers = readonly (readonly Answer[])[];
