/** One field of a class, as a deriver sees it. */
export interface FieldInfo {
  readonly key: string | symbol;
  /** True under `@field({ skip: true })`. */
  readonly skip: boolean;
  readonly kind: 'field' | 'getter' | 'private';
  get(instance: object): unknown;
  /** Does nothing where the member cannot be written. Absent for a private getter. */
  readonly set?: (instance: object, value: unknown) => void;
}
