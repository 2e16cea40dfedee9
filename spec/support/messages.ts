import { readFileSync } from 'node:fs';
import { TraitError } from 'binary-traits';

/**
 * Replaces each `file:line` in a spec with the `// <label>` that ends that line, or with `<line>`
 * where there is none. A pinned text then proves which line is meant, and survives edits above it.
 */
export function labelled(text: unknown): string {
  // The width of a column of places depends on their digits.
  return String(text)
    .replace(/by name {3,}/g, 'by name   ')
    .replace(
      /(spec\/[\w/.-]+\.ts):(\d+)( {3,})?/g,
      (_all, file: string, line: string, padding?: string) => {
        const source = readFileSync(file, 'utf8').split('\n')[Number(line) - 1];
        return (/\/\/ (<[\w ]+>)$/.exec(source)?.[1] ?? '<line>') + (padding ? '   ' : '');
      },
    );
}

/** Compares a whole text with one that is written as an indented block. */
export function expectText(actual: unknown, block: string): void {
  const lines = block.split('\n').slice(1, -1);
  const margin = lines[0].search(/\S/);
  expect(labelled(actual)).toBe(lines.map((line) => line.slice(margin)).join('\n'));
}

/** The `TraitError` that `action` throws. */
export function errorOf(action: () => unknown): TraitError {
  try {
    action();
  } catch (error) {
    if (error instanceof TraitError) return error;
    throw error;
  }
  throw new Error('expected a TraitError, but nothing was thrown');
}
