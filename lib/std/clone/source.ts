// The code that is generated for `Clone`. `bindings` has the names that it leaves free.
import { quote } from '../../support/print';
import { TOO_DEEP, type CodeWriter, type Walker } from '../fields/code-writer';
import type { Planner } from '../fields/plans';
import type { Properties } from '../fields/values';
import { guardsSymbolKey, passSymbolKeys } from './symbol-keys';

/** After this few keys, a rest pattern finds the symbol keys for less than it costs to list them. */
const MOST_KEYS_BEFORE_REST = 4;

export function generateClone<Run>(
  code: CodeWriter<Run>,
  planner: Planner<Run>,
  bindings: Properties,
): Run | undefined {
  const walker: Walker<Run> = { planner, self: 'clone', general: 'cloneAny' };
  const { layout } = code.plan;
  const parts = code.keys.map((key, index) => `${quote(key)}: part${index + 1}`);
  const usesRest = parts.length <= MOST_KEYS_BEFORE_REST && !guardsSymbolKey(layout.prototype);
  const assignments = code.keys.map((key, index) => {
    const part = `part${index + 1}`;
    const copy = layout.isSkipped(key) ? part : `${code.callee(key, walker)}(${part}, depth + 1)`;
    return `  ${code.read('copy', key)} = ${copy};`;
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
    `  const { ${parts.join(', ')}${usesRest ? ', ...symbols' : ''} } = value;`,
    '  const copy = new Blank();',
    '  copies.add(value, copy);',
    ...assignments,
    usesRest ? '  assign(copy, symbols);' : '  passSymbolKeys(plan.layout, value, copy);',
    '  return copy;',
    '};',
  ];
  return code.compile('Clone.clone', lines, { ...bindings, assign: Object.assign, passSymbolKeys });
}
