import { invalid, unexpected } from '../../errors/trait-error';
import { oneLine, suggest } from '../../support/text';
import { keyOf, PLAIN_OBJECT, typeOfKey } from '../../model/type';

/** For each option: its `typeof`, or `array`, or `any`; and an example of it. */
export type OptionRules<T> = Record<keyof T, readonly [kind: string, example: string]>;

export function isOptions(value: unknown): value is object {
  return typeOfKey(keyOf(value)) === PLAIN_OBJECT;
}

export function readOptions<T>(name: string, given: unknown, rules: OptionRules<T>): Partial<T> {
  const known = Object.keys(rules);
  if (!isOptions(given)) {
    throw unexpected(name, 'an object of options', given, `write ${name}({ ${known[0]}: … })`);
  }
  for (const [key, value] of Object.entries(given)) {
    if (!known.includes(key)) {
      throw invalid(`${name} has no option ${oneLine(key)}`, suggest(key, known));
    }
    const [kind, example] = rules[key as keyof T];
    const found = Array.isArray(value) ? 'array' : typeof value;
    // An undefined pattern or function is more likely an import cycle than a choice.
    const isOmitted = value === undefined && /string|number|boolean/.test(kind);
    if (kind === 'any' ? value === undefined || value === null : found !== kind && !isOmitted) {
      const wanted = kind === 'any' ? 'a value' : kind === 'array' ? 'an array' : `a ${kind}`;
      throw unexpected(`the option ${key} of ${name}`, wanted, value, `write ${key}: ${example}`);
    }
  }
  return given as Partial<T>;
}

/** Splits off a last argument that is an object of options. */
export function splitOptions(args: readonly unknown[]): [unknown[], object] {
  const last = args.at(-1);
  return isOptions(last) ? [args.slice(0, -1), last] : [[...args], {}];
}
