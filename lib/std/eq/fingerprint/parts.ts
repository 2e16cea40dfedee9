import { isObject } from '../../../support/reflection';
import { keyOfField, type Field } from '../../fields/layout';
import { basisOf, type ValueObject } from '../foreign';
import { hashIdentity, hashPrimitive, mix, mixKey, mixPair } from './mixing';
import type { Plan, Planner } from '../../fields/plans';

/** An object taken apart for hashing. */
export interface Parts<Part = unknown> {
  readonly typeHash: number;
  /** Parts whose order counts. */
  readonly items: ArrayLike<Part>;
  /** Each key followed by its value, for fields and entries, whose order does not. */
  readonly pairs: readonly Part[];
}

export function hashOfField(field: Field): number {
  return mixKey(hashPrimitive(keyOfField(field)));
}

export function partsOf(plan: Plan, value: object, planner: Pick<Planner, 'enforce'>): Parts {
  const { container, identity } = plan.layout;
  const fields = plan.layout.fieldsOf(value);
  planner.enforce(plan, value, fields.length);
  const pairs: unknown[] = [];
  for (const field of fields) pairs.push(keyOfField(field), plan.layout.read(value, field));
  for (const [key, held] of container?.entries?.(value) ?? []) pairs.push(key, held);
  return { typeHash: hashIdentity(identity), items: container?.items?.(value) ?? [], pairs };
}

export function combine<Part>(
  { typeHash, items, pairs }: Parts<Part>,
  hashOf: (part: Part) => number,
): number {
  let hash = mix(typeHash, items.length);
  for (let index = 0; index < items.length; index++) hash = mix(hash, hashOf(items[index]));
  let sum = 0;
  for (let index = 0; index < pairs.length; index += 2) {
    sum = (sum + mixPair(hashOf(pairs[index]), hashOf(pairs[index + 1]))) | 0;
  }
  return mix(hash, sum);
}

/** The hash of values that nothing safe can tell apart. */
export const UNKNOWN = 0;

/** The hash of a value that cannot be taken apart, given its plan for `Eq`. */
export function hashByEqAlone(equality: Plan, value: object): number {
  const basis = basisOf(equality, value);
  if (basis !== 'hashCode') return basis === 'identity' ? hashIdentity(value) : UNKNOWN;
  const code = (equality.layout.prototype as ValueObject).hashCode!.call(value);
  return isObject(code) ? UNKNOWN : hashPrimitive(code);
}
