import { derive, hasTrait, PlainObject } from 'binary-traits';
import type { FieldInfo, TraitClass, TypeLike } from 'binary-traits';
import { privateMembersOf, type PrivateMember } from '../../support/private-members';
import {
  classesOf,
  inheritsMethod,
  nameOf,
  typeNameOf,
  type Class,
} from '../../support/reflection';
import { baseOf, type Base } from './bases';
import type { Contents } from './containers';
import { errorFieldsOf } from './error-fields';
import { isOpaqueBuiltIn, standsFor } from './private-state';
import { getPrototypeOf, keyBy, ownKeys, type Properties } from './values';

/** The key of an own property, or a member that `@field` brought in. */
export type Field = string | FieldInfo;

export function keyOfField(field: Field): string | symbol {
  return typeof field === 'string' ? field : field.key;
}

/** How one trait looks at a type. */
export interface View {
  readonly trait: TraitClass;
  /** True for the traits that honour `by` and `only`. */
  readonly isComparing: boolean;
  readonly isLastResort: boolean;
  readonly only?: readonly string[] | undefined;
}

/** Where the values of one type keep their state, for one trait. It holds as long as its plan. */
export class Layout {
  readonly prototype: object | null;
  /** Shared by exactly the values that can be equal, whichever realm they come from. */
  readonly identity: object;
  readonly name: string;
  readonly base: Base | undefined;
  readonly container: Contents | undefined;
  readonly isPlain: boolean;
  readonly isError: boolean;
  /** False for a built-in container itself, whose stray properties are no part of its value. */
  readonly hasFields: boolean;
  readonly declared: readonly FieldInfo[];
  /** Whether the state is the own enumerable properties, all of them and nothing else. */
  readonly hasOnlyKeys: boolean;
  /** The private members of its classes, those of a built-in container aside. */
  readonly privates: readonly PrivateMember[];
  private readonly byKey: ReadonlyMap<unknown, FieldInfo>;

  constructor(
    sample: object,
    type: TypeLike | undefined,
    readonly view: View,
  ) {
    this.prototype = getPrototypeOf(sample);
    this.isPlain = type === PlainObject;
    this.isError = hasTrait(sample, Error);
    const base = (this.base = this.isPlain || view.only ? undefined : baseOf(sample, type));
    this.container = base?.contents;
    this.hasFields = !base || base.role === 'subclass';
    const classes = classesOf(sample);
    const own = base?.role === 'facade' ? base.type : type;
    // No class stands for a boxed primitive, since `Number` is the primitive.
    this.identity = own ?? (this.hasFields ? this.prototype! : base!.contents);
    this.name = typeof own === 'function' ? nameOf(own) : typeNameOf(sample);
    const marked = classes[0] && !this.isPlain ? derive.fieldsOf(view.trait, classes[0]) : [];
    // The hidden properties of a `DOMException` are its host's.
    const implied = this.isError
      ? errorFieldsOf(sample, view.isComparing, view.isLastResort && !base)
      : [];
    this.declared = [...implied.filter((a) => !marked.some((b) => a.key === b.key)), ...marked];
    this.hasOnlyKeys = !base && !view.only && this.declared.length === 0;
    const owners = this.hasFields && !view.only ? classes : [];
    this.privates = privateMembersOf(owners.filter((owner) => !isOfBase(owner, base)));
    this.byKey = new Map(
      this.declared.flatMap((info) => (info.kind === 'private' ? [] : [[info.key, info]])),
    );
  }

  /** False for a value that has a container's prototype, but not its state. */
  canRead(value: object): boolean {
    try {
      return !this.container || !!this.container.probe(value);
    } catch {
      return false;
    }
  }

  /** A name in `only` that is a method, and so the same for all instances. */
  methodInOnly(): string | undefined {
    return this.view.only?.find((key) => inheritsMethod(this.prototype, key));
  }

  /** With a misspelt name in `only`, all instances would be equal. */
  lacksOnly(value: object): boolean {
    return !!this.view.only?.every((key) => !(key in value));
  }

  /** The value of a field or, under `by`, its key. */
  read(value: object, field: Field): unknown {
    if (typeof field === 'string') return (value as Properties)[field];
    return this.isKeyed(field) ? keyBy(field, field.get(value)) : field.get(value);
  }

  isKeyed(field: Field): boolean {
    return this.view.isComparing && typeof field !== 'string' && !!field.by;
  }

  /** The first private field that no member under `@field` accounts for. */
  hiddenField(): PrivateMember | undefined {
    // A parent and its subclass may each have a private field of one name, as minifiers give them.
    const unused = new Set(this.declared);
    const isUsedFor = (info: FieldInfo, member: PrivateMember): boolean =>
      standsFor(info, member) && (info.kind !== 'private' || unused.delete(info));
    return this.privates.find(
      (member) => member.isField && !this.declared.some((info) => isUsedFor(info, member)),
    );
  }

  /** The built-in class that it extends, if that is no container and hides its state. */
  opaqueBase(): Class | undefined {
    if (this.container || this.isPlain || this.view.only) return undefined;
    return classesOf(Object.create(this.prototype)).find(isOpaqueBuiltIn);
  }

  /** The own keys that are state, the skipped ones included. */
  keysOf(value: object): string[] {
    if (!this.hasFields) return [];
    const keys = ownKeys(value);
    if (!this.container?.isIndexed) return keys;
    const { length } = value as unknown[];
    return keys.filter((key) => !(`${+key >>> 0}` === key && +key < length));
  }

  /** What an own key stands for: itself, unless `@field` names it. */
  fieldAt(key: string): Field {
    return this.byKey.get(key) ?? key;
  }

  isSkipped(key: string): boolean {
    return !!this.byKey.get(key)?.skip;
  }

  /** The fields that count, in order. */
  fieldsOf(value: object): Field[] {
    const { only } = this.view;
    const keys = only ? [...only] : this.keysOf(value);
    if (this.declared.length === 0) return keys;
    const fields = keys.map((key) => this.fieldAt(key));
    // A member that is no own key goes before the next one that was declared, or else last.
    let place = fields.length;
    for (let index = this.declared.length - 1; index >= 0 && !only; index--) {
      const info = this.declared[index];
      const found = fields.indexOf(info);
      if (found < 0) fields.splice(place, 0, info);
      else if (!info.skip) place = found;
    }
    return fields.filter((field) => typeof field === 'string' || !field.skip);
  }
}

/** Whether a class is the container, or an ancestor of it: their private state is its contents. */
function isOfBase(owner: Class, base: Base | undefined): boolean {
  if (!base) return false;
  return owner === base.type || Object.prototype.isPrototypeOf.call(owner, base.type);
}
