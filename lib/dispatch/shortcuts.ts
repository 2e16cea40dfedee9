/* eslint-disable prefer-rest-params -- V8 forwards `arguments` without allocating. */
// Where code cannot be generated, a closure serves the two commonest shapes of tree faster than a walk.
import { keyOf, type AnyFunction } from '../model/type';
import { isObject, type Key } from '../support/reflection';
import type { Action, Receiver } from './selector';
import { childOf, type Node, type Resume } from './tree';

const { apply } = Reflect;
const { call } = Function.prototype;

/** Past this, comparing with each costs as much as looking one up. */
const MOST_TYPES = 8;

/** For a few types of the first argument. V8 reads a closure's constants as such, but not an array's items. */
function byType({ keys, byType }: Node, lookup: AnyFunction): AnyFunction | undefined {
  const types = keys!.items();
  const actions = types.map((key) => byType!.get(key)) as Action[];
  if (types.length > MOST_TYPES || actions.some((one) => typeof one === 'object')) return undefined;
  const [t1, t2, t3, t4, t5, t6, t7, t8] = types;
  const [a1, a2, a3, a4, a5, a6, a7, a8] = actions;
  return function (first, ...others) {
    const type = keyOf(first);
    // prettier-ignore
    const action =
      type === t1 ? a1 : type === t2 ? a2 : type === t3 ? a3 : type === t4 ? a4 :
      type === t5 ? a5 : type === t6 ? a6 : type === t7 ? a7 : type === t8 ? a8 : lookup;
    return typeof action === 'function'
      ? apply(action, this, arguments)
      : (first as Receiver)[action](...others);
  };
}

/** For a property of the first argument. */
function byTag({ probe, byLiteral }: Node, lookup: AnyFunction, resume: Resume): AnyFunction {
  const key = probe!.what as Key;
  return function (...args) {
    const first = args[0];
    if (!isObject(first)) return apply(lookup, this, args);
    const tag = (first as Record<Key, unknown>)[key];
    const run = byLiteral!.get(tag)?.run;
    if (run === undefined) return resume(this, args, [tag]);
    return args.length === 1 ? call.call(run, this, first) : apply(run, this, args);
  };
}

/** `root` serves any count of arguments. `lookup` takes the calls that have read nothing yet. */
export function shortcutFor(
  root: Node,
  lookup: AnyFunction,
  resume: Resume,
): AnyFunction | undefined {
  if (root.typePosition === 0) return byType(root, lookup);
  const next = root.probe?.kind === 'argument' && root.probe.subject === -1 && childOf(root, root);
  const isTag = next && next.probe?.kind === 'property' && next.probe.subject === -1;
  return isTag && next.byLiteral ? byTag(next, lookup, resume) : undefined;
}
