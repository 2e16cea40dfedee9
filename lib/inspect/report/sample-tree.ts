// The decision tree that calls on the rows of a function's table would teach its dispatcher.
import type { Selector } from '../../dispatch/selector';
import { Trace } from '../../dispatch/trace';
import { DecisionTree } from '../../dispatch/tree';
import { recordOf } from '../../model/anatomy';
import type { Pattern } from '../../model/pattern';
import { PLAIN_OBJECT, rootOfValue, type Type } from '../../model/type';
import type { Argument } from '../../resolve/argument';

const PRIMITIVES = [0.5, '\0', false, -1n, Symbol(), null, undefined];

function sampleOfType(type: Type): unknown {
  const primitives = PRIMITIVES.filter((value) => rootOfValue(value) === type);
  if (primitives.length > 0) return primitives[0];
  return type.proto && type !== PLAIN_OBJECT ? Object.create(type.proto) : {};
}

/** A value that is likely to match. One that does not only teaches another branch. */
function sampleOf(pattern: Pattern): unknown {
  const record = recordOf(pattern);
  if (record)
    return Object.fromEntries(record.keys.map((key, n) => [key, sampleOf(record.parts[n])]));
  if (pattern.kind === 'literal') return pattern.value;
  if (pattern.kind === 'type') return sampleOfType(pattern);
  return 'parts' in pattern && pattern.parts[0] ? sampleOf(pattern.parts[0]) : {};
}

/** Gives nothing if no answer depends on a value. No test is run: each is taken to pass, and to fail. */
export function sampleTree(
  selector: Selector,
  calls: readonly Argument[][],
): DecisionTree | undefined {
  let isByValue = false;
  const tree = new DecisionTree(selector, (looksAtValues) => (isByValue ||= looksAtValues));
  for (const args of calls) {
    for (const verdict of [true, false]) {
      const trace = new Trace(Array.from(args, (one) => one && sampleOf(one.known ?? one.type)));
      trace.runTest = () => verdict;
      try {
        tree.add(trace, selector.resolve(trace.args));
      } catch {
        // A sample selects no method, or has a class's prototype but not its state.
      }
    }
  }
  return isByValue ? tree : undefined;
}
