/**
 * Describes one member of a class that is marked `@field`.
 *
 * @example const fields: FieldInfo[] = fieldsOf(Point);
 */
export interface FieldInfo {
  readonly key: string | symbol;
  /** True under `@field({ skip: true })`, and in the `derive` hook of a trait that `skip` lists. */
  readonly skip: boolean;
  readonly kind: 'field' | 'getter' | 'private';
  get(instance: object): unknown;
  /** Does nothing where the member cannot be written. Absent for a private getter. */
  readonly set?: (instance: object, value: unknown) => void;
  /** Under `@field({ by })`: gives the key to compare in place of the field's value. */
  by?(value: unknown): unknown;
}

/**
 * A remark from a `derive` hook about one field. `check` includes it in its result.
 *
 * @example const notes: readonly FieldNote[] = check(Point).notes ?? [];
 */
export interface FieldNote {
  /** The field's name. */
  readonly field: string;
  readonly message: string;
  /** What to write so that the note goes away. */
  readonly help: string;
}
