// What a class's source says of its fields, for where no instance is at hand.
import { weaklyMemoised } from './maps';
import { hasClassSyntax } from './reflection';
import { tokensOf, type Token } from './tokens';

export interface WrittenFields {
  /** The fields that constructing it seems to set. */
  readonly initial: ReadonlySet<PropertyKey>;
  /** For each that it sets anywhere, whether every instance has it. */
  readonly isCertain: ReadonlyMap<PropertyKey, boolean>;
  /** Whether it has code of its own that runs as an instance is made. */
  readonly initializes: boolean;
  /** Whether `this` reaches code that could set any field. */
  readonly letsThisEscape: boolean;
}

type Near = (offset: number) => Token;

const NOTHING: Token = { text: '', value: '', within: '', startsLine: false };
const NAME = /^(?:[\p{ID_Continue}$]+|"")$/u;
const THIS = /^_?this\d*$/;
/** What compilers keep `this` in. */
const ALIAS = /^_(?:this\d*|classThis|a)$/;
const ASSIGNS = /^(?:\?\?|\|\|)?=$/;
/** What compilers call with `this`, unless a minifier has renamed it. The first kind sets a field. */
const DEFINER = /^_*(?:publicField|define_?[pP]roperty)\d*$/;
const HELPER = /^_+(?:runInitializers|init|private|class|call_?[sS]uper)/;

function isDeclared(near: Near): boolean {
  const [before, after] = [near(-1), near(1)];
  const isStatic = before.text === 'static' && near(-2).text !== '.';
  if (near(0).within !== '{' || isStatic || before.text === '.') return false;
  if (after.text === '=') return true;
  if (/^(?:static|get|set)$/.test(near(0).text)) return false;
  // With no value, and perhaps no semicolons, it has to stand alone.
  const endsMember = NAME.test(before.text) || /^[)\]]$/.test(before.text);
  const isFirst = /^[{;}]$/.test(before.text) || (near(0).startsLine && endsMember);
  return isFirst && (/^[;}]$/.test(after.text) || (after.startsLine && after.text !== '('));
}

/** The offset of the nearest token in one direction that is outside the brackets around this one. */
function bracketOffset(near: Near, step: 1 | -1): number {
  let offset = step;
  while (near(offset).within.length >= (near(0).within.length || 1)) offset += step;
  return offset;
}

/** What one mention of `this` does. A field that it `sets` is named two tokens on. */
interface Use {
  /** The offset of the statement's first token, if that surely sets the field. */
  readonly sets?: number | 'perhaps';
  readonly escapes?: boolean;
}

function useOfThis(near: Near): Use {
  const [before, after] = [near(-1).text, near(1).text];
  const hasKey = near(2).text === '""';
  if (/^\??\.$/.test(after) || (after === '[' && hasKey)) {
    if (ASSIGNS.test(near(after === '[' ? 4 : 3).text)) return { sets: 0 };
    const isInPattern =
      near(bracketOffset(near, 1) + 1).text === '=' && /^[,\]}]$/.test(near(3).text);
    return isInPattern ? { sets: 'perhaps' } : {};
  }
  const isAliased = (before === '=' && ALIAS.test(near(-2).text)) || after === '=';
  if (before === 'return' || isAliased) return {};
  const call = bracketOffset(near, -1);
  const callee = near(call).text === '(' ? near(call - 1).text : '';
  // Compilers lower a field to `helper(this, "key", value)`.
  const isLowered = call === -1 && after === ',' && hasKey;
  const isMember = near(-3).text === '.';
  if (isLowered && DEFINER.test(callee)) return { sets: isMember ? -4 : -2 };
  const mayBeLowered = isLowered && (!isMember || callee === '_');
  return {
    sets: mayBeLowered ? 'perhaps' : undefined,
    escapes: !HELPER.test(callee) && near(-4).text !== '_super',
  };
}

function scan(owner: object): WrittenFields {
  const tokens = tokensOf(owner);
  const isClass = hasClassSyntax(owner);
  const [initial, isCertain] = [new Set<string>(), new Map<string, boolean>()];
  let isInConstructor = !isClass;
  let isInStaticBlock = false;
  let mayHaveReturned = false;
  let initializes = false;
  let letsThisEscape = false;
  const note = ({ text, value }: Token, isInitial: boolean, isSure: boolean): void => {
    const name = text === '""' ? value.slice(1, -1) : text;
    if (isInitial) initial.add(name);
    isCertain.set(name, isCertain.get(name) || (isInitial && isSure));
  };
  for (const [index, token] of tokens.entries()) {
    const { text, within } = token;
    const near: Near = (offset) => tokens[index + offset] ?? NOTHING;
    if (isClass && within === '{') isInStaticBlock = text === '{' && near(-1).text === 'static';
    if (isInStaticBlock) continue;
    const alwaysRuns = (start: number): boolean =>
      !mayHaveReturned &&
      near(start).within === (isClass ? '{{' : '{') &&
      (/^[{};,]$/.test(near(start - 1).text) ||
        (near(start).startsLine && !/^(\)|else|=>)$/.test(near(start - 1).text)));
    if (isClass && within === '{' && NAME.test(text)) isInConstructor = text === 'constructor';
    initializes ||= isInConstructor || (within === '{' && text === '=');
    mayHaveReturned ||= isInConstructor && text === 'return' && !within.includes('(');
    // A static factory may fill what it has made.
    letsThisEscape ||= text === 'assign' && near(2).text === 'new';
    if (THIS.test(text)) {
      const { sets, escapes = false } = useOfThis(near);
      if (sets !== undefined)
        note(near(2), isInConstructor, sets !== 'perhaps' && alwaysRuns(sets));
      letsThisEscape ||= escapes;
    } else if (isClass && NAME.test(text) && isDeclared(near)) note(token, true, true);
  }
  return { initial, isCertain, initializes, letsThisEscape };
}

/** The public fields that a class's own source shows. One with a computed key is not among them. */
export const writtenFieldsOf = /* @__PURE__ */ weaklyMemoised(scan);

/** Whether these classes give their instances the field. Gives nothing if their source cannot tell. */
export function setsField(
  classes: readonly (object | undefined)[],
  key: PropertyKey,
): boolean | undefined {
  const all = classes.flatMap((owner) => (owner ? writtenFieldsOf(owner) : []));
  if (all.some(({ isCertain }) => isCertain.get(key))) return true;
  const may = ({ isCertain, initializes, letsThisEscape }: WrittenFields): boolean =>
    letsThisEscape || (typeof key === 'symbol' ? initializes : isCertain.has(key));
  return all.some(may) ? undefined : false;
}
