import type { CodeWriter, Walker } from './fields/code-writer';
import type { Field } from './fields/layout';
import { mixSource } from './eq/fingerprint/mixing';
import type { Planner } from './fields/plans';
import { MOST_DEPTH, type Properties } from './fields/values';

// The code that is generated for each trait. `bindings` has the names that it leaves free.

const TOO_DEEP = `depth > ${MOST_DEPTH}`;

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

function mixLines(hash: string, word: string): string[] {
  return mixSource(hash, word).map((line) => `  ${line}`);
}

/** A small integer, the commonest part, is its own hash. */
function readPart(expression: string, hash: string): string {
  return `  if (typeof (part = ${expression}) !== 'number' || (part | 0) !== part) part = ${hash}(part, depth + 1);`;
}

export function generateHash<Run>(
  code: CodeWriter<Run>,
  planner: Planner<Run>,
  bindings: Properties,
): Run | undefined {
  const walker: Walker<Run> = {
    planner,
    self: 'hash',
    general: 'hashAny',
    loop: (name, item, isArray) => [
      `function ${name}(value, depth) {`,
      `  if (!${isArray('value')} ||`,
      `      ${TOO_DEEP} || (walk.fuel -= value.length) < 0) return hashAny(value, depth);`,
      '  let bits, part;',
      ...mixLines('arrayHash', 'value.length'),
      '  for (let index = 0; index < value.length; index++) {',
      ...[readPart('value[index]', item), ...mixLines('bits', 'part')].map((line) => `  ${line}`),
      '  }',
      ...mixLines('bits', '0'),
      '  return bits;',
      '}',
    ],
  };
  const steps = code.fields.flatMap((field, index) => [
    readPart(code.read('value', field), code.callee(field, walker)),
    ...mixLines(`labels[${index}]`, 'part'),
    '  sum = (sum + bits) | 0;',
  ]);
  const lines = [
    'function hash(value, depth) {',
    `  if (!fits(value) || ${TOO_DEEP} || --walk.fuel < 0) {`,
    '    return isOwn(value) ? hashByPlan(plan, value, depth) : hashAny(value, depth);',
    '  }',
    '  let sum = 0, bits, part;',
    ...steps,
    ...mixLines('start', 'sum'),
    '  return bits;',
    '}',
    'return hash;',
  ];
  return code.compile('Hash.hash', lines, bindings);
}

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

export function generateClone<Run>(
  code: CodeWriter<Run>,
  planner: Planner<Run>,
  bindings: Properties,
): Run | undefined {
  const walker: Walker<Run> = { planner, self: 'clone', general: 'cloneAny' };
  const assignments = code.keys.map((key) => {
    const part = code.read('value', key);
    const isSkipped = code.plan.layout.isSkipped(key);
    const copy = isSkipped ? part : `${code.callee(key, walker)}(${part}, depth + 1)`;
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
    '  const copy = new Blank();',
    '  copies.add(value, copy);',
    ...assignments,
    '  return copy;',
    '};',
  ];
  return code.compile('Clone.clone', lines, bindings);
}
