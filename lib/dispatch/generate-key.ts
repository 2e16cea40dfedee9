// Writes the code that sets `type<n>` to the key of an argument. Reading a prototype is a call, unless
// V8 knows the object's shape: `probe in` tells it, at a site that meets one class only. `constructor`
// merely picks the site, so a misleading one costs time and never changes the answer.
import { keyOf, typeOfKey, WRAPPED } from '../model/type';
import { ownValue } from '../support/reflection';
import { indent } from '../support/text';
import type { Scope } from './source';

/** V8 follows up to four shapes at one property read. */
const MOST_HINTS = 4;
/** Comparing with more classes than this costs as much as the call. */
const MOST_CLASSES = 8;
const PROBE = Symbol('probe');

function hintFor(key: object): unknown {
  const known = typeOfKey(key);
  const isPrototype = key !== known && !WRAPPED.some(({ proto }) => proto === known.proto);
  return isPrototype && ownValue(key, 'constructor');
}

function asChain(lines: string[]): string[] {
  return lines.map((line, index) => (index ? `else ${line}` : line));
}

/** `keys` are those that the code goes on to test for, and `classes` the functions that it compares with. */
export function readKey(
  scope: Scope,
  position: number,
  keys: readonly object[],
  classes: readonly object[],
): string[] {
  const [arg, type] = [`arg${position + 1}`, `type${position + 1}`];
  const hints = keys.map(hintFor);
  const hasHints = hints.length <= MOST_HINTS && hints.every((hint) => typeof hint === 'function');
  if (!hasHints || !keys[0] || classes[0]) {
    const byCall = `${type} = ${scope.fixed('keyOf', keyOf)}(${arg});`;
    if (!classes[0] || classes.length > MOST_CLASSES) return [`const ${byCall}`];
    const byIdentity = classes.map((value) => {
      const key = keyOf(value);
      return `if (${arg} === ${scope.named('', value)}) ${type} = ${scope.named(typeOfKey(key), key)};`;
    });
    return [`let ${type};`, ...asChain([...byIdentity, byCall])];
  }
  const probe = `!(${scope.fixed('probe', PROBE)} in ${arg})`;
  const read = `${type} = ${scope.fixed('getPrototypeOf', Object.getPrototypeOf)}(${arg});`;
  const readAtOwnSite = (key: object, index: number): string =>
    `if (hint === ${scope.named(`${typeOfKey(key)}Class`, hints[index])} && ${probe}) ${read}`;
  const lines = keys[1]
    ? [`const hint = ${arg}.constructor;`, ...asChain(keys.map(readAtOwnSite))]
    : [`if (${probe}) ${read}`];
  return [`let ${type};`, 'try {', ...indent(lines), '} catch {}'];
}
