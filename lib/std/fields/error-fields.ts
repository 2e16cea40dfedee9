// An error keeps these out of its keys, but they tell errors apart, and a clone needs them.
import type { FieldInfo } from 'binary-traits';
import { classesOf, nativeNameOf } from '../../support/reflection';
import { propertyIsEnumerable, put, type Properties } from './values';

const REST = Symbol('hidden properties');

function hidden(key: string): FieldInfo {
  return {
    key,
    skip: key === 'stack',
    kind: 'field',
    get: (error) => (error as Properties)[key],
    set: (error, value) =>
      void Reflect.defineProperty(error, key, {
        value,
        writable: true,
        configurable: true,
        enumerable: false,
      }),
  };
}

const COMMON = ['message', 'cause', 'stack'].map(hidden);
const FURTHER = new Map([
  ['AggregateError', [hidden('errors')]],
  ['SuppressedError', [hidden('error'), hidden('suppressed')]],
]);
/** A name that a class gives all its errors says no more than the class does. */
const OWN_NAME: FieldInfo = {
  ...hidden('name'),
  get: (error) => (Object.hasOwn(error, 'name') ? (error as Error).name : undefined),
};

/** Engines say in these where an error was made. */
const PLACE = /^(stack|fileName|lineNumber|columnNumber|line|column|sourceURL)$/;

/** The own keys that `Object.keys` leaves out, less the place. */
function hiddenKeysOf(error: object): (string | symbol)[] {
  return Reflect.ownKeys(error).filter(
    (key) => typeof key === 'symbol' || !(PLACE.test(key) || propertyIsEnumerable.call(error, key)),
  );
}

/** All other hidden properties, as one field. A class that derives says itself which of them count. */
function restOf(named: readonly FieldInfo[]): FieldInfo {
  return {
    key: REST,
    skip: false,
    kind: 'field',
    get(error) {
      const keys = hiddenKeysOf(error).filter((key) => named.every((info) => info.key !== key));
      return new Map(keys.map((key) => [key, (error as Properties)[key]]));
    },
    set(error, rest) {
      for (const [key, value] of rest as Map<string, unknown>) put(error, key, value);
    },
  };
}

export function errorFieldsOf(
  sample: object,
  isComparing: boolean,
  takesAll: boolean,
): FieldInfo[] {
  const further = classesOf(sample).flatMap((owner) => FURTHER.get(nativeNameOf(owner)!) ?? []);
  const named = [...(isComparing ? [OWN_NAME] : []), ...COMMON, ...further];
  return takesAll ? [...named, restOf(named)] : named;
}

/** What an error inherits, such as a getter for its message, its copy inherits too. */
export function hasErrorField(error: object, key: string | symbol): boolean {
  return key === 'stack' || key === REST || Object.hasOwn(error, key);
}

/** A native error with the original's hidden properties, which tools read, and no others. */
export function blankErrorLike(original: object): Error {
  const blank = new Error();
  for (const key of Reflect.ownKeys(blank)) Reflect.deleteProperty(blank, key);
  for (const key of hiddenKeysOf(original)) {
    const enumerable = propertyIsEnumerable.call(original, key);
    const value = (original as Properties)[key];
    Reflect.defineProperty(blank, key, { value, enumerable, writable: true, configurable: true });
  }
  return blank;
}
