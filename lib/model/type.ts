import { enforce, LINEAGE } from '../runtime/limits';
import { shared } from '../runtime/shared';
import { isObject, nameOf, nativeNameOf, ownerOf, type Class } from '../support/reflection';
import type { WeakList } from '../support/weak-list';
import type { Declaration } from './declarations';
import { asking, consult, consultUnknown, sight } from './grounds';
import { Opaque } from './opaque';
import type { RecordPattern, WherePattern } from './pattern';
import { truePrototypeOf } from './stand-ins';
import type { Received, Side, Trait } from './trait';

export type AnyFunction = (this: unknown, ...args: unknown[]) => unknown;

const { getPrototypeOf } = Object;

/** A prototype, or a kind of primitive. It is also the pattern that matches its values. */
export class Type extends Opaque {
  /** Set when the class was declared with `@trait`. */
  declare trait?: Trait;
  /** Set for a kind of plain object: the record that its values match. */
  declare variant?: RecordPattern;
  /** Set for a class that answers `instanceof` itself, once it is a pattern: the test that asks it. */
  declare claim?: WherePattern;
  /** A declaration that takes the class for a plain one, after which it cannot become a trait. */
  declare usedBy?: WeakRef<Declaration>;
  /** Set for a class that `mixin` or `reify` made, which no report names: the sides that it was given. */
  declare mixedIn?: readonly Side[];
  declare isReified?: true;
  /** Set once a class that descends from `mixin(…)` has an instance. */
  declare isMet?: true;
  /** Set once hot reload has withdrawn a trait of the class. */
  declare lostTraits?: true;
  /** Set once traits have given the class members. */
  declare received?: Received;
  /** Its subclasses that something is declared about. `Object` keeps no such list. */
  declare subclasses?: WeakList<Type>;
  declarations: Declaration[] | undefined = undefined;

  constructor(
    /** Where methods are found by name. */
    readonly proto: object | undefined,
    /** What a user writes for this type. A prototype that no class owns has none. */
    public token: object | undefined,
    /** Set for the types that can have no subtype. */
    readonly sealedName?: string,
    /** Set for the types that have no parent. */
    readonly isRoot?: boolean,
  ) {
    super();
    if (sealedName) this.token ??= this;
  }

  get kind(): 'type' {
    return 'type';
  }

  toString(): string {
    return this.sealedName ?? nameOf(tokenOf(this));
  }
}

/** By their prototypes. A built-in type that has none of its own is its own key. */
export const types = shared('types', () => new WeakMap<object, Type>());

function builtIn(name: string, ...terms: ConstructorParameters<typeof Type>): Type {
  const type = shared(`type ${name}`, () => new Type(...terms));
  types.set(type, type);
  return type;
}

export const OBJECT = builtIn('Object', undefined, Object, undefined, true);
export const PLAIN_OBJECT = builtIn('PlainObject', undefined, undefined, 'PlainObject');
export const NULL = builtIn('Null', undefined, undefined, 'Null', true);
export const UNDEFINED = builtIn('Undefined', undefined, undefined, 'Undefined', true);
export const WRAPPED = [Number, String, Boolean, BigInt, Symbol].map((wrapper) =>
  builtIn(wrapper.name, wrapper.prototype, wrapper, wrapper.name, true),
);
const [NUMBER, STRING, , BIGINT, SYMBOL] = WRAPPED;
export const BOOLEAN = WRAPPED[2];
/** Every value is of exactly one of these. */
export const ROOTS = [...WRAPPED, NULL, UNDEFINED, OBJECT];

types.set(Object.prototype, OBJECT);

function typeOfPrototype(proto: object): Type {
  let type = types.get(proto);
  if (!type) {
    const owner = ownerOf(proto);
    const trueProto = owner ? truePrototypeOf(owner) : proto;
    // `Number` stands for the primitive, so a boxed number's prototype has no token.
    const token = WRAPPED.some((wrapped) => wrapped.token === owner) ? undefined : owner;
    type = trueProto === proto ? new Type(proto, token) : typeOfPrototype(trueProto);
    types.set(proto, type);
  }
  return type;
}

export function typeOfClass(owner: Class): Type {
  const type = typeOfPrototype(owner.prototype);
  return WRAPPED.find(({ proto }) => proto === type.proto) ?? ((type.token ??= owner), type);
}

export const FUNCTION = typeOfClass(Function);

/** What caches know a value's type by: its prototype, or else the type itself. */
export function keyOf(value: unknown): object {
  if (typeof value === 'object' ? value !== null : typeof value === 'function') {
    try {
      return getPrototypeOf(value) ?? PLAIN_OBJECT;
    } catch {
      return OBJECT; // A revoked proxy tells no more than that.
    }
  }
  if (typeof value === 'number') return NUMBER;
  if (typeof value === 'string') return STRING;
  if (typeof value === 'boolean') return BOOLEAN;
  if (typeof value === 'bigint') return BIGINT;
  if (typeof value === 'symbol') return SYMBOL;
  return value === null ? NULL : UNDEFINED;
}

/** The one of `ROOTS` that a value is of. It reads nothing of an object. */
export function rootOfValue(value: unknown): Type {
  return isObject(value) ? OBJECT : (keyOf(value) as Type);
}

/** Whether a prototype gives its objects nothing, as that of a fast dictionary does. */
function isBare({ token, proto }: Type): boolean {
  return !token && Reflect.ownKeys(proto!).length === 0;
}

export function typeOfKey(key: object): Type {
  const type = typeOfPrototype(key);
  if (type === OBJECT) return key === OBJECT ? type : PLAIN_OBJECT;
  return isBare(type) && lineage(type).slice(1, -1).every(isBare) ? PLAIN_OBJECT : type;
}

function typeAbove(proto: object | undefined): Type {
  const parent = proto && getPrototypeOf(proto);
  return parent ? typeOfPrototype(parent) : OBJECT;
}

function consultType(type: Type): void {
  consult(type);
  // Any mention of its class gives it a token.
  if (!type.token) consultUnknown();
  if (type.proto) sight(type.proto);
}

/** The type and its ancestors, nearest first. */
export function lineage(type: Type): Type[] {
  const chain = [type];
  while (!type.isRoot) {
    const parent = type.variant ? PLAIN_OBJECT : typeAbove(type.proto);
    // core-js puts its own `Promise` above the real one, which is the same type.
    type = parent === type ? typeAbove(getPrototypeOf(type.proto)) : parent;
    enforce(LINEAGE, chain.push(type));
  }
  if (asking.grounds) chain.forEach(consultType);
  return chain;
}

export function descendsFrom(type: Type, ancestor: Type): boolean {
  return type === ancestor || lineage(type).includes(ancestor);
}

/** An ancestor of the type, unless `mixin` made that: then the class that was written to extend it. */
export function writtenClass(ancestor: Type, type: Type): Type {
  if (!ancestor.mixedIn) return ancestor;
  const chain = lineage(type);
  return chain.slice(0, chain.indexOf(ancestor)).findLast(({ mixedIn }) => !mixedIn) ?? ancestor;
}

/** The nearest class that a user could write for the type. */
export function tokenOf(type: Type): object {
  return type.token ?? lineage(type).find(({ token }) => token)!.token!;
}

/** Whether a user cannot edit the class. Node writes some of its globals in JavaScript. */
export function isOfPlatform(type: Type): boolean {
  return (
    !!type.variant ||
    isBuiltIn(type) ||
    (!!type.token && Reflect.get(globalThis, `${type}`) === type.token)
  );
}

export function isBuiltIn(type: Type): boolean {
  return !type.variant && !!(type.sealedName || nativeNameOf(type.token));
}
