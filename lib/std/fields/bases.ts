// Which container an object is, as opposed to what its prototype says.
import { hasTrait, type TypeLike } from 'binary-traits';
import { classesOf, isClass, nameOf, type Class } from '../../support/reflection';
import { builtInContentsOf } from './built-ins';
import { containers, MAP, SET, type Container, type Contents } from './containers';
import { getPrototypeOf, ownKeys } from './values';

export interface Base {
  readonly type: Class;
  readonly contents: Contents;
  /**
   * `itself`: the container and no more. `subclass`: it may add fields. `facade`: another library's
   * stand-in for a map or a set, which shows its contents and whose fields are its own business.
   */
  readonly role: 'itself' | 'subclass' | 'facade';
}

/** MobX's collections are no subclasses. Their tag would not do: any class that `implements Map` has one. */
function observedBy(sample: object): Container | undefined {
  if ('isMobXObservableMap' in sample) return MAP;
  return 'isMobXObservableSet' in sample ? SET : undefined;
}

/** Whether a subclass only keeps the contents somewhere else, as a draft of Immer's does. */
function onlyRedirects(sample: object, { type }: Container): boolean {
  const prototype: object = getPrototypeOf(sample);
  return (
    Object.hasOwn(prototype, 'size') &&
    getPrototypeOf(prototype) === type.prototype &&
    Reflect.ownKeys(prototype).every((key) => key in type.prototype) &&
    ownKeys(sample).length === 0
  );
}

function isTheClassItself(type: TypeLike | undefined, container: Container): boolean {
  if (!isClass(type)) return false;
  // A typed array's container is the class above the global one.
  if (container.isIndexed && Reflect.get(globalThis, nameOf(type)) === type) return true;
  // The container's class may be a tool's replacement for the real one.
  return hasTrait(Object.create(container.type.prototype), type);
}

/** `type` is the sample's, as the resolver has it. */
export function baseOf(sample: object, type: TypeLike | undefined): Base | undefined {
  const container = containers.find((known) => hasTrait(sample, known.type));
  if (container) {
    const found = { type: container.type, contents: container };
    if (isTheClassItself(type, container)) return { ...found, role: 'itself' };
    const isFacade = /^(Map|Set)$/.test(container.type.name) && onlyRedirects(sample, container);
    return { ...found, role: isFacade ? 'facade' : 'subclass' };
  }
  for (const [index, owner] of classesOf(sample).entries()) {
    const contents = builtInContentsOf(owner);
    if (contents) return { type: owner, contents, role: index > 0 ? 'subclass' : 'itself' };
  }
  const observed = observedBy(sample);
  return observed && { type: observed.type, contents: observed, role: 'facade' };
}
