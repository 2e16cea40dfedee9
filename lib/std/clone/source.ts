// The code that is generated for `Clone`. `bindings` has the names that it leaves free.
import { TOO_DEEP, type CodeWriter, type Walker } from '../fields/code-writer';
import type { Planner } from '../fields/plans';
import type { Properties } from '../fields/values';

export function generateClone<Run>(
  code: CodeWriter<Run>,
  planner: Planner<Run>,
  bindings: Properties,
): Run | undefined {
  const walker: Walker<Run> = { planner, self: 'clone', general: 'cloneAny' };
  const assignments = code.keys
    .filter((key) => !code.plan.layout.isSkipped(key))
    .map((key) => {
      const part = code.read('copy', key);
      return `  ${part} = ${code.callee(key, walker)}(${part}, depth + 1);`;
    });
  const lines = [
    'function Blank() {}',
    'Blank.prototype = prototype;',
    'return function clone(value, depth) {',
    `  if (!fits(value) || ${TOO_DEEP}) {`,
    '    return isOwn(value) ? cloneByPlan(plan, value, depth) : cloneAny(value, depth);',
    '  }',
    '  const known = copies.get(value);',
    '  if (known !== undefined) return known;',
    // This brings the symbol keys along, for half of what it costs to ask whether there are any.
    '  const copy = assign(new Blank(), value);',
    '  copies.add(value, copy);',
    ...assignments,
    '  return copy;',
    '};',
  ];
  return code.compile('Clone.clone', lines, bindings);
}
