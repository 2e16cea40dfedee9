// Why methods do not apply to a call, and which come closest.
import { hasTests } from '../model/anatomy';
import type { ByTag, Callable, Method, Signature, TraitFunction } from '../model/declarations';
import { ANY } from '../model/pattern';
import { indexByTag } from '../model/tags';
import { untilChange } from '../registry/changes';
import { shared } from '../runtime/shared';
import type { Argument } from './argument';
import { canBe, conditionsOf, isMet } from './matches';
import { candidateMethods } from './methods';

/** Of a long list of methods, so many are compared with a call. Untrusted input can make calls fail. */
const MOST_COMPARED = 12;

/** Each is held weakly, since it holds the classes that its methods name. */
const indexes = shared('methods by tag', () =>
  untilChange(() => new WeakMap<Callable, WeakRef<ByTag<Signature>>>()),
);

/** All the methods in one index, those that classes keep included. */
export function allByTag(fn: TraitFunction): ByTag<Method>;
export function allByTag(callable: Callable): ByTag<Signature>;
export function allByTag(callable: Callable): ByTag<Signature> {
  const index = indexes().get(callable)?.deref() ?? indexByTag<Signature>(callable.listed.items());
  indexes().set(callable, new WeakRef(index));
  return index;
}

/** The first few that the arguments' tags do not rule out. */
export function fewOnTags<T extends Signature>(index: ByTag<T>, args: readonly Argument[]): T[] {
  const lists = index.listsFor({ params: args.map(({ tag }) => tag ?? ANY) });
  return lists.flatMap((list) => list.slice(0, MOST_COMPARED));
}

function holdsSafely(ask: () => boolean): boolean {
  try {
    return ask();
  } catch {
    return false; // Dispatch never asked this, so a rule that fails is not the call's fault.
  }
}

/**
 * Whether the arguments meet each part of a signature: its patterns, its `Rest`, then its guards. A test
 * that the call had no need of is not run, and counts as met.
 */
export function partsMet(signature: Signature, args: readonly Argument[]): boolean[] {
  const { params, rest } = signature;
  const conditions = conditionsOf(signature, args);
  const met = conditions.map((one) => holdsSafely(() => canBe(true, one)));
  const failed = met.includes(false)
    ? -1
    : conditions.findIndex((one) => hasTests(one[0]) && !holdsSafely(() => isMet(one)));
  if (failed >= 0) met[failed] = false;
  if (!rest) return met;
  const ofRest = met.splice(params.length, Math.max(0, args.length - params.length));
  return met.toSpliced(params.length, 0, !ofRest.includes(false));
}

export interface NearMethod {
  readonly method: Method;
  readonly met: readonly boolean[];
}

/** The three methods that the arguments come closest to matching. */
export function closestMethods(fn: TraitFunction, args: readonly Argument[]): NearMethod[] {
  const count = ({ met }: NearMethod, wanted: boolean): number =>
    met.filter((part) => part === wanted).length;
  const index = allByTag(fn);
  const onTag = fewOnTags(index, args);
  return [
    ...new Set([...index.items.slice(0, MOST_COMPARED), ...onTag, ...candidateMethods(fn, args)]),
  ]
    .map((method) => ({ method, met: partsMet(method, args) }))
    .sort(
      (a, b) =>
        count(a, false) - count(b, false) ||
        count(b, true) - count(a, true) ||
        +onTag.includes(b.method) - +onTag.includes(a.method),
    )
    .slice(0, 3);
}
