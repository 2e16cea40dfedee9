// No reflection shows private members, so they are read from a class's source, where it has them.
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
  /** The getter or accessor that does nothing but return it. */
  readonly reader?: string | undefined;
  /** Whether the author wrote an `accessor`, of which this is the storage. */
  readonly isAccessor: boolean;
}

const READER =
  /\bget (\S+) \( \) \{ return (?:this \.|__privateGet \( this ,) (\S+) (?:\) )?(?:; )?\}/g;
/** What tsc, swc and Babel call the field behind an `accessor`. */
const ACCESSOR_STORAGE = /_accessor_storage$|^#___private_|^#[A-Z]$/;

function scan(owner: object): PrivateMember[] {
  if (!/#|__privateAdd/.test(sourceOf(owner))) return [];
  const tokens = tokensOf(owner);
  const code = codeOf(tokens);
  const readers = new Map(Array.from(code.matchAll(READER), ([, key, token]) => [token, key]));
  const readerOf = (token: string): Pick<PrivateMember, 'reader' | 'isAccessor'> => ({
    reader: readers.get(token),
    isAccessor: readers.has(token) && ACCESSOR_STORAGE.test(token),
  });
  return tokens.flatMap(({ text, within }, index) => {
    const near = (offset: number): string => tokens[index + offset]?.text ?? '';
    // This is what esbuild, and so tsx and Vite, turn a private member into.
    if (/^__privateAdd\d*$/.test(text) && near(2) === 'this' && within === '{{') {
      const token = near(4);
      const name = token.replace(/^_/, '');
      const isField = !/_instances\d*$/.test(token);
      return { owner, token, name, isField, ...readerOf(token) };
    }
    const isUse = /^\??\.$/.test(near(-1)) || near(1) === 'in';
    if (within !== '{' || !text.startsWith('#') || isUse) return [];
    const modifiers = /^(get|set|async|accessor|\*)$/;
    let first = -1;
    while (modifiers.test(near(first))) first--;
    if (near(first) === 'static') return [];
    const { reader, isAccessor } = readerOf(text);
    const name = isAccessor ? reader!.replace('#', '') : text.slice(1);
    return { owner, token: text, name, isField: near(1) !== '(', reader, isAccessor };
  });
}

const scanned = /* @__PURE__ */ weaklyMemoised(scan);

/** The private instance members that the sources of these classes show. */
export function privateMembersOf(classes: readonly object[]): PrivateMember[] {
  return classes.flatMap(scanned);
}
