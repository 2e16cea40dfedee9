import { readFileSync, writeFileSync } from 'node:fs';
import { relativePath } from '../format';
import type { Manifest } from '../project/manifest';
import { UsageError } from '../usage-error';

/** Adds a last key to a package.json. Every other byte stays, where writing it anew would reformat it. */
export function addKey({ file, fields }: Manifest, key: string, value: object): void {
  const text = readFileSync(file, 'utf8');
  if (!text.trim().startsWith('{'))
    throw new UsageError(`${relativePath(file)} must hold an object`);
  const newline = text.includes('\r\n') ? '\r\n' : '\n';
  const indent = /\n([ \t]+)"/.exec(text)?.[1] ?? '  ';
  const entry = `${JSON.stringify(key)}: ${JSON.stringify(value, null, indent)}`;
  const lines = entry.split('\n').map((line) => newline + indent + line);
  const end = text.lastIndexOf('}');
  const comma = Object.keys(fields).length > 0 ? ',' : '';
  writeFileSync(
    file,
    text.slice(0, end).trimEnd() + comma + lines.join('') + newline + text.slice(end),
  );
}
