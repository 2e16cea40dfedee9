import type { ByTag, Method, TraitFunction } from '../model/declarations';
import { consult, consultUnknown } from '../model/grounds';
import { ROOTS, type AnyFunction, type Type } from '../model/type';
import { isLive } from '../support/weak-list';
import { asRanked } from './claims';
import { appliesTo } from './matches';
import { traitsToAsk } from './sides';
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

/** The methods that a class keeps. Where they are many, `narrow` picks some by their tags. */
export function methodsKeptBy(
  type: Type,
  fn: TraitFunction,
  narrow: (byTag: ByTag<Method>) => Method[],
): Method[] {
  const kept = fn.anchored.get(type) ?? [];
  const byTag = fn.anchoredByTag.get(kept);
  return byTag ? narrow(byTag) : kept;
}

function onTraitsOf(args: readonly Argument[], { general, byTrait }: TraitFunction): Method[] {
  // An answer now rests on traits that are never asked.
  consultUnknown();
  if (args.some(({ known }) => known)) return general;
  return args
    .flatMap((argument) => traitsToAsk([argument]))
    .flatMap((trait) => byTrait!.get(trait)?.filter(isLive) ?? []);
}

/** The methods that the arguments' classes, traits and tags do not rule out. */
export function candidateMethods(fn: TraitFunction, args: readonly Argument[]): Method[] {
  consult(fn);
  const narrow = (byTag: ByTag<Method>): Method[] => candidatesIn(byTag, args);
  const general = narrow(fn.byTag);
  const decisive = Array.from(fn.positions, (position) => argumentAt(args, position));
  const types = new Set([...(fn.namesClasses ? lineages(decisive) : []), ...rootsIn(fn, decisive)]);
  return [...types]
    .flatMap((type) => methodsKeptBy(type, fn, narrow))
    .concat(fn.byTrait ? [...new Set([...general, ...onTraitsOf(decisive, fn)])] : general);
}

export function applicableMethods(fn: TraitFunction, args: readonly Argument[]): Method[] {
  return candidateMethods(fn, args).filter((method) => appliesTo(method, args));
}

/** One method if the call has a winner, several if they tie, and none if none applies. */
export function bestMethods(
  fn: TraitFunction,
  args: readonly Argument[],
  applicable = applicableMethods(fn, args),
): Method[] {
  const best = mostSpecific(fn.hasClaims ? asRanked(applicable, args) : applicable, args.length);
  return best.map((method) => method.written ?? method);
}
