// The built-ins that get the standard traits as a last resort, so that a user's declarations win.
// They are known by name: merely to read the global `Headers` makes Node load all of `fetch`.
import { braces, quote, showPrimitive } from '../../support/print';
import { nameOf, nativeNameOf, type Class } from '../../support/reflection';
import type { Contents } from './containers';
import type { Properties } from './values';

function bytesOf(value: ArrayBuffer | DataView): Uint8Array {
  const { byteLength } = value;
  // A buffer that was transferred is empty, and takes no view.
  if (byteLength === 0) return new Uint8Array();
  if (!('buffer' in value)) return new Uint8Array(value);
  return new Uint8Array(value.buffer, value.byteOffset, byteLength);
}

const BYTES = { isOrdered: true, probe: bytesOf, items: bytesOf };

const ARRAY_BUFFER: Contents<ArrayBuffer> = {
  ...BYTES,
  // A proxy would pass for an empty list.
  probe: (buffer) => bytesOf(buffer).length === buffer.byteLength,
  create(original) {
    const { resizable, maxByteLength } = original as unknown as Properties;
    const options = resizable ? { maxByteLength } : undefined;
    const copy: ArrayBuffer = Reflect.construct(ArrayBuffer, [original.byteLength, options]);
    new Uint8Array(copy).set(bytesOf(original));
    return copy;
  },
};

const DATA_VIEW: Contents<DataView> = {
  ...BYTES,
  create: (view) => new DataView(bytesOf(view).slice().buffer),
};

function boxed(wrapper: { prototype: { valueOf(): unknown } }): Contents {
  const unbox = (box: object): unknown => wrapper.prototype.valueOf.call(box);
  return {
    isOrdered: wrapper !== Symbol,
    isIndexed: wrapper === String,
    probe: (box) => [unbox(box)],
    items: (box) => [unbox(box)],
    create: (box) => Object(unbox(box)),
    show: (box, name) => `${name}(${showPrimitive(unbox(box))})`,
  };
}

/** A list of names and values, in which a name can repeat. */
function pairs<T extends Iterable<[string, string]>>(create: (original: T) => T): Contents<T> {
  return {
    probe: (list) => list[Symbol.iterator]().next(),
    items: (list) => [...list].flat(),
    create,
    show: (list, name) =>
      `${name} ${braces(Array.from(list, (pair) => pair.map(quote).join(' => ')))}`,
  };
}

/** The one error whose name and message are no fields. */
const DOM_EXCEPTION: Contents<DOMException> = {
  probe: ({ name }) => [name],
  items: ({ name }) => [name],
  create: ({ name, message }) => new DOMException(message, name),
  show: ({ name }, type) => `${type}(${quote(name)})`,
};

const BY_NAME = new Map<string, Contents>([
  ['ArrayBuffer', ARRAY_BUFFER],
  ['DataView', DATA_VIEW],
  ['URLSearchParams', pairs<URLSearchParams>((original) => new URLSearchParams(original))],
  ['Headers', pairs<Headers>((original) => new Headers(original))],
  ['DOMException', DOM_EXCEPTION],
  ...[Number, String, Boolean, BigInt, Symbol].map((type) => [type.name, boxed(type)] as const),
]);

/** How to take apart the instances of a class, if it is one of these, from any realm. */
export function builtInContentsOf(owner: Class): Contents | undefined {
  const name = nameOf(owner);
  const contents = BY_NAME.get(name);
  const isReal = contents && (nativeNameOf(owner) || Reflect.get(globalThis, name) === owner);
  return isReal ? contents : undefined;
}
