import type { Method, Signature, TraitFunction } from '../model/declarations';
import { ANY } from '../model/pattern';
import type { Argument } from './argument';
import { appliesTo } from './matches';

/** Whether the arguments meet each part of a signature: its patterns, its `Rest`, then its guards. */
export function partsMet(signature: Signature, args: readonly Argument[]): boolean[] {
  const { params, rest, guards = [] } = signature;
  const parts: Signature[] = [
    ...params.map((param, position) => ({ params: [...Array(position).fill(ANY), param] })),
    ...(rest ? [{ params: params.map(() => ANY), rest }] : []),
    ...guards.map((guard) => ({ params: [], guards: [guard] })),
  ];
  return parts.map((part) => {
    try {
      return appliesTo(part, args);
    } catch {
      return false; // Dispatch never asked this, so a rule or a test that fails is not the call's fault.
    }
  });
}

export interface NearMethod {
  readonly method: Method;
  readonly met: readonly boolean[];
}

/** The three methods that the arguments come closest to matching. */
export function closestMethods(fn: TraitFunction, args: readonly Argument[]): NearMethod[] {
  const count = ({ met }: NearMethod, wanted: boolean): number =>
    met.filter((part) => part === wanted).length;
  const onTag = new Set(fn.byTag.rivalsOf({ params: args.map(({ tag }) => tag ?? ANY) }));
  return fn.listed
    .items()
    .map((method) => ({ method, met: partsMet(method, args) }))
    .sort(
      (a, b) =>
        count(a, false) - count(b, false) ||
        count(b, true) - count(a, true) ||
        +onTag.has(b.method) - +onTag.has(a.method),
    )
    .slice(0, 3);
}
