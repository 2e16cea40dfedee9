// What `docs` writes about, as plain data. Traits and types refer to traits by their index.
import type { TraitDescription } from 'binary-traits';
import type { Place } from './outcome';

export interface Requirement {
  readonly trait: number;
  readonly positive: boolean;
  readonly text: string;
}

export interface DocumentedTrait extends Omit<
  TraitDescription,
  'category' | 'location' | 'parts' | 'supers' | 'contracts' | 'laws' | 'members'
> {
  /** From the outermost category to the nearest. */
  readonly categories: readonly string[];
  /** Absent for a trait that comes with this package. */
  readonly location?: Place;
  readonly parts: readonly Requirement[];
  readonly supers: readonly Requirement[];
  readonly contracts: readonly { signature: string; kind: string; side: string }[];
  readonly laws: readonly string[];
  readonly members: readonly { name: string; kind: string }[];
}

interface DocumentedType {
  readonly name: string;
  readonly sides: readonly Requirement[];
}

export interface Catalogue {
  readonly traits: readonly DocumentedTrait[];
  readonly types: readonly DocumentedType[];
}
