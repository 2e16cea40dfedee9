import { keyOf, PLAIN_OBJECT, typeOfKey } from '../../model/type';
import { misuse } from '../../runtime/errors';
import { withArticle } from '../../support/text';
import { say, unexpected } from '../messages';

const PRIMITIVES: readonly Rule[] = ['string', 'number', 'boolean'];

/** An option is `unchecked` where the caller sees to it. */
type Rule = 'string' | 'number' | 'boolean' | 'function' | 'array' | 'any' | 'unchecked';

/** messages/examples.ts has an example of each option. */
export type OptionRules<T> = Record<keyof T, Rule>;

function isOptions(value: unknown): value is object {
  return typeOfKey(keyOf(value)) === PLAIN_OBJECT;
}

export function readOptions<T>(name: string, given: unknown, rules: OptionRules<T>): Partial<T> {
  const known = Object.keys(rules);
  if (!isOptions(given)) {
    throw unexpected(name, 'an object of options', given, say('options', name, known[0]));
  }
  for (const [key, value] of Object.entries(given)) {
    if (!known.includes(key)) throw misuse(say('unknown option', name, key, known));
    const kind = rules[key as keyof T];
    if (kind === 'unchecked') continue;
    const found = Array.isArray(value) ? 'array' : typeof value;
    // An undefined pattern or function is more likely an import cycle than a choice.
    const isOmitted = value === undefined && PRIMITIVES.includes(kind);
    if (kind === 'any' ? value === undefined || value === null : found !== kind && !isOmitted) {
      const wanted = kind === 'any' ? 'a value' : withArticle(kind);
      throw unexpected(`the option ${key} of ${name}`, wanted, value, say('option', key));
    }
  }
  return given as Partial<T>;
}

/** Splits off a last argument that is an object of options. */
export function splitOptions(args: readonly unknown[]): [unknown[], object] {
  const last = args.at(-1);
  return isOptions(last) ? [args.slice(0, -1), last] : [[...args], {}];
}
