/** One field of a class, as a deriver sees it. */
export interface FieldInfo {
  readonly key: string | symbol;
  /** True under `@field({ skip: true })`, and for the deriver of a trait that `skip` lists. */
  readonly skip: boolean;
  readonly kind: 'field' | 'getter' | 'private';
  get(instance: object): unknown;
  /** Does nothing where the member cannot be written. Absent for a private getter. */
  readonly set?: (instance: object, value: unknown) => void;
  /** Under `@field({ by })`: gives the key to compare in place of the field's value. */
  by?(value: unknown): unknown;
}

/** What a deriver has to say about one field, for `check` to pass on. */
export interface FieldNote {
  /** The field's name. */
  readonly field: string;
  readonly message: string;
  /** What to write to end the note. */
  readonly help: string;
}
