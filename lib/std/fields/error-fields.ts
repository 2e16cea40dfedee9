// An error keeps these out of its keys, but they tell errors apart, and a clone needs them.
import { hasTrait, type FieldInfo } from 'binary-traits';
import { classesOf, nativeNameOf } from '../../support/reflection';
import type { Properties } from './values';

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

export function errorFieldsOf(sample: object, isComparing: boolean): FieldInfo[] {
  if (!hasTrait(sample, Error)) return [];
  const further = classesOf(sample).flatMap((owner) => FURTHER.get(nativeNameOf(owner)!) ?? []);
  return [...(isComparing ? [OWN_NAME] : []), ...COMMON, ...further];
}

/** A native error with the original's hidden properties, which tools read, and no others. */
export function blankErrorLike(original: object): Error {
  const blank = new Error();
  for (const key of Reflect.ownKeys(blank)) Reflect.deleteProperty(blank, key);
  for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(original))) {
    if (property.enumerable || !('value' in property)) continue;
    Reflect.defineProperty(blank, key, {
      value: property.value,
      writable: true,
      configurable: true,
    });
  }
  return blank;
}
