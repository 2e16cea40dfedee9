// Every installed copy of the package runs its own code, on values that they all share.
import { remembered } from '../support/maps';

/** Raise the number when a shared value, or any object that it leads to, changes shape or meaning. */
const KEY = Symbol.for('binary-traits/state/2');
/** Release 0.1.0 keeps its exports under this key, and takes whatever it finds there for them. */
const FIRST_RELEASE = Symbol.for('binary-traits');

function warnOfOtherCopy(): void {
  console.warn(
    'binary-traits: two versions are loaded that cannot share traits. Keep one: see npm ls binary-traits',
  );
}

/** Warns if a copy that keeps another state is here, or when one arrives that would not. */
function watchForOtherCopies(): void {
  const isOthers = ({ description }: symbol): boolean =>
    /^binary-traits($|\/state)/.test(description!);
  if (Object.getOwnPropertySymbols(globalThis).some(isOthers)) return warnOfOtherCopy();
  Object.defineProperty(globalThis, FIRST_RELEASE, {
    configurable: true,
    set(value: unknown) {
      Object.defineProperty(globalThis, FIRST_RELEASE, { value, writable: true });
      warnOfOtherCopy();
    },
  });
}

const values = ((globalThis as { [KEY]?: Map<string, unknown> })[KEY] ??=
  (watchForOtherCopies(), new Map()));

/** The one value of this name, which the first copy to ask for it makes. */
export function shared<T>(name: string, make: () => T): T {
  return remembered(values, name, make) as T;
}

/** Puts the first copy's class in place of this one, and fixes its name against minifiers. */
export function sharedClass(name: string): <C extends object>(own: C) => C {
  return (own) => shared(name, () => Object.defineProperty(own, 'name', { value: name }));
}
