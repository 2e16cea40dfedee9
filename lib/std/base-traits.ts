import { assignTo, implement, required, Self, trait } from 'binary-traits';
import { declareOnce } from '../runtime/running';
import { sharedClass } from '../runtime/shared';
import { typeNameOf } from '../support/reflection';
import { unreadable } from './errors';
import { forEachContainer, PRIMITIVES, TYPED_ARRAY_BASES } from './fields/containers';

/**
 * The trait of types that work with `for…of`: those with a `[Symbol.iterator]` method.
 *
 * @example hasTrait(new Set(), Iterate); // true
 */
@sharedClass('Iterate')
export abstract class Iterate {
  /** A new iterator over the value. */
  declare static [Symbol.iterator]: (self: Self) => Iterator<unknown>;
  abstract [Symbol.iterator](): Iterator<unknown>;
}

/**
 * The trait of types with a `[Symbol.asyncIterator]` method, for `for await…of`.
 *
 * @example
 * async function* lines() {}
 * hasTrait(lines(), AsyncIterate); // true
 */
@sharedClass('AsyncIterate')
export abstract class AsyncIterate {
  /** A new async iterator over the value. */
  declare static [Symbol.asyncIterator]: (self: Self) => AsyncIterator<unknown>;
  abstract [Symbol.asyncIterator](): AsyncIterator<unknown>;
}

/**
 * The trait of functions of every kind, including classes.
 *
 * @example hasTrait(Math.max, Callable); // true
 */
@sharedClass('Callable')
export abstract class Callable {}

/**
 * The trait of types whose elements are read by position: arrays, typed arrays and strings.
 *
 * @example hasTrait('abc', Indexable); // true
 */
@sharedClass('Indexable')
export abstract class Indexable {
  abstract readonly length: number;
  readonly [index: number]: unknown;
}

/**
 * The trait of types that know how many elements they hold.
 *
 * @example hasTrait(new Map(), Sized); // true
 */
@sharedClass('Sized')
export abstract class Sized {
  /**
   * The number of elements: a `length`, or a `size`.
   *
   * @example Sized.size(new Set(['a', 'b'])); // 2
   */
  declare static size: (self: Self) => number;
}

/**
 * The trait of numbers, strings, booleans, bigints, symbols, `null` and `undefined`.
 *
 * @example hasTrait(null, Primitive); // true
 */
@sharedClass('Primitive')
export abstract class Primitive {}

/**
 * The trait of typed arrays, whose elements are next to each other in one buffer.
 *
 * @example hasTrait(new Uint8Array(4), Contiguous); // true
 */
@sharedClass('Contiguous')
export abstract class Contiguous extends Indexable {
  abstract readonly buffer: ArrayBufferLike;
  abstract readonly byteOffset: number;
  abstract readonly byteLength: number;
}

/**
 * The relation between two values of exactly the same type. A subclass is another type.
 *
 * @example
 * greet.when([Any, Any], Is(SameType).on(0, 1), () => 'two of a kind');
 * greet(1, 2); // 'two of a kind'
 */
@sharedClass('SameType')
export abstract class SameType {}

/** The getter of a built-in throws on a fake. */
function sizeAt(key: 'size' | 'length'): (container: object) => number {
  return (container) => {
    try {
      return (container as Record<typeof key, number>)[key];
    } catch (cause) {
      throw Object.assign(unreadable('Sized', typeNameOf(container)), { cause });
    }
  };
}

declareOnce('base traits', () => {
  const prefix = ['Is', 'Not'] as const;
  required(Iterate, Symbol.iterator);
  required(AsyncIterate, Symbol.asyncIterator);
  required({ args: [Self], returns: Number })(Sized, 'size');
  trait({ structural: true, purpose: 'Can be walked with for…of' })(Iterate);
  trait({ structural: true, purpose: 'Can be walked with for await…of' })(AsyncIterate);
  trait({ prefix, purpose: 'Is a function' })(Callable);
  trait({ prefix, purpose: 'Has elements at the positions below its length' })(Indexable);
  trait({ prefix, purpose: 'Knows how many elements it holds' })(Sized);
  trait({ prefix, purpose: 'Is no object' })(Primitive);
  trait({ prefix, purpose: 'Keeps its elements side by side in one buffer' })(Contiguous);
  trait({ prefix, purpose: 'Are of one type', arity: 2, when: (a, b) => a === b })(SameType);

  assignTo(Function, Callable);
  assignTo(Array, Indexable);
  assignTo(String, Indexable);
  for (const type of TYPED_ARRAY_BASES) assignTo(type, Contiguous);
  for (const type of PRIMITIVES) assignTo(type, Primitive);
  for (const type of [Array, String]) implement(Sized, type, { size: ({ length }) => length });
  for (const type of TYPED_ARRAY_BASES) implement(Sized, type, { size: sizeAt('length') });
  forEachContainer(({ type, entries }) => {
    if (entries) implement(Sized, type as SetConstructor, { size: sizeAt('size') });
  });
});
