// Other libraries' value objects, which have an `equals` but have never heard of `Eq`.
import { No, traitsOf } from 'binary-traits';
import { inheritsMethod, isClass } from '../../support/reflection';
import type { Plan, Planner } from '../fields/plans';
import { getPrototypeOf } from '../fields/values';

export interface ValueObject {
  equals(other: object): unknown;
  hashCode?(): unknown;
}

/**
 * What tells apart the values of a type that `Eq` cannot take apart: nothing but their identity, or
 * an `equals`, or one that has a `hashCode` to go with it.
 */
type Basis = 'identity' | 'equals' | 'hashCode';

const bases = new WeakMap<Plan, Basis>();

function findBasis({ layout, hasTrait, isBorrowed }: Plan, value: object): Basis {
  const { prototype, identity, view } = layout;
  if (hasTrait && !isBorrowed) return 'equals';
  if (!hasTrait) {
    if (typeof value === 'function' || !inheritsMethod(prototype, 'equals')) return 'identity';
    if (isClass(identity) && traitsOf(identity).includes(No(view.trait))) return 'identity';
  }
  return inheritsMethod(prototype, 'hashCode') ? 'hashCode' : 'equals';
}

export function basisOf(equality: Plan, value: object): Basis {
  let basis = bases.get(equality);
  if (!basis) bases.set(equality, (basis = findBasis(equality, value)));
  return basis;
}

/** Whether two objects are of one class, or share an ancestor that has a hand-written `Eq`. */
export function areKin(planner: Pick<Planner<unknown>, 'planOf'>, a: object, b: object): boolean {
  let common: object | null = getPrototypeOf(a);
  if (common === getPrototypeOf(b)) return true;
  while (common && !Object.prototype.isPrototypeOf.call(common, b)) common = getPrototypeOf(common);
  const { hasTrait, derivation } = planner.planOf(Object.create(common));
  return hasTrait && !derivation;
}
