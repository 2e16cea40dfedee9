// Finds trait declarations in source text. It reads text, as TypeScript 7 has no API to ask.

const DECORATORS = 'trait|required|provided|law|assign|implements?|derive|examples|field';
const CALLS = `${DECORATORS}|assignTo|examplesFor|contentsOf|traitfn`;
const ALIAS = new RegExp(`\\b(?:${CALLS})\\s+as\\s+([\\w$]+)`, 'g');
/** Brackets, and the comments and strings in which a bracket does not count. */
const TOKEN = /\/\/.*|\/\*[^]*?\*\/|(["'`])(?:\\[^]|(?!\1)[^\\])*\1|[(){};]/g;

/** Where a call's arguments end or, for a decorator, the head of what it decorates. */
function endOf(source: string, start: number, isDecorator: boolean): number {
  let depth = 0;
  TOKEN.lastIndex = start;
  for (let token = TOKEN.exec(source); token; token = TOKEN.exec(source)) {
    const [text] = token;
    if (text === '(') depth++;
    if (text === ')' && --depth <= 0 && !isDecorator) return token.index;
    if (depth <= 0 && /^[{};]$/.test(text)) return token.index;
  }
  return source.length;
}

/** Whether a position, counted from 1, is inside a trait declaration. */
export function isInDeclaration(source: string, line: number, column: number): boolean {
  const above = source.split(/(?<=\n|\r(?!\n))/, line - 1);
  const offset = above.join('').length + column - 1;
  const aliases = Array.from(source.matchAll(ALIAS), ([, name]) => name.replaceAll('$', '\\$'));
  const names = [CALLS, ...aliases].join('|');
  const starts = new RegExp(
    `@(?:[\\w$]+\\.)*(?:${names}|when)(?![\\w$])|(?<![\\w$])(?:${names})(?=[(<])|\\.when(?=[(<])`,
    'g',
  );
  return [...source.matchAll(starts)].some(
    ({ 0: text, index }) => index <= offset && offset <= endOf(source, index, text[0] === '@'),
  );
}
