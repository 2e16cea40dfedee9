// The decision tree that calls on the rows of a function's table would teach its dispatcher.
import { isVariadic, type Selector } from '../../dispatch/selector';
import { Trace } from '../../dispatch/trace';
import { DecisionTree } from '../../dispatch/tree';
import { recordOf } from '../../model/anatomy';
import { argsOf, selfPositions } from '../../model/contract';
import type { Callable } from '../../model/declarations';
import type { Pattern } from '../../model/pattern';
import { PLAIN_OBJECT, rootOfValue, type Type } from '../../model/type';
import type { Argument } from '../../resolve/argument';
import { knownCalls } from './table';

const MOST_SAMPLES = 1024;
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

/** A row of the table, with each type where a call would have it. */
function argumentsFor(callable: Callable, row: readonly Argument[]): unknown[] {
  const samples = row.map(({ known, type }) => sampleOf(known ?? type));
  if (callable.kind === 'function') return samples;
  const selves = selfPositions(callable);
  const places = argsOf(callable).map((_, position) => selves.indexOf(position));
  return places.map((place) => samples[row[place] ? place : 0]);
}

/** No test is run: each is taken to pass, and to fail. */
export function sampleTree(callable: Callable, { resolve }: Selector): DecisionTree {
  const tree = new DecisionTree(isVariadic(callable), resolve);
  let count = 0;
  for (const row of knownCalls(callable)[1]) {
    if (++count > MOST_SAMPLES) break;
    for (const verdict of [true, false]) {
      const trace = new Trace(argumentsFor(callable, row));
      trace.runTest = () => verdict;
      try {
        tree.add(trace);
      } catch {
        // A sample selects no method, or has a class's prototype but not its state.
      }
      if (trace.readCount === 0) break;
    }
  }
  return tree;
}
