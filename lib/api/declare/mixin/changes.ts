// Which traits change a field that they inherit. Source cannot show that, so samples are compared.
import type { Trait } from '../../../model/trait';
import { lineage, type Type } from '../../../model/type';
import { declaresField } from '../../../resolve/fields';
import { isObject, ownValue, type Key } from '../../../support/reflection';
import { writtenFieldsOf } from '../../../support/written-fields';

/** Makes an instance of the trait's class, or of the class that it extends. */
type Construct = (trait: Trait, type: Type) => object;

/** Collections, dates and URLs have state that no property shows. */
function partsOf(value: object): unknown[] {
  const contents = 'size' in value && Symbol.iterator in value ? (value as Set<unknown>) : [];
  const fields = Reflect.ownKeys(value).flatMap((key) => [key, ownValue(value, key)]);
  return [...fields, ...contents, (value as Partial<Date>).toJSON?.()];
}

/** Whether one initializer could have made both. */
function areAlike(a: unknown, b: unknown, seen = new Set<unknown>()): boolean {
  if (Object.is(a, b) || seen.has(a)) return true;
  if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))
    return false;
  seen.add(a);
  const [ours, theirs] = [a, b].map(partsOf);
  return ours.length === theirs.length && ours.every((one, n) => areAlike(one, theirs[n], seen));
}

/** Gives the trait's value in a list, or an empty one if it leaves the field as it was. */
function changeBy(trait: Trait, key: Key, construct: Construct): unknown[] {
  const [type, parent] = lineage(trait.type);
  try {
    // The parent's value may be a time or a serial number, which then differs from itself.
    const samples = [parent, type, parent].map((one) => construct(trait, one));
    const [before, own, after] = samples.map((sample) => ownValue(sample, key));
    const isSteady = typeof before !== typeof own || areAlike(before, after);
    return Object.hasOwn(samples[0], key) && isSteady && !areAlike(before, own) ? [own] : [];
  } catch {
    return []; // One that is a real superclass may need arguments.
  }
}

/** Of two traits that make the same change, one stands for both. */
export function changersOf(key: Key, traits: readonly Trait[], construct: Construct): Trait[] {
  const values: unknown[] = [];
  return traits.filter((trait) => {
    const { type } = trait;
    const inherits = lineage(type).some((one) => one !== type && (one.trait ?? one.mixedIn));
    if (!inherits || declaresField(type, key) || !writtenFieldsOf(type.token!).initializes)
      return false;
    return changeBy(trait, key, construct).some(
      (own) => !values.some((other) => areAlike(other, own)) && values.push(own),
    );
  });
}
