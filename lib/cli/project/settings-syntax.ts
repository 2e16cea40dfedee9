// get-tsconfig passes over a syntax error, and gives whatever settings it could make out.
import type { BuildFailure } from 'esbuild';
import { showPlace } from '../format';
import { UsageError } from '../usage-error';
import { rejectWideEncoding } from './encoding';
import { esbuild } from './esbuild';
import { wordsOf } from './words';

/** Spares nearly every run the start of esbuild. A file with only comments is valid. */
function isPlainlyValid(text: string): boolean {
  const words = wordsOf(text);
  const kept = words.filter((word, n) => word !== ',' || !/^[\]}]$/.test(words[n + 1]));
  try {
    JSON.parse(kept.join(' ') || '{}');
    return true;
  } catch {
    return false;
  }
}

/** For a tsconfig, which is JSON with comments and trailing commas. */
export function rejectBadJson(file: string, text: string): void {
  if (isPlainlyValid(text)) return;
  rejectWideEncoding(file);
  try {
    esbuild().transformSync('', { tsconfigRaw: text });
  } catch (error) {
    const [first] = (error as BuildFailure).errors ?? [];
    if (!first) throw error;
    const place = showPlace({ file, line: first.location?.line });
    throw new UsageError(`${place} cannot be read: ${first.text}`);
  }
}
