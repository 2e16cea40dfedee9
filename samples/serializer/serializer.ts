// JSON for any type. This module knows only what JSON does: every class is added from outside.
import { Any, AnyOf, ClassOf, Null, PlainObject, required, Self, trait } from 'binary-traits';
import { traitfn, type SelfClass } from 'binary-traits';

@trait({ prefix: ['Is', 'Not'], purpose: 'Survives a trip through JSON' })
export abstract class Serializable {
  /** The name that stands for the class in the text, and so outlives a rename. */
  @required({ args: [ClassOf(Self)], returns: String })
  static tag: (type: SelfClass) => string;

  /** The values that it is made of, which are serialized in turn. */
  @required static pack: (self: Self) => Iterable<unknown>;

  @required({ args: [ClassOf(Self), Array] })
  static unpack: <T extends Self>(type: SelfClass<T>, parts: unknown[]) => T;
}

function mapValues(record: object, f: (value: unknown) => unknown): object {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, f(value)]));
}

function tagged(value: unknown): unknown[] {
  const parts = Array.from(Serializable.pack(value), (part) => encode(part));
  return [Serializable.tag(Object.getPrototypeOf(value).constructor), ...parts];
}

const encode: (value: unknown) => unknown = traitfn<(value: unknown) => unknown>('encode')
  .when([AnyOf(String, Boolean, Null)], (value) => value)
  .when([Number], (number) => (Number.isFinite(number) ? number : tagged(number)))
  .when([PlainObject], (record) => mapValues(record, encode))
  .when([Any], tagged);

export function serialize(value: unknown): string {
  return JSON.stringify(encode(value));
}

/** Builds only the classes in `allowed`, since the text may come from anywhere. */
export function deserialize(text: string, allowed: readonly SelfClass[]): unknown {
  const types = new Map(allowed.map((type) => [Serializable.tag(type), type]));

  function decode(json: unknown): unknown {
    if (typeof json !== 'object' || json === null) return json;
    if (!Array.isArray(json)) return mapValues(json, decode);
    const [tag, ...parts] = json;
    const type = types.get(tag);
    if (!type) throw new Error(`${tag} is not among the allowed types`);
    return Serializable.unpack(type, parts.map(decode));
  }

  return decode(JSON.parse(text));
}
