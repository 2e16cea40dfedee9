import type { Method, TraitFunction } from '../model/declarations';
import { consult } from '../model/grounds';
import { ROOTS, type AnyFunction, type Type } from '../model/type';
import { appliesTo } from './matches';
import { mostSpecific } from './specificity';
import { candidatesIn, rootOf } from './values';
import { lineages, argumentAt, type Argument } from './argument';

export function bodyOf({ holder, key }: Method): AnyFunction {
  return key === undefined ? holder : Reflect.get(holder, key);
}

/** Those of `Object` and the primitive types that keep methods, and that some argument may be of. */
function rootsIn(fn: TraitFunction, args: readonly Argument[]): Type[] {
  return ROOTS.filter(
    (root) => fn.anchored.has(root) && args.some((one) => one.known ?? rootOf(one) === root),
  );
}

export function applicableMethods(fn: TraitFunction, args: readonly Argument[]): Method[] {
  consult(fn);
  const candidates = candidatesIn(fn.byTag, args);
  const anchored: Method[] = [];
  const decisive = Array.from(fn.positions, (position) => argumentAt(args, position));
  for (const type of new Set([
    ...(fn.namesClasses ? lineages(decisive) : []),
    ...rootsIn(fn, decisive),
  ])) {
    for (const method of fn.anchored.get(type) ?? []) anchored.push(method);
  }
  return anchored.concat(candidates).filter((method) => appliesTo(method, args));
}

/** One method if the call has a winner, several if they tie, and none if none applies. */
export function bestMethods(fn: TraitFunction, args: readonly Argument[]): Method[] {
  return mostSpecific(applicableMethods(fn, args), args.length);
}
