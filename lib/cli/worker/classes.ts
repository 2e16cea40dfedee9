import type { AnyClass, TypeLike } from 'binary-traits';
import { printable } from '../format';

export function nameOf(type: TypeLike): string {
  const name: unknown = typeof type === 'function' ? type.name : String(type);
  return typeof name === 'string' && name ? printable(name) : '(anonymous)';
}

/** The superclasses of a class, the nearest first, short of `Object`. */
export function ancestorsOf(type: TypeLike): AnyClass[] {
  const above: unknown = typeof type === 'function' && Object.getPrototypeOf(type.prototype);
  const parent: unknown = above && (above as object).constructor;
  const isClass = typeof parent === 'function' && parent !== Object && parent.prototype === above;
  return isClass ? [parent as AnyClass, ...ancestorsOf(parent as AnyClass)] : [];
}
