// How values are written: by `Show`, in reviews, and in generated code.
import { oneLine } from './text';

/** A name as a string literal, which is also safe in a comment and on a terminal. */
export function quote(text: string): string {
  return oneLine(JSON.stringify(text));
}

export function isWord(key: string): boolean {
  return /^[a-z_$][\w$]*$/i.test(key);
}

/** As in `.name`, `["two words"]` or `[Symbol.iterator]`. */
export function access(key: string | symbol): string {
  if (typeof key === 'symbol') return `[${oneLine(key.description ?? '')}]`;
  return isWord(key) ? `.${key}` : `[${quote(key)}]`;
}

/** As the key of an object literal. */
export function showKey(key: string | symbol): string {
  if (typeof key === 'symbol') return access(key);
  return isWord(key) ? key : quote(key);
}

export function showPrimitive(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : oneLine(String(value));
}

export function braces(parts: readonly string[]): string {
  return parts.length > 0 ? `{ ${parts.join(', ')} }` : '{}';
}
