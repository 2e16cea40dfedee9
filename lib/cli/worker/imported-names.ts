// The names that an ES module takes from another, whose own source does not show what it exports.
import { eachWordOf } from '../project/words';

const NAME = /^[\p{ID_Start}$_]/u;

function isString(word: string | undefined, text: string): boolean {
  return /^["'`]/.test(word ?? '') && word!.slice(1, -1) === text;
}

/** The first word of each item between the braces that end at `end`: `a` and `c` of `{ a as b, c }`. */
function keysBefore(words: readonly string[], end: number): string[] {
  const keys: string[] = [];
  for (let n = end - 1, depth = 0; n > 0 && depth >= 0; n--) {
    if (/^[)\]}]$/.test(words[n])) depth++;
    else if (/^[([{]$/.test(words[n])) depth--;
    else if (depth === 0 && /^[{,]$/.test(words[n - 1])) keys.push(words[n]);
  }
  return keys;
}

/** What is read from the value that runs from `first` to `last`, by a dot or by destructuring. */
function readFrom(words: readonly string[], first: number, last: number): string[] {
  if (/^\??\.$/.test(words[last + 1])) return [words[last + 2]];
  return words[first - 1] === '=' && words[first - 2] === '}' ? keysBefore(words, first - 2) : [];
}

function membersOf(namespace: string, words: readonly string[]): string[] {
  return words.flatMap((word, n) =>
    word === namespace && words[n - 1] !== '.' ? readFrom(words, n, n) : [],
  );
}

/** For `import("…")`, whose specifier is at `n`. */
function namesOfDynamic(words: readonly string[], n: number): string[] {
  let last = n + 1;
  const names: string[] = [];
  while (words[last + 1] === '.' && words[last + 2] === 'then') {
    const start = last + 3;
    let depth = 0;
    for (last = start; last < words.length; last++) {
      if (words[last] === '(') depth++;
      else if (words[last] === ')' && --depth === 0) break;
    }
    const callback = words.slice(start, last);
    const parameter = callback.findIndex((word) => word !== '(' && word !== 'async');
    const isPattern = callback[parameter] === '{';
    names.push(
      ...(isPattern
        ? keysBefore(callback, callback.indexOf('}'))
        : membersOf(callback[parameter], callback)),
    );
  }
  // Even an awaited import may have had a `.then`, which tsx adds.
  if (words[n - 3] !== 'await') return names;
  if (words[n - 4] === '(') return [...names, ...readFrom(words, n - 4, last + 1)];
  const isNamed = words[n - 4] === '=' && NAME.test(words[n - 5]);
  return [...names, ...(isNamed ? membersOf(words[n - 5], words) : readFrom(words, n - 3, last))];
}

/** Imports are mostly at the top, and only a namespace's uses need the rest. */
function wordsAbout(code: string, specifier: string): string[] {
  const words: string[] = [];
  let left = [`"`, `'`, '`'].reduce(
    (sum, quote) => sum + code.split(quote + specifier + quote).length - 1,
    0,
  );
  let hasNamespace = false;
  for (const word of eachWordOf(code)) {
    if (left === 0 && !hasNamespace) break;
    words.push(word);
    if (!isString(word, specifier)) continue;
    left--;
    hasNamespace ||= words.at(-2) === '(' || words.at(-5) === '*';
  }
  return words;
}

/** `code` is JavaScript. The names are sorted, and `default` is not among them. */
export function namesImported(code: string, specifier: string): string[] {
  const words = wordsAbout(code, specifier);
  const names = words.flatMap((word, n) => {
    if (!isString(word, specifier)) return [];
    if (words[n - 1] === '(' && words[n - 2] === 'import') return namesOfDynamic(words, n);
    if (words[n - 1] !== 'from') return [];
    if (words[n - 2] === '}') return keysBefore(words, n - 2);
    return words[n - 4] === '*' ? membersOf(words[n - 2], words) : [];
  });
  return [...new Set(names)]
    .filter((name) => NAME.test(name) && !/^(default|__esModule)$/.test(name))
    .sort();
}
