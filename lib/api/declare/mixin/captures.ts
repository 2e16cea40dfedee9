// What would tie a copied field to the temporary object that it was made on.
import { isObject, ownValue } from '../../../support/reflection';
import type { Capture } from '../../messages/members';

/** What the field's own descriptor shows. It is cheap enough to ask for every instance. */
export function captureIn(
  { value, get, set }: PropertyDescriptor,
  sample: object,
): Capture | undefined {
  if (value === sample) return 'this';
  if (typeof value === 'function') return 'function';
  return (get ?? set) ? 'accessor' : undefined;
}

/** Whether a value has the object as a property, as the notes that MobX keeps on an instance do. */
export function refersTo(value: unknown, sample: object): boolean {
  return isObject(value) && Reflect.ownKeys(value).some((key) => ownValue(value, key) === sample);
}
