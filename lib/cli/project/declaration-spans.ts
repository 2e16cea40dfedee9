// Finds trait declarations among a module's tokens, where there is no compiler to ask.
import tokenize from 'js-tokens';

const NAMES =
  `trait required provided law assign implement implements derive examples field assignTo
  examplesFor contentsOf traitfn mixin reify variant`.split(/\s+/);
const METHODS = ['when', 'prefer'];

interface Word {
  readonly text: string;
  readonly offset: number;
}

function wordsOf(source: string): Word[] {
  let end = 0;
  return Array.from(tokenize(source), ({ type, value }) => {
    const offset = (end += value.length) - value.length;
    return /Comment|WhiteSpace|LineTerminator/.test(type) ? [] : { text: value, offset };
  }).flat();
}

/** Where a call's arguments end or, for a decorator, the head of what it decorates. */
function endOf(words: readonly Word[], start: number, isDecorator: boolean): number {
  let depth = 0;
  for (const { text, offset } of words.slice(start)) {
    if (text === '(') depth++;
    if (text === ')' && --depth <= 0 && !isDecorator) return offset;
    if (depth <= 0 && /^[{};]$/.test(text) && (isDecorator || text === ';')) return offset;
  }
  return Infinity;
}

function spansIn(source: string): [start: number, end: number][] {
  const words = wordsOf(source);
  const at = (index: number): string => words[index]?.text ?? '';
  const renamed = (isOld: (text: string) => boolean): string[] =>
    words.flatMap(({ text }, n) => (isOld(text) && at(n + 1) === 'as' ? at(n + 2) : []));
  const names = [...NAMES, ...renamed((text) => NAMES.includes(text))];
  const namespaces = renamed((text) => text === '*');
  return words.flatMap(({ text }, n) => {
    const isMember = at(n - 1) === '.';
    if (
      isMember
        ? !METHODS.includes(text) && !(names.includes(text) && namespaces.includes(at(n - 2)))
        : !names.includes(text)
    )
      return [];
    let first = n;
    while (at(first - 1) === '.') first -= 2;
    const isDecorator = at(first - 1) === '@';
    return isDecorator || /^[(<]$/.test(at(n + 1))
      ? [[words[isDecorator ? first - 1 : n].offset, endOf(words, n, isDecorator)]]
      : [];
  });
}

export function hasDeclarations(source: string): boolean {
  return spansIn(source).length > 0;
}

/** A name such as `field` is this package's only in a module that imports it. */
export function declaresSomething(source: string): boolean {
  const words = wordsOf(source).map(({ text }) => text);
  const addsMethod = (word: string, n: number): boolean =>
    METHODS.includes(word) && words[n - 1] === '.' && words[n + 1] + words[n + 2] === '([';
  const importsPackage = words.some((word) => /^['"]binary-traits['"/]/.test(word));
  return words.some(addsMethod) || (importsPackage && hasDeclarations(source));
}

/** Whether a position, counted from 1, is inside a trait declaration. */
export function isInDeclaration(source: string, line: number, column: number): boolean {
  const offset = source.split(/(?<=\n|\r(?!\n))/, line - 1).join('').length + column - 1;
  return spansIn(source).some(([start, end]) => start <= offset && offset <= end);
}
