import { readSync, writeSync } from 'node:fs';
import type { Replies, Request } from '../calls/questions';
import { REQUESTS } from '../protocol';

const NEWLINE = 0x0a;
const chunk = Buffer.alloc(1 << 16);

/** Asks the command, and blocks until it replies. So nothing that the project left running goes on meanwhile. */
export function request<Asked extends Request>(asked: Asked): Replies[Asked['kind']] {
  const bytes = Buffer.from(`${JSON.stringify(asked)}\n`);
  for (let sent = 0; sent < bytes.length;) sent += writeSync(REQUESTS, bytes, sent);
  const parts: Buffer[] = [];
  while (parts.at(-1)?.at(-1) !== NEWLINE) {
    const length = readSync(REQUESTS, chunk);
    if (length === 0) throw new Error('the command has ended');
    parts.push(Buffer.from(chunk.subarray(0, length)));
  }
  return JSON.parse(Buffer.concat(parts).toString());
}
