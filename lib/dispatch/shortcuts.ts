/* eslint-disable prefer-rest-params -- V8 forwards `arguments` without allocating. */
// Where code cannot be generated, a closure serves the two commonest shapes of tree faster than a walk.
import { keyOf, type AnyFunction } from '../model/type';
import { isObject, type Key } from '../support/reflection';
import type { Action, Receiver } from './selector';
import { childOf, type Node, type Resume } from './tree';

const { apply } = Reflect;

/** Past this, comparing with each costs as much as looking one up. */
const MOST_TYPES = 8;

/** For a few types of the first argument. */
function byType({ keys, byType }: Node, lookup: AnyFunction): AnyFunction | undefined {
  const types = keys!.items();
  const actions = types.map((key) => byType!.get(key)) as Action[];
  if (types.length > MOST_TYPES || actions.some((one) => typeof one === 'object')) return undefined;
  return function (first, ...others) {
    const type = keyOf(first);
    for (let index = 0; index < types.length; index++) {
      if (types[index] !== type) continue;
      const action = actions[index];
      return typeof action === 'function'
        ? apply(action, this, arguments)
        : (first as Receiver)[action](...others);
    }
    return apply(lookup, this, arguments);
  };
}

/** For a property of the first argument. */
function byTag({ probe, byLiteral }: Node, lookup: AnyFunction, resume: Resume): AnyFunction {
  const key = probe!.what as Key;
  return function (first) {
    if (!isObject(first)) return apply(lookup, this, arguments);
    const tag = (first as Record<Key, unknown>)[key];
    const run = byLiteral!.get(tag)?.run;
    return run ? apply(run, this, arguments) : resume(this, [...arguments], [tag]);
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
