import type { FieldInfo } from 'binary-traits';
import { nameOf, nativeNameOf, sourceOf } from '../../support/reflection';
import type { Properties } from './values';

// No reflection shows private members, so they are read from a class's source, where it has them.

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

const TOKEN =
  /\s+|\/\/.*|\/\*[^]*?\*\/|"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'|#?[\p{ID_Continue}$]+|\+\+|--|[^]/uy;
const REG_EXP = /\/(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+\//y;
const TEMPLATE_PIECE = /[`}](?:\\[^]|\$(?!\{)|[^`\\$])*(?:`|\$\{)/y;
const BEFORE_REG_EXP = /^(?:[-+*%&|^!~<>=?:;,([{]|return|typeof|case|else|in|of|void)$/;

const READER =
  /\bget (\S+) \( \) \{ return (?:this \.|__privateGet \( this ,) (\S+) (?:\) )?(?:; )?\}/g;
const RETURNED_FIELD = /^(?:this \.|__privateGet\d* \( this ,) (\S+) (?:\) )?(?:; )?\}$/;
/** What tsc, swc and Babel call the field behind an `accessor`. */
const ACCESSOR_STORAGE = /_accessor_storage$|^#___private_|^#[A-Z]$/;

interface Token {
  readonly text: string;
  /** The brackets that are open around it. */
  readonly within: string;
}

function tokensOf(source: string): Token[] {
  const tokens: Token[] = [];
  let within = '';
  for (let at = 0; at < source.length;) {
    const read = (pattern: RegExp): string | undefined =>
      Object.assign(pattern, { lastIndex: at }).exec(source)?.[0];
    let text = read(TOKEN)!;
    if (text === '`' || (text === '}' && within.endsWith('$'))) {
      if (text === '}') within = within.slice(0, -1);
      text = read(TEMPLATE_PIECE) ?? text;
      if (text.endsWith('${')) within += '$';
    } else if (text === '/' && BEFORE_REG_EXP.test(tokens.at(-1)?.text ?? '')) {
      text = read(REG_EXP) ?? text;
    }
    at += text.length;
    if (/^[)\]}]$/.test(text)) within = within.slice(0, -1);
    if (!/^(\s|\/[/*])/.test(text)) tokens.push({ text, within });
    if (/^[([{]$/.test(text)) within += text;
  }
  return tokens;
}

function codeOf(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join(' ');
}

function scan(owner: object): PrivateMember[] {
  const source = sourceOf(owner);
  if (!/#|__privateAdd/.test(source)) return [];
  const tokens = tokensOf(source);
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
    if (within !== '{' || !text.startsWith('#') || near(-1) === '.' || near(1) === 'in') return [];
    const modifiers = /^(get|set|async|accessor|\*)$/;
    let first = -1;
    while (modifiers.test(near(first))) first--;
    if (near(first) === 'static') return [];
    const { reader, isAccessor } = readerOf(text);
    const name = isAccessor ? reader!.replace('#', '') : text.slice(1);
    return { owner, token: text, name, isField: near(1) !== '(', reader, isAccessor };
  });
}

const scanned = new WeakMap<object, PrivateMember[]>();

/** The private instance members that the sources of these classes show. */
export function privateMembersOf(classes: readonly object[]): PrivateMember[] {
  return classes.flatMap((owner) => {
    if (!scanned.has(owner)) scanned.set(owner, scan(owner));
    return scanned.get(owner)!;
  });
}

/** Whether a getter has one `return`, of just that field. Coverage tools add statements before it. */
function returnsExactly(getter: unknown, token: string): boolean {
  const [, returned, ...others] = codeOf(tokensOf(sourceOf(getter))).split(' return ');
  return others.length === 0 && RETURNED_FIELD.exec(returned ?? '')?.[1] === token;
}

/** Whether a member under `@field` stands for a private one: by its name, or by returning it. */
export function standsFor(
  { key, get }: FieldInfo,
  { owner, name, token, reader }: PrivateMember,
): boolean {
  const ownName = String(key).replace(/^#/, '');
  // A bundler numbers names that clash.
  const isLowered = !token.startsWith('#');
  if (name === ownName || reader === key || (isLowered && name.replace(/\d+$/, '') === ownName))
    return true;
  const { prototype } = owner as { prototype: object };
  const getter = Object.getOwnPropertyDescriptor(prototype, key)?.get;
  // A compiler writes `get`, which names the decorated member even after a minifier renamed it.
  return (
    returnsExactly(getter, token) || tokensOf(sourceOf(get)).some(({ text }) => text === token)
  );
}

/** Built-ins that have no state, or whose state the fields of an error cover. */
const TRANSPARENT = /^(?:Object|(?:Async)?Iterator|(?!Aggregate|Suppressed)\w*Error)$/;

/** Whether a class is the engine's or the host's, and keeps its state where no field shows it. */
export function isOpaqueBuiltIn(owner: object): boolean {
  const name = nameOf(owner);
  if (TRANSPARENT.test(name)) return false;
  if (nativeNameOf(owner)) return true;
  // Node writes many of its own in JavaScript. Unlike a program's globals, they are not enumerable.
  const isHosts = Object.getOwnPropertyDescriptor(globalThis, name)?.enumerable === false;
  return isHosts && (globalThis as unknown as Properties)[name] === owner;
}
