// The code that is generated for `Ord`. `bindings` has the names that it leaves free.
import type { CodeWriter } from '../fields/code-writer';
import type { Field } from '../fields/layout';
import type { Properties } from '../fields/values';

/** It settles what primitive fields can, and hands on the rest. */
export function generateCompare<Run>(
  code: CodeWriter<Run>,
  fields: readonly Field[],
  bindings: Properties,
): Run | undefined {
  const lines = [
    'return function compare(a, b) {',
    '  if (!fits(a) || !fits(b)) return compareAny(a, b);',
    '  let left, right, order;',
    ...fields.flatMap((field) => [
      `  if (!isSameSortable(left = ${code.read('a', field)}, right = ${code.read('b', field)})) return compareAny(a, b);`,
      '  if ((order = comparePrimitives(left, right)) !== 0) return order;',
    ]),
    '  return 0;',
    '};',
  ];
  return code.compile('Ord.compare', lines, bindings);
}
