// What a trait's constructor does to a field that it inherits. Source cannot show that, so it is watched.
import type { Trait } from '../../../model/trait';
import { lineage } from '../../../model/type';
import { declaresField } from '../../../resolve/fields';
import { isObject, ownValue, type Class, type Key } from '../../../support/reflection';
import { writtenFieldsOf } from '../../../support/written-fields';

export interface Change {
  readonly trait: Trait;
  readonly value: unknown;
  /** Set if the field holds the same object, whose contents have changed. */
  readonly isInPlace: boolean;
}

/** The value and all that it holds. Collections, dates and URLs have state that no property shows. */
function stateOf(value: unknown, except: readonly unknown[] = []): unknown[] {
  const seen = new Set(except);
  const state = [value];
  for (const part of state) {
    if (!isObject(part) || typeof part === 'function' || seen.has(part)) continue;
    seen.add(part);
    for (const key of Reflect.ownKeys(part)) state.push(key, ownValue(part, key));
    const { forEach, toJSON } = part as Partial<Map<unknown, unknown> & Date>;
    forEach?.call(part, (item, key) => state.push(key, item));
    const json = toJSON?.call(part);
    if (!isObject(json)) state.push(json);
  }
  return state;
}

/** Constructs a class, and shows `look` the instance as its `super(…)` returns. */
function watched(owner: Class, construct: () => object, look: (instance: object) => void): object {
  const parent: Class = Object.getPrototypeOf(owner);
  function Watcher(...args: unknown[]): object {
    const instance: object = Reflect.construct(parent, args, new.target);
    look(instance);
    return instance;
  }
  Object.setPrototypeOf(owner, Object.setPrototypeOf(Watcher, parent));
  try {
    return construct();
  } finally {
    Object.setPrototypeOf(owner, parent);
  }
}

function changeBy(
  trait: Trait,
  key: Key,
  construct: () => object,
  earlier: unknown[],
): Change | undefined {
  let before: unknown[] | undefined;
  try {
    // What an earlier sample has too is shared, as a logger is, and so a change to it is not lost.
    const common = stateOf(earlier);
    const sample = watched(trait.type.token as Class, construct, (instance) => {
      if (Object.hasOwn(instance, key)) before = stateOf(ownValue(instance, key), common);
    });
    const after = stateOf(ownValue(sample, key), common);
    const isKept = (part: unknown, index: number): boolean => Object.is(part, before![index]);
    if (!before || (after.length === before.length && after.every(isKept))) return undefined;
    return { trait, value: after[0], isInPlace: isKept(after[0], 0) };
  } catch {
    return undefined; // One that is a real superclass may need arguments.
  }
}

/** Of two traits that assign the same value, one stands for both. */
export function changesTo(
  key: Key,
  traits: readonly Trait[],
  construct: (trait: Trait) => object,
  samples: readonly object[],
): Change[] {
  const earlier = samples.map((sample) => ownValue(sample, key));
  const mayChange = ({ type }: Trait): boolean =>
    lineage(type).some((one) => one !== type && (one.trait ?? one.mixedIn)) &&
    !declaresField(type, key) &&
    writtenFieldsOf(type.token!).initializes;
  return traits
    .filter(mayChange)
    .flatMap((trait) => changeBy(trait, key, () => construct(trait), earlier) ?? [])
    .filter(
      ({ value }, index, all) => index === all.findIndex((one) => Object.is(one.value, value)),
    );
}
