// Classes that are one type with a built-in: its copy in another realm, and a tool's replacement.
import { nativeNameOf, ownerOf, ownValue, type Class } from '../support/reflection';

const { getPrototypeOf } = Object;
const GLOBALS = globalThis as unknown as Record<string, Class | undefined>;
/** An async function makes the engine's own promise, whatever the global holds. */
const PROMISE_PROTOTYPE: object = getPrototypeOf((async () => {})());

/** The built-in class whose place among the globals a subclass has taken, as a fake `Date` does. */
function replacedBy({ prototype }: Class): Class | undefined {
  const inherited = prototype && getPrototypeOf(prototype);
  const parent = inherited && ownerOf(inherited);
  const name = nativeNameOf(parent);
  if (!name) return undefined;
  // The fake timers of Jest, Vitest and Sinon mark their class, whose dates outlive its time there.
  const isFakeDate = name === 'Date' && ownValue(ownerOf(prototype) ?? {}, 'isFake') === true;
  return isFakeDate || GLOBALS[name]?.prototype === prototype ? parent : undefined;
}

/** This realm's copy of a built-in class that belongs to another. */
function localTwin(owner: Class, name: string): Class | undefined {
  const current = GLOBALS[owner.name];
  const local = (current && replacedBy(current)) ?? current;
  const isOfSameRealm = owner instanceof Object && local instanceof Object;
  return !isOfSameRealm && nativeNameOf(local) === name ? local : undefined;
}

/** The prototype of the built-in that a class stands in for, or else its own. */
export function truePrototypeOf(owner: Class): object {
  const name = nativeNameOf(owner);
  if (name === 'Promise' || owner.prototype === Promise.prototype) return PROMISE_PROTOTYPE;
  return ((name ? localTwin(owner, name) : replacedBy(owner)) ?? owner).prototype;
}
