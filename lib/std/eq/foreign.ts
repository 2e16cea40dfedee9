// Other libraries' value objects, which have an `equals` but have never heard of `Eq`.
import { No, traitsOf } from 'binary-traits';
import { hasMethod, isClass } from '../../support/reflection';
import type { Plan, Planner } from '../fields/plans';
import { getPrototypeOf } from '../fields/values';

export interface ValueObject {
  equals(other: object): unknown;
  hashCode?(): unknown;
}

type Methods = Partial<Record<keyof ValueObject, boolean>>;

const methodsByPlan = new WeakMap<Plan, Methods>();

function findMethods({ layout, isBorrowed }: Plan, value: object): Methods {
  const { prototype, identity, view } = layout;
  if (!isBorrowed && (typeof value === 'function' || !hasMethod(prototype, 'equals'))) return {};
  const hasOptedOut = isClass(identity) && traitsOf(identity).includes(No(view.trait));
  return hasOptedOut ? {} : { equals: true, hashCode: hasMethod(prototype, 'hashCode') };
}

/** The methods that serve a value whose `Eq` is absent or borrowed, given its plan for that. */
export function methodsOf(equality: Plan, value: object): Methods {
  let methods = methodsByPlan.get(equality);
  if (!methods) methodsByPlan.set(equality, (methods = findMethods(equality, value)));
  return methods;
}

/** Whether two objects are of one class, or share an ancestor that has a hand-written `Eq`. */
export function areKin(planner: Pick<Planner<unknown>, 'planOf'>, a: object, b: object): boolean {
  let common: object | null = getPrototypeOf(a);
  if (common === getPrototypeOf(b)) return true;
  while (common && !Object.prototype.isPrototypeOf.call(common, b)) common = getPrototypeOf(common);
  const { hasTrait, derivation } = planner.planOf(Object.create(common));
  return hasTrait && !derivation;
}
