// What `check` found, as plain data. Every format renders this one value.

export interface Place {
  /** An absolute path. */
  readonly file: string;
  readonly line?: number;
  readonly column?: number;
}

export interface Finding {
  readonly kind:
    | 'miss'
    | 'tie'
    | 'unclaimed'
    | 'trait'
    | 'compiler'
    | 'unchecked'
    | 'call'
    | 'unproved'
    | 'setup'
    | 'run';
  /** `fatal` means that something could not be checked. */
  readonly severity: 'warning' | 'error' | 'fatal';
  readonly message: string;
  readonly location?: Place;
  readonly detail?: string;
  readonly help?: string;
  /** Other places that it is about, such as those of the methods that tie. */
  readonly related?: readonly Place[];
  /** The findings that only follow from this one. */
  readonly folded?: readonly Finding[];
  /** For a tie, the mark of its function. No report shows this or `follows`. */
  readonly subject?: number;
  readonly follows?: Cause;
}

/** What a finding may only be a result of. */
type Cause =
  /** A declaration that did not run, perhaps because its module did not come to its end. */
  | { readonly unrun: Place }
  /** A class that lacks an implementation. */
  | { readonly missing: string }
  /** The failing call at a place. */
  | { readonly at: Place }
  /** Any earlier finding that has the same key. */
  | { readonly same: string };

export interface MissFinding extends Finding {
  readonly trait: string;
  readonly contract: string;
  readonly reason: string;
  readonly stub?: string;
  readonly nearMiss?: string;
  /** The furthest ancestor that has the same miss, under which a report shows it. */
  readonly inheritedFrom?: string;
}

/** Something worth knowing. It fails no check, under `--strict` either. */
export interface Note extends Pick<Finding, 'message' | 'location' | 'detail' | 'help'> {
  /** The derived field that it is about, if any. */
  readonly field?: string;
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
  /** The instance members that it may set as fields, where neither an example nor the compiler could tell. */
  readonly uncheckedMembers: readonly string[];
  readonly misses: readonly MissFinding[];
}

/** A class as the compiler can find it: by its mark, or else by its name. */
export interface Origin {
  readonly name: string;
  readonly mark?: number;
}

/** A method that meets a contract with no `@implement`. */
export interface ByNameMethod {
  readonly owner: Origin;
  readonly trait: Origin;
  readonly name: string;
  readonly isStatic: boolean;
  readonly isOfRelation: boolean;
}

/** What the compiler needs to know of a checked type. */
export interface TypeFacts {
  readonly origin: Origin;
  readonly traits: readonly Origin[];
  /** For each of its misses: the trait, if a stub can be written from that trait's source. */
  readonly stubs: readonly ({
    readonly trait: Origin;
    readonly form: 'member' | 'method' | 'static' | 'outside' | 'variant';
  } | null)[];
}

/** What the compiler needs to know of the project as it ran. */
export interface Facts {
  /** In the order of the checked types. */
  readonly types: readonly TypeFacts[];
  readonly traits: readonly Origin[];
  /** The checked types and abstract bases, whose subclasses inherit a trait. */
  readonly bearers: readonly Origin[];
  readonly byName: readonly ByNameMethod[];
  /** The contracts that a trait has by way of its parts and super-traits. */
  readonly implied: readonly {
    readonly by: Origin;
    readonly trait: Origin;
    readonly name: string;
  }[];
  /** The names of the checked types' contracts. */
  readonly contracts: readonly string[];
  readonly derivations: Derivations;
  /** The marks that were reached, and the modules that came to their end. */
  readonly reached: readonly number[];
  readonly loaded: readonly string[];
  /** Under `--calls`: the modules whose declarations a program could be without. */
  readonly extenders: readonly string[];
  /** The marks of the trait functions that have a tie. */
  readonly tied: readonly number[];
}

/** The worker's part of an outcome. */
export interface Inspection {
  readonly types: readonly CheckedType[];
  readonly findings: readonly Finding[];
  readonly notes: readonly Note[];
  readonly abstractBases: readonly string[];
  /** Only under `--types`. */
  readonly facts?: Facts;
  /** The functions that were searched for ties. Counted only if there is no type, as it is slow. */
  readonly functions?: number;
  /** False when the project has no type with a trait, and no function whose methods could tie. */
  readonly hasSubjects: boolean;
}

/** How far the compiler got. */
export interface Coverage {
  readonly version: string;
  /** Without one, only what `tsc` prints is known. */
  readonly hasApi: boolean;
  /** The modules outside the tsconfig, and those inside it whose types `tsc` does not check. */
  readonly unseen: readonly string[];
  readonly untyped: readonly string[];
  /** The by-name methods that could not be compared with their contracts. */
  readonly uncompared: readonly string[];
}

export interface CallCount {
  readonly proved: number;
  readonly unproved: number;
  /** How many of the unproved have each cause. */
  readonly reasons: Readonly<Record<string, number>>;
}

export interface Outcome extends Omit<Inspection, 'hasSubjects' | 'facts'> {
  readonly modules: number;
  /** The modules that `--skip-entries` left out. */
  readonly entries: readonly string[];
  /** The entries of the programs. */
  readonly programs: readonly string[];
  /** The modules that a path with `!` left out. */
  readonly excluded: readonly string[];
  /** The packages of a workspace that use this package, and that no setting names. */
  readonly packages: readonly string[];
  /** The `.vue` and `.svelte` files that the compiler was not given. */
  readonly components: readonly string[];
  /** How many findings a comment accepted. */
  readonly accepted: number;
  /** The modules that were stopped by another's fault, and that no finding or note is at. */
  readonly stopped: readonly string[];
  /** The modules that ran more than once. */
  readonly repeated: readonly string[];
  readonly strict: boolean;
  /** Absent without `--types`, or if the compiler could not do its work. */
  readonly compiler?: Coverage;
  /** Absent without `--calls`, or if they could not be checked. */
  readonly calls?: CallCount;
  readonly wantsCalls: boolean;
  /** Whether a tsconfig asks for decorator metadata that no compiler was there to emit. */
  readonly lacksMetadata: boolean;
}

/** A type's misses, less those that it only inherits. */
export function ownMissesOf({ misses }: CheckedType): MissFinding[] {
  return misses.filter(({ inheritedFrom }) => !inheritedFrom);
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
