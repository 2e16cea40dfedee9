import type { AnyClass, TypeLike } from 'binary-traits';
import { nameOf } from '../../support/reflection';

export function showType(type: TypeLike): string {
  return typeof type === 'function' ? nameOf(type) : String(type);
}

/** The superclasses of a class, the nearest first, short of `Object`. */
export function ancestorsOf(type: TypeLike): AnyClass[] {
  const above: unknown = typeof type === 'function' && Object.getPrototypeOf(type.prototype);
  const parent: unknown = above && (above as object).constructor;
  const isClass = typeof parent === 'function' && parent !== Object && parent.prototype === above;
  return isClass ? [parent as AnyClass, ...ancestorsOf(parent as AnyClass)] : [];
}
