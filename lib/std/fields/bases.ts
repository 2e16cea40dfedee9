// Which container an object is, as opposed to what its prototype says.
import { hasTrait, type TypeLike } from 'binary-traits';
import { classesOf, isClass, nativeNameOf, type Class } from '../../support/reflection';
import { builtInContentsOf } from './built-ins';
import { containers, MAP, SET, type Container, type Contents } from './containers';

export interface Base {
  readonly type: Class;
  readonly contents: Contents;
  /**
   * `itself`: the container and no more. `subclass`: it may add fields. `facade`: another library's
   * stand-in for a map or a set, which shows its contents and whose fields are its own business.
   */
  readonly role: 'itself' | 'subclass' | 'facade';
}

/** The marks that Immer and MobX put on theirs. No shape would tell them from a user's own class. */
function facadeOf(sample: object): Container | undefined {
  const isDraft = Symbol.for('immer-state') in sample;
  if ('isMobXObservableMap' in sample || (isDraft && hasTrait(sample, Map))) return MAP;
  if ('isMobXObservableSet' in sample || (isDraft && hasTrait(sample, Set))) return SET;
  return undefined;
}

function isTheClassItself(type: TypeLike | undefined, container: Container): boolean {
  if (!isClass(type)) return false;
  // A typed array's container is the class above its own.
  if (nativeNameOf(type) || (type as unknown) === globalThis.Buffer) return true;
  // The container's class may be a tool's replacement for the real one.
  return hasTrait(Object.create(container.type.prototype), type);
}

/** `type` is the sample's, as the resolver has it. */
export function baseOf(sample: object, type: TypeLike | undefined): Base | undefined {
  const facade = facadeOf(sample);
  if (facade) return { type: facade.type, contents: facade, role: 'facade' };
  const container = containers.find((known) => hasTrait(sample, known.type));
  if (container) {
    const role = isTheClassItself(type, container) ? 'itself' : 'subclass';
    return { type: container.type, contents: container, role };
  }
  for (const [index, owner] of classesOf(sample).entries()) {
    const contents = builtInContentsOf(owner);
    if (contents) return { type: owner, contents, role: index > 0 ? 'subclass' : 'itself' };
  }
  return undefined;
}
