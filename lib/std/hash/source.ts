// The code that is generated for `Hash`. `bindings` has the names that it leaves free.
import { TOO_DEEP, type CodeWriter, type Walker } from '../fields/code-writer';
import type { Planner } from '../fields/plans';
import type { Properties } from '../fields/values';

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

/** `bits = mix(hash, word)` written out, since V8 inlines only the first few calls of a function. */
function mixSource(hash: string, word: string): string[] {
  return [
    `bits = imul(imul(${hash}, spread) + (${word} ^ offset), first);`,
    'bits = imul(bits ^ (bits >>> 15), second); bits = imul(bits ^ (bits >>> 14), third); bits ^= bits >>> 16;',
  ];
}
