// The code that is generated for `Eq`. `bindings` has the names that it leaves free.
import { TOO_DEEP, type CodeWriter, type Walker } from '../fields/code-writer';
import type { Planner } from '../fields/plans';
import type { Properties } from '../fields/values';

export function generateEquals<Run>(
  code: CodeWriter<Run>,
  planner: Planner<Run>,
  bindings: Properties,
): Run | undefined {
  const differ = (a: string, b: string, equals: string): string =>
    `if ((left = ${a}) !== (right = ${b}) && !${equals}(left, right, depth + 1)) return false;`;
  const walker: Walker<Run> = {
    planner,
    self: 'equals',
    general: 'equalAny',
    loop: (name, item, isArray) => [
      `function ${name}(a, b, depth) {`,
      `  if (!${isArray('a')} ||`,
      `      !${isArray('b')} ||`,
      `      a.length !== b.length || ${TOO_DEEP} || (walk.fuel -= a.length) < 0) return equalAny(a, b, depth);`,
      '  for (let index = 0, left, right; index < a.length; index++) {',
      `    ${differ('a[index]', 'b[index]', item)}`,
      '  }',
      '  return true;',
      '}',
    ],
  };
  const tests = code.fields.map((field) =>
    differ(code.read('a', field), code.read('b', field), code.callee(field, walker)),
  );
  const lines = [
    'function equals(a, b, depth) {',
    `  if (!fits(a) || !fits(b) || ${TOO_DEEP} || --walk.fuel < 0) {`,
    '    return isOwn(a) ? equalByPlan(plan, a, b, depth) : equalAny(a, b, depth);',
    '  }',
    '  let left, right;',
    ...tests.map((test) => `  ${test}`),
    '  return true;',
    '}',
    'return equals;',
  ];
  return code.compile('Eq.equals', lines, bindings);
}
