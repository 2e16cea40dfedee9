import type { AnyClass, TypeLike } from 'binary-traits';
import { types } from '../../model/type';
import { nameOf } from '../../support/reflection';

export function showType(type: TypeLike): string {
  return typeof type === 'function' ? nameOf(type) : String(type);
}

export function isVariant(type: TypeLike): boolean {
  return typeof type !== 'function' && 'variant' in type;
}

/** Whether `mixin` or `reify` made the class, which no report names. */
export function isGenerated({ prototype }: AnyClass): boolean {
  return !!types.get(prototype)?.mixedIn;
}

/** The superclasses that were written for a class, the nearest first, short of `Object`. */
export function ancestorsOf(type: TypeLike): AnyClass[] {
  const above: unknown = typeof type === 'function' && Object.getPrototypeOf(type.prototype);
  const parent: unknown = above && (above as object).constructor;
  const isClass = typeof parent === 'function' && parent !== Object && parent.prototype === above;
  return isClass ? [...(isGenerated(parent) ? [] : [parent]), ...ancestorsOf(parent)] : [];
}
