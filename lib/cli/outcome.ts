// What `check` found, as plain data. Every format renders this one value.
import type { FieldNote } from 'binary-traits';

export interface Place {
  /** An absolute path. */
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

export interface Finding {
  readonly kind: 'miss' | 'tie' | 'unclaimed' | 'trait' | 'compiler' | 'setup' | 'run';
  /** `fatal` means that something could not be checked. */
  readonly severity: 'warning' | 'error' | 'fatal';
  readonly message: string;
  readonly location?: Place;
  readonly detail?: string;
  readonly help?: string;
}

export interface MissFinding extends Finding {
  readonly trait: string;
  readonly contract: string;
  readonly reason: string;
  readonly stub?: string;
  readonly nearMiss?: string;
}

/** Something worth knowing about a derived field. It fails no check, under `--strict` either. */
export interface Note extends FieldNote {
  readonly location?: Place;
}

/** A class that derives `Eq` or `Hash`, whose fields' types the compiler can look at. */
export interface DerivingClass {
  readonly name: string;
  readonly location: Place;
  readonly traits: readonly DerivedTrait[];
}

export interface DerivedTrait {
  readonly trait: 'Eq' | 'Hash';
  readonly only: readonly string[] | undefined;
  /** The members under `@field` that count as they are, and those under `skip` or `by`. */
  readonly broughtIn: readonly string[];
  readonly settled: readonly string[];
}

export interface Derivations {
  readonly classes: readonly DerivingClass[];
  /** By name: the classes that have `Eq` or a subclass that does, and those that have no hash. */
  readonly withEq: readonly string[];
  readonly withoutHash: readonly string[];
}

export interface CheckedType {
  readonly name: string;
  readonly ok: boolean;
  readonly location?: Place;
  readonly traits: readonly string[];
  readonly implemented: readonly string[];
  readonly upheld: readonly string[];
  readonly untried: readonly string[];
  /** The contracts whose `returns` had no example to be tried on. */
  readonly untriedReturns: readonly string[];
  readonly misses: readonly MissFinding[];
}

export interface Members {
  /** The names of the checked types' contracts. */
  readonly contracts: readonly string[];
  /** The names of all the traits that were declared. */
  readonly traits: readonly string[];
  /** Whether some method meets a contract by its name alone, where the compiler may not see it. */
  readonly someByName: boolean;
}

/** The worker's part of an outcome. */
export interface Inspection {
  readonly types: readonly CheckedType[];
  readonly findings: readonly Finding[];
  readonly notes: readonly Note[];
  readonly abstractBases: readonly string[];
  /** Only under `--types`. */
  readonly members?: Members;
  readonly derivations?: Derivations;
  /** The functions that were searched for ties. Counted only if there is no type, as it is slow. */
  readonly functions?: number;
  /** False when the project has no type with a trait, and no function whose methods could tie. */
  readonly hasSubjects: boolean;
}

export interface Outcome extends Omit<Inspection, 'hasSubjects' | 'derivations'> {
  readonly modules: number;
  readonly strict: boolean;
  /** Absent without `--types`, or if the compiler could not do its work. */
  readonly compiler?: { readonly version: string; readonly unseen: readonly string[] };
  /** Whether the compiler's API was asked for the abstract members that `tsc` does not demand. */
  readonly sawAbstractMembers?: boolean;
}

export const EXIT = { conforms: 0, fails: 1, couldNotCheck: 2 } as const;

export function isFailure({ severity }: Finding, { strict }: Outcome): boolean {
  return strict || severity !== 'warning';
}

export function exitCodeOf(outcome: Outcome): number {
  const { types, findings } = outcome;
  if (findings.some(({ severity }) => severity === 'fatal')) return EXIT.couldNotCheck;
  const fails = types.some(({ ok }) => !ok) || findings.some((one) => isFailure(one, outcome));
  return fails ? EXIT.fails : EXIT.conforms;
}
