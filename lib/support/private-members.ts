// No reflection shows private members, so they are read from a class's source, where it has them.
// In doubt a member is listed: that costs a clear error, where to miss one gives a wrong answer.
import { weaklyMemoised } from './maps';
import { sourceOf } from './reflection';
import { codeOf, tokensOf } from './tokens';

export interface PrivateMember {
  readonly owner: object;
  /** As the author wrote it, without the `#`. */
  readonly name: string;
  /** What the source calls it. */
  readonly token: string;
  readonly isField: boolean;
  /** The getter or accessor that shows all of it. */
  readonly reader?: string | undefined;
  /** Whether the author wrote an `accessor`, of which this is the storage. */
  readonly isAccessor: boolean;
}

const READER =
  /\bget (\S+) \( \) \{ return (?:this \.|__privateGet \( this ,) (\S+) (?:\) )?(?:; )?\}/g;
/** Svelte keeps a `$state` field in a signal, which a getter and a setter unwrap. */
const SIGNAL_READER = /\bget (\S+) \( \) \{ return [^#}]*(#\S+) [() ;]+\} set \1 [^#}]*\2 [,(]/g;
/** What tsc, swc and Babel call the field behind an `accessor`. */
const ACCESSOR_STORAGE = /_accessor_storage$|^#___private_|^#[A-Z]$/;
/** What stands before a use, as in `a.#b` or `a = #b in c`. No member can end with it. */
const OPERATOR = /^\W*[.=>&|?:^]$/;
/** After one of these, or a line break, the tokenizer guesses whether a slash divides. */
const BEFORE_GUESS = /^(\}|of|extends|await)$/;
const COMMENT_AFTER_MODIFIER = /\b(get|set|async)\s*\/\*/;

function readersIn(code: string): Map<string, string> {
  // If nothing else reads a signal, nothing else can tell two instances apart by it.
  const signals = [...code.matchAll(SIGNAL_READER)].filter(
    ([, , token]) => code.split(`. ${token} `).length - code.split(`. ${token} = `).length < 3,
  );
  return new Map([...signals, ...code.matchAll(READER)].map(([, key, token]) => [token, key]));
}

function scan(owner: object): PrivateMember[] {
  const source = sourceOf(owner);
  if (!/#|__privateAdd/.test(source)) return [];
  const tokens = tokensOf(owner);
  const readers = readersIn(codeOf(tokens));
  const members: PrivateMember[] = [];
  const declared = new Set<string>();
  const add = (token: string, isField: boolean): void => {
    const reader = readers.get(token);
    const isAccessor = !!reader && ACCESSOR_STORAGE.test(token);
    const name = isAccessor ? reader.replace('#', '') : token.replace(/^[#_]/, '');
    members.push({ owner, token, name, isField, reader, isAccessor });
  };
  // With no semicolons, a modifier's word may instead end the member before, as in `a = b.static`.
  const isStatic = (index: number): boolean => {
    const { text } = tokens[index - 1];
    if (text === 'static') return !OPERATOR.test(tokens[index - 2].text) && !isStatic(index - 1);
    const mayEndLine = tokens[index].startsLine || COMMENT_AFTER_MODIFIER.test(source);
    return /^(get|set|async|\*)$/.test(text) && !mayEndLine && isStatic(index - 1);
  };
  let hasGuessed = false;
  for (const [index, { text, value, within, startsLine }] of tokens.entries()) {
    const near = (offset: number): string => tokens[index + offset]?.text ?? '';
    hasGuessed ||=
      value[0] === '/' && ((startsLine && text !== '""') || BEFORE_GUESS.test(near(-1)));
    // This is what esbuild turns a private member into: in the constructor, or its wrapper of `super`.
    if (/^__privateAdd\d*$/.test(text) && near(2) === 'this' && within.split('{').length < 5) {
      add(near(4), !/_instances\d*$/.test(near(4)));
    } else if (within === '{' && text[0] === '#' && !OPERATOR.test(near(-1))) {
      declared.add(text);
      if (!isStatic(index)) add(text, near(1) !== '(');
    }
  }
  // A wrong guess can hide a declaration, so any name that seems to be used may be a field.
  for (const [, token] of hasGuessed ? source.matchAll(/\.(#[\p{IDC}$]+)/gu) : []) {
    if (!declared.has(token)) add(token, true);
  }
  return members;
}

const scanned = /* @__PURE__ */ weaklyMemoised(scan);

/** The private instance members that the sources of these classes show. */
export function privateMembersOf(classes: readonly object[]): PrivateMember[] {
  return classes.flatMap(scanned);
}
