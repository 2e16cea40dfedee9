import tokenize from 'js-tokens';

/** The tokens of JavaScript as they are written, less comments and white space. */
export function* eachWordOf(code: string): Generator<string> {
  for (const { type, value } of tokenize(code)) {
    if (!/Comment|WhiteSpace|LineTerminator/.test(type)) yield value;
  }
}

export function wordsOf(code: string): string[] {
  return [...eachWordOf(code)];
}
