import { assignTo, implement, required, Self, trait } from 'binary-traits';
import { unreadable } from '../errors/std';
import { declareOnce, sharedClass } from '../state';
import { typeNameOf } from '../support/reflection';
import { forEachContainer, PRIMITIVES, TYPED_ARRAY_BASES } from './fields/containers';

/** Types that `for…of` can walk: those with a `[Symbol.iterator]` method. */
@sharedClass('Iterate')
export abstract class Iterate {
  /** A new iterator over the value. */
  declare static [Symbol.iterator]: (self: Self) => Iterator<unknown>;
  abstract [Symbol.iterator](): Iterator<unknown>;
}

/** Types with a `[Symbol.asyncIterator]` method, for `for await…of`. */
@sharedClass('AsyncIterate')
export abstract class AsyncIterate {
  /** A new async iterator over the value. */
  declare static [Symbol.asyncIterator]: (self: Self) => AsyncIterator<unknown>;
  abstract [Symbol.asyncIterator](): AsyncIterator<unknown>;
}

/** Functions of every kind, classes included. */
@sharedClass('Callable')
export abstract class Callable {}

/** Types whose elements are read by position: arrays, typed arrays and strings. */
@sharedClass('Indexable')
export abstract class Indexable {
  abstract readonly length: number;
  readonly [index: number]: unknown;
}

/** Types that know how many elements they hold. */
@sharedClass('Sized')
export abstract class Sized {
  /** The number of elements: a `length`, or a `size`. */
  declare static size: (self: Self) => number;
}

/** Numbers, strings, booleans, bigints, symbols, `null` and `undefined`. */
@sharedClass('Primitive')
export abstract class Primitive {}

/** Typed arrays, whose elements lie side by side in one buffer. */
@sharedClass('Contiguous')
export abstract class Contiguous extends Indexable {
  abstract readonly buffer: ArrayBufferLike;
  abstract readonly byteOffset: number;
  abstract readonly byteLength: number;
}

/** The relation between two values of the very same type. A subclass is another type. */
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
