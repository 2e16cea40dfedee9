// Writes the code that sets `type<n>` to the key of an argument. Reading a prototype is a call, unless
// V8 knows the object's shape: `probe in` tells it, at a site that meets one class only. `constructor`
// merely picks the site, so a misleading one costs time and never changes the answer.
import { keyOf, OBJECT, ROOTS, typeOfKey, WRAPPED, type Type } from '../model/type';
import { ownValue } from '../support/reflection';
import { indent } from '../support/text';
import type { Scope } from './source';

/** V8 follows up to four shapes at one property read. */
const MOST_HINTS = 4;
const PROBE = Symbol('probe');

/** `typeof` tells the others, primitives and functions, from the objects that a hint is read of. */
function isOfObjects(key: object): boolean {
  const isOfFunctions = key === Function.prototype || typeof key === 'function';
  return !isOfFunctions && (key === OBJECT || !ROOTS.includes(key as Type));
}

function hintFor(key: object): unknown {
  const isBoxed = WRAPPED.some(({ proto }) => proto === key);
  return !isBoxed && ownValue(key, 'constructor');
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
  const byCall = (): string => `${type} = ${scope.fixed('keyOf', keyOf)}(${arg});`;
  const hinted = keys.filter(isOfObjects);
  const hints = hinted.map(hintFor);
  const hasHints =
    !!hints[0] && hints.length <= MOST_HINTS && hints.every((hint) => typeof hint === 'function');
  const ofClasses = (classes.length > MOST_HINTS ? [] : classes).map((value) => {
    const key = keyOf(value);
    return `if (${arg} === ${scope.named('', value)}) ${type} = ${scope.named(typeOfKey(key), key)};`;
  });
  if (!hasHints) {
    return ofClasses[0]
      ? [`let ${type};`, ...asChain([...ofClasses, byCall()])]
      : [`const ${byCall()}`];
  }
  const probe = `!(${scope.fixed('probe', PROBE)} in ${arg})`;
  const read = `${type} = ${scope.fixed('getPrototypeOf', Object.getPrototypeOf)}(${arg});`;
  const readAtOwnSite = (key: object, index: number): string =>
    `if (hint === ${scope.named(`${typeOfKey(key)}Class`, hints[index])} && ${probe}) ${read}`;
  const lines = hinted[1]
    ? [`const hint = ${arg}.constructor;`, ...asChain(hinted.map(readAtOwnSite))]
    : [`if (${probe}) ${read}`];
  const ofOthers = keys[hinted.length]
    ? [`if (typeof ${arg} !== 'object' || ${arg} === null) ${byCall()}`]
    : [];
  return [
    `let ${type};`,
    ...asChain([...ofClasses, ...ofOthers, 'try {']),
    ...indent(lines),
    '} catch {}',
  ];
}
