// What `docs` writes about, as plain data. Traits and types refer to traits by their index.
import type { Place } from './outcome';

export interface Requirement {
  readonly trait: number;
  readonly positive: boolean;
  readonly text: string;
}

export interface DocumentedTrait {
  readonly name: string;
  readonly purpose?: string;
  /** From the outermost category to the nearest. */
  readonly categories: readonly string[];
  /** Absent for a trait that comes with this package. */
  readonly location?: Place;
  readonly arity: number;
  readonly parts: readonly Requirement[];
  readonly supers: readonly Requirement[];
  readonly hasRule: boolean;
  readonly structural: boolean;
  readonly derivable: boolean;
  readonly blankets: readonly string[];
  readonly related: readonly string[];
  readonly contracts: readonly { signature: string; kind: string; side: string }[];
  readonly laws: readonly string[];
}

export interface DocumentedType {
  readonly name: string;
  readonly sides: readonly Requirement[];
}

export interface Catalogue {
  readonly traits: readonly DocumentedTrait[];
  readonly types: readonly DocumentedType[];
}
