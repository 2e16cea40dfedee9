import { fieldsOf, hasTrait, PlainObject, type FieldInfo, type TypeLike } from 'binary-traits';
import { classesOf, type Class } from '../../support/reflection';
import { containers, type Container } from './containers';
import { isOpaqueBuiltIn, privateMembersOf, standsFor, type PrivateMember } from './private-state';
import { getPrototypeOf, ownKeys, put, type Properties } from './values';

/** The key of an own property, or a member that `@field` brought in. */
export type Field = string | FieldInfo;

export function read(value: object, field: Field): unknown {
  return typeof field === 'string' ? (value as Properties)[field] : field.get(value);
}

export function keyOfField(field: Field): string | symbol {
  return typeof field === 'string' ? field : field.key;
}

/** An error keeps these out of its keys, but they tell errors apart, and a clone needs them. */
const ERROR_FIELDS = ['message', 'cause', 'stack'].map((key): FieldInfo => ({
  key,
  skip: key === 'stack',
  kind: 'field',
  get: (error) => (error as Properties)[key],
  set(error, value) {
    put(error, key, value);
    Reflect.defineProperty(error, key, { enumerable: false });
  },
}));

/** Where the values of one type keep their state. It holds until the next declaration. */
export class Layout {
  readonly prototype: object | null;
  /** Shared by exactly the values that can be equal, whichever realm they come from. */
  readonly identity: object;
  readonly container: Container | undefined;
  readonly isPlain: boolean;
  /** False for a built-in container itself, whose stray properties are no part of its value. */
  readonly hasFields: boolean;
  readonly declared: readonly FieldInfo[];
  /** The private members of its classes, those of a built-in container aside. */
  readonly privates: readonly PrivateMember[];
  private readonly byKey: ReadonlyMap<unknown, FieldInfo>;

  constructor(sample: object, type: TypeLike | undefined) {
    this.prototype = getPrototypeOf(sample);
    this.identity = (type as object | undefined) ?? this.prototype!;
    this.isPlain = type === PlainObject;
    this.container = containers.find((container) => hasTrait(sample, container.type));
    const classes = classesOf(sample);
    const { container } = this;
    const isTyped = ArrayBuffer.isView(sample) && isBuiltInTypedArray(sample, type);
    this.hasFields = !container || !(type === container.type || isTyped);
    const marked = classes[0] && !this.isPlain ? fieldsOf(classes[0]) : [];
    const implied = hasTrait(sample, Error) ? ERROR_FIELDS : [];
    this.declared = [...implied.filter((a) => !marked.some((b) => a.key === b.key)), ...marked];
    this.privates = privateMembersOf(classes.filter((owner) => !isOfContainer(owner, container)));
    this.byKey = new Map(
      this.declared.flatMap((info) => (info.kind === 'private' ? [] : [[info.key, info]])),
    );
  }

  /** The first private field that no member under `@field` accounts for. */
  hiddenField(): PrivateMember | undefined {
    return this.privates.find(
      (member) => member.isField && !this.declared.some((info) => standsFor(info, member)),
    );
  }

  /** The built-in class that it extends, if that is no container and hides its state. */
  opaqueBase(): Class | undefined {
    if (this.container || this.isPlain) return undefined;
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
    const keys = this.keysOf(value);
    if (this.declared.length === 0) return keys;
    const fields = keys.map((key) => this.fieldAt(key));
    // A member that is no own key goes before the next one that was declared, or else last.
    let place = fields.length;
    for (let index = this.declared.length - 1; index >= 0; index--) {
      const info = this.declared[index];
      const found = fields.indexOf(info);
      if (found < 0) fields.splice(place, 0, info);
      else if (!info.skip) place = found;
    }
    return fields.filter((field) => typeof field === 'string' || !field.skip);
  }
}

/** Whether a class is the container, or an ancestor of it: their private state is its contents. */
function isOfContainer(owner: Class, container: Container | undefined): boolean {
  if (!container) return false;
  return owner === container.type || Object.prototype.isPrototypeOf.call(owner, container.type);
}

function isBuiltInTypedArray(sample: object, type: unknown): boolean {
  const globals = globalThis as unknown as Properties;
  return type === globals[(sample as Uint8Array)[Symbol.toStringTag]] || type === globals.Buffer;
}
