import { relative, sep } from 'node:path';
import { printable } from '../support/text';
import type { Place } from './outcome';

/** Taken at the start, since a loaded module may change the working folder. */
export const WORKING_FOLDER = process.cwd();

export function relativePath(file: string, from = WORKING_FOLDER): string {
  return relative(from, file).split(sep).join('/');
}

export function showPlace({ file, line }: Place): string {
  return printable(relativePath(file)) + (line ? `:${line}` : '');
}

export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}

export function groupBy<Item, Key>(
  items: Iterable<Item>,
  keyOf: (item: Item) => Key,
): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The items less those that equal an earlier one, as JSON or by a key. */
export function distinct<Item>(
  items: Iterable<Item>,
  keyOf: (item: Item) => unknown = JSON.stringify,
): Item[] {
  return Array.from(groupBy(items, keyOf).values(), ([first]) => first);
}

export function firstFew(names: readonly string[], most = 3): string {
  return [
    ...names.slice(0, most),
    ...(names.length > most ? [`and ${names.length - most} more`] : []),
  ].join(', ');
}

/** Files for a finding's detail. */
export function listed(files: readonly string[]): string {
  return firstFew(
    files.map((file) => relativePath(file)),
    20,
  );
}
