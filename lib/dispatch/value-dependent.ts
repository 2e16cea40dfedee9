import { ANY } from '../model/pattern';
import { keyOf } from '../model/type';
import { ON_CONTENTS } from '../resolve/argument';
import { resolveValues, type Selector, type Target } from './selector';
import { retrieve, store, type WeakTable } from './weak-table';

const MOST_CACHED_ARGUMENTS = 8;

/**
 * The target for calls that a few arguments' types do not decide. It remembers answers by every
 * argument and by the classes passed, and asks anew whenever an answer depended on contents.
 */
export function valueDependentDispatch(selector: Selector): Target {
  const table: WeakTable<Target> = new WeakMap();
  const find = (args: unknown[]): Target => {
    if (args.length > MOST_CACHED_ARGUMENTS) return resolveValues(selector, args)[0];
    const keys: object[] = [];
    for (const arg of args) {
      // A class is its own key here. The marker keeps it apart from the classes that extend it.
      if (typeof arg === 'function') keys.push(table, arg);
      else keys.push(keyOf(arg));
    }
    keys.push(ANY);
    const found = retrieve(table, keys);
    if (found) return found;
    const [target, dependsOn] = resolveValues(selector, args);
    if (dependsOn < ON_CONTENTS) store(table, keys, target);
    return target;
  };
  return {
    run(...args) {
      return Reflect.apply(find(args).run, this, args);
    },
    note: () => 'decided by the classes, contents or remaining arguments of each call',
  };
}
