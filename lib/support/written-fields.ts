// Reflection shows a field only on an instance, and never which class set it. The source shows both.
import { weaklyMemoised } from './maps';
import { hasClassSyntax } from './reflection';
import { tokensOf, type Token } from './tokens';

export interface WrittenFields {
  /** The class's field declarations, and what its constructor sets. */
  readonly initial: ReadonlySet<PropertyKey>;
  /** What only its methods set. */
  readonly later: ReadonlySet<PropertyKey>;
}

type Near = (offset: number) => Token;

const NOTHING: Token = { text: '', value: '', within: '', startsLine: false };
const NAME = /^(?:[\p{ID_Continue}$]+|"")$/u;
const THIS = /^_?this\d*$/;
const ASSIGNS = /^(?:\?\?|\|\|)?=$/;

function isDeclared(near: Near): boolean {
  const [before, after] = [near(-1), near(1)];
  if (near(0).within !== '{' || /^(?:static|\.)$/.test(before.text)) return false;
  if (after.text === '=') return true;
  if (/^(?:static|get|set)$/.test(near(0).text)) return false;
  // With no value, and perhaps no semicolons, it has to stand alone.
  const endsMember = NAME.test(before.text) || /^[)\]]$/.test(before.text);
  const isFirst = /^[{;}]$/.test(before.text) || (near(0).startsLine && endsMember);
  return isFirst && (/^[;}]$/.test(after.text) || (after.startsLine && after.text !== '('));
}

function isSet(near: Near): boolean {
  if (!THIS.test(near(-2).text)) return false;
  if (near(-1).text === '.') return ASSIGNS.test(near(1).text);
  if (near(0).text !== '""') return false;
  // Compilers lower a field to `this["key"] = value`, or to `helper(this, "key", value)`.
  return near(-1).text === '['
    ? ASSIGNS.test(near(2).text)
    : near(-3).text + near(-1).text === '(,';
}

function scan(owner: object): WrittenFields {
  const tokens = tokensOf(owner);
  const isClass = hasClassSyntax(owner);
  const [initial, later] = [new Set<string>(), new Set<string>()];
  let isInConstructor = !isClass;
  for (const [index, { text, value, within }] of tokens.entries()) {
    const near: Near = (offset) => tokens[index + offset] ?? NOTHING;
    if (isClass && within === '{' && NAME.test(text)) isInConstructor = text === 'constructor';
    if (!NAME.test(text)) continue;
    const name = text === '""' ? value.slice(1, -1) : text;
    if (isClass && isDeclared(near)) initial.add(name);
    else if (isSet(near)) (isInConstructor ? initial : later).add(name);
  }
  return { initial, later };
}

/** The public fields that a class's own source shows. One with a computed key is not among them. */
export const writtenFieldsOf = /* @__PURE__ */ weaklyMemoised(scan);

/** Whether any of these classes gives its instances the field. */
export function writesField(classes: readonly (object | undefined)[], key: PropertyKey): boolean {
  return classes.some((owner) => {
    const fields = owner && writtenFieldsOf(owner);
    return fields?.initial.has(key) || fields?.later.has(key);
  });
}
