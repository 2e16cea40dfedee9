// Wraps a module's body in calls of the hooks in registry/evaluations.ts.
import tokenize from 'js-tokens';
import MagicString from 'magic-string';
import { MODULE_HOOKS } from '../support/module-hooks';

/** An expression. It is `undefined` until the package loads, and no module can declare before that. */
export const HOOKS = `globalThis[Symbol.for(${JSON.stringify(MODULE_HOOKS)})]`;

const EVALUATION = '__binaryTraitsEvaluation';

export interface Marking {
  readonly file: string;
  /** Names the module in its graph, so that each run withdraws the one before. */
  readonly key?: string;
  /** An expression for the bundler's hot API, where that disposes of every module that it replaces. */
  readonly hot?: string;
  /** An expression that is true once the file has been deleted. */
  readonly isDeleted?: string;
}

export interface Rewritten {
  readonly code: string;
  readonly map: string;
}

/** The offset of the first statement that is not a directive, such as `'use client'`. */
function startOfBody(code: string): number {
  let offset = 0;
  let string: { offset: number; endsLine?: boolean } | undefined;
  for (const { type, value } of tokenize(code)) {
    if (/Comment|WhiteSpace|LineTerminator/.test(type)) {
      if (string && value.includes('\n')) string.endsLine = true;
    } else if (string && value === ';') {
      string = undefined;
    } else if (string && (!string.endsLine || /Punctuator|Template/.test(type))) {
      return string.offset; // The string begins an expression.
    } else if (type === 'StringLiteral') {
      string = { offset };
    } else {
      return offset;
    }
    offset += value.length;
  }
  return offset;
}

export function mark(code: string, { file, key, hot, isDeleted }: Marking): Rewritten | undefined {
  const start = startOfBody(code);
  if (start === code.length) return undefined;
  const args = [JSON.stringify(file), key ? JSON.stringify(key) : 'undefined'];
  if (isDeleted) args.push(`() => ${isDeleted}`);
  const begin = `;const ${EVALUATION} = ${HOOKS}?.begin(${args.join(', ')});`;
  const dispose = hot ? `${hot}?.dispose(() => ${EVALUATION}?.withdraw());` : '';
  const marked = new MagicString(code)
    .appendLeft(start, begin + dispose)
    .append(`\n;${EVALUATION}?.end();\n`);
  const map = marked.generateMap({ source: file, hires: 'boundary', includeContent: true });
  return { code: marked.toString(), map: map.toString() };
}
