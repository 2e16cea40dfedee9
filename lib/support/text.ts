/** Node prints a value by its method under this key. */
export const INSPECT = Symbol.for('nodejs.util.inspect.custom');

/** A value that `console.log` shows as its string form. */
export abstract class Printable {
  abstract toString(): string;

  [INSPECT](): string {
    return this.toString();
  }
}

/** Escapes what could end a line or steer a terminal, so a user's name stays one piece of text. */
export function oneLine(text: PropertyKey): string {
  return String(text).replace(
    /[^ -~\xa0-\u2027\u202a-\ufffd]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** As `oneLine`, but for the characters to keep. */
export function printable(text: string, keep = ''): string {
  return text.replace(/[^ -~]/g, (character) =>
    keep.includes(character) ? character : oneLine(character),
  );
}

export function commas(items: readonly unknown[]): string {
  return items.join(', ');
}

/** Pads cells so that columns line up three spaces apart. */
export function columns(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    row.forEach((cell, index) => (widths[index] = Math.max(widths[index] ?? 0, cell.length)));
  }
  return rows.map((row) =>
    row
      .map((cell, index) => cell.padEnd(widths[index]))
      .join('   ')
      .trimEnd(),
  );
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (let i = 0; i < from.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < to.length; j++) {
      next.push(Math.min(next[j] + 1, row[j + 1] + 1, row[j] + (from[i] === to[j] ? 0 : 1)));
    }
    row = next;
  }
  return row[to.length];
}

/** The candidate that `word` is most likely a misspelling of. */
export function nearMiss(word: string, candidates: readonly string[]): string | undefined {
  const letters = (text: string): string => [...text.toLowerCase()].sort().join('');
  let best: string | undefined;
  let least = word.length > 4 ? 3 : 2;
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - word.length) >= least) continue;
    const isAnagram = candidate.length === word.length && letters(word) === letters(candidate);
    const distance = isAnagram ? 1 : editDistance(word, candidate);
    if (candidate !== word && distance < least) [best, least] = [candidate, distance];
  }
  return best;
}

/** "did you mean …?" where one is close, and otherwise the whole choice. */
export function suggest(word: string, choices: readonly string[]): string {
  const near = nearMiss(word, choices);
  return near ? `did you mean ${near}?` : `use one of: ${commas(choices)}`;
}

export function withArticle(noun: string): string {
  return `${/^[ao]/.test(noun) ? 'an' : 'a'} ${noun}`;
}
