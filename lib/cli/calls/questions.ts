// What the command asks the worker about calls, and what it answers. All of it is plain data.
import type { PredictedFailure } from 'binary-traits';

/** A class or a function of the running program: a marked one, a global, or a package's export. */
export type Reference = (
  | { readonly mark: number }
  | { readonly global: string }
  | { readonly file: string; readonly name: string }
) & { readonly member?: string };

/** What is known of a value that is no instance of a declared class. */
export type Shape =
  | { readonly kind: 'literal'; readonly value: string | number | boolean }
  | { readonly kind: 'bigint'; readonly digits: string }
  | { readonly kind: 'Any' | 'Null' | 'Undefined' | 'PlainObject' }
  | { readonly kind: 'instance' | 'class'; readonly of: Reference }
  | { readonly kind: 'anyOf'; readonly parts: readonly Shape[] }
  | { readonly kind: 'record'; readonly tags: Tags };

export type Tags = readonly (readonly [key: string, shape: Shape])[];

/** That a value has a trait or a class, or has not, as a bound or a guard shows. */
export interface Fact {
  readonly about: Reference;
  readonly holds: boolean;
}

/** One member of an argument's union. */
export interface Member {
  /** What the value can be, other than an instance of one of `classes`. */
  readonly shape?: Shape;
  /** How a message names the shape. */
  readonly label?: string;
  /** An index into `classSets`. */
  readonly classes?: number;
  /** The properties whose types are literals. */
  readonly tags?: Tags;
  /** Whether a tag that is a union can be any of its literals: no condition has looked at it. */
  readonly canSplit?: boolean;
  readonly facts?: readonly Fact[];
}

/** Would calls of a function on these arguments find their method, or do the arguments have a trait? */
export interface Question {
  readonly subject: Reference;
  readonly args: readonly (readonly Member[])[];
}

export interface Questions {
  /** Lists of marked classes, which many questions share. */
  readonly classSets: readonly (readonly number[])[];
  readonly questions: readonly Question[];
}

/** A choice of one member for each argument, with which the call can fail. */
export interface Failing {
  /** Whether it fails for every class that the members stand for. */
  readonly isCertain: boolean;
  /** Some of the ways: what each argument is then. One that makes no difference is `null`. */
  readonly ways: readonly (readonly (string | null)[])[];
  readonly count: number;
  /** The names of the first way's classes and of their ancestors. */
  readonly lineage: readonly string[];
  readonly failure: PredictedFailure;
}

/** `null` means that the subject is an ordinary function. */
export type Answer = { readonly isProved: boolean; readonly failing: readonly Failing[] } | null;
