import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { UsageError } from '../usage-error';
import { relativePath } from '../format';

export const ENCODING_HELP = 'save it as UTF-8, the only encoding that Node reads';

/** Names the encoding of a file that is not UTF-8. */
export function foreignEncoding(file: string): string | undefined {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file);
  } catch {
    return undefined; // Whoever needs the file reports that it cannot be read.
  }
  const start = bytes.toString('hex', 0, 4);
  if (/^(fffe0000|0000feff|..000000|000000..)/.test(start)) return 'UTF-32';
  if (/^(fffe|feff|..00..00|00..00..)/.test(start)) return 'UTF-16';
  return isUtf8(bytes) ? undefined : 'a legacy encoding such as Windows-1252';
}

/** Settings in a legacy encoding are mostly ASCII, and so still readable. Wide ones are not. */
export function rejectWideEncoding(file: string): void {
  const encoding = foreignEncoding(file);
  if (encoding?.startsWith('UTF')) {
    throw new UsageError(`${relativePath(file)} is saved in ${encoding}`, ENCODING_HELP);
  }
}
