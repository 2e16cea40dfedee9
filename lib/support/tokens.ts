import tokenize from 'js-tokens';
import { sourceOf } from './reflection';

export interface Token {
  /** A string, a template or a regular expression is `""`, so that its text is never read as code. */
  readonly text: string;
  /** As it was written. */
  readonly value: string;
  /** The brackets that are open around it. */
  readonly within: string;
  readonly startsLine: boolean;
}

/** The source of a class or a function, less its comments and white space. */
export function tokensOf(fn: unknown): Token[] {
  const tokens: Token[] = [];
  let within = '';
  let startsLine = false;
  for (const { type, value } of tokenize(sourceOf(fn))) {
    startsLine ||= type === 'LineTerminatorSequence';
    if (/Comment|WhiteSpace|LineTerminator/.test(type)) continue;
    const text = /String|Template|RegularExpression/.test(type) ? '""' : value;
    if (/^[)\]}]$/.test(text) || type === 'TemplateTail') within = within.slice(0, -1);
    tokens.push({ text, value, within, startsLine });
    startsLine = false;
    if (/^[([{]$/.test(text)) within += text;
    if (type === 'TemplateHead') within += '`';
  }
  return tokens;
}

export function codeOf(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join(' ');
}
