import { Any, traitfn, type PatternLike, type TraitFn } from 'binary-traits';
import { declareOnce } from '../runtime/running';
import { giveInitialValue, InitialValue, type Identity } from './initial-values';
import type { Operator, Push } from './operator-types';

/** A trait function that skips an initial value: on its left always, and on its right after `lefts`. */
function skipping(name: string, identity: Identity, lefts: readonly PatternLike[]): TraitFn {
  const op = traitfn(name);
  const skipInitial = giveInitialValue(op, identity);
  for (const left of [...lefts, InitialValue]) op.when([left, InitialValue], skipInitial);
  return op.when([InitialValue, Any], skipInitial);
}

function operator(name: string, asNumber: number, addMethods: (op: TraitFn) => void): Operator {
  return declareOnce(name, () => {
    const op = skipping(name, { asNumber }, [Any]);
    addMethods(op);
    return op as unknown as Operator;
  });
}

/**
 * Adds numbers or bigints, and joins strings. Add methods for other types with `add.when`.
 *
 * @example [1, 2, 3].reduce(add, INIT); // 6
 */
export const add: Operator = operator('add', 0, (op) => {
  op.when([Number, Number], (a, b) => a + b);
  op.when([BigInt, BigInt], (a, b) => a + b);
  op.when([String, String], (a, b) => a + b);
});

/**
 * Multiplies numbers or bigints. Add methods for other types with `mul.when`.
 *
 * @example [2n, 3n].reduce(mul, INIT); // 6n
 */
export const mul: Operator = operator('mul', 1, (op) => {
  op.when([Number, Number], (a, b) => a * b);
  op.when([BigInt, BigInt], (a, b) => a * b);
});

/**
 * The lesser of two numbers, bigints or strings. Add methods for other types with `min.when`.
 *
 * @example min('oak', 'ash'); // 'ash'
 */
export const min: Operator = operator('min', Infinity, (op) => {
  op.when([Number, Number], (a, b) => Math.min(a, b));
  op.when([BigInt, BigInt], (a, b) => (b < a ? b : a));
  op.when([String, String], (a, b) => (b < a ? b : a));
});

/**
 * The greater of two numbers, bigints or strings. Add methods for other types with `max.when`.
 *
 * @example max(1n, 2n); // 2n
 */
export const max: Operator = operator('max', -Infinity, (op) => {
  op.when([Number, Number], (a, b) => Math.max(a, b));
  op.when([BigInt, BigInt], (a, b) => (b > a ? b : a));
  op.when([String, String], (a, b) => (b > a ? b : a));
});

/**
 * `&&` for booleans, and `&` for numbers or bigints. Add methods for other types with `and.when`.
 *
 * @example [true, false].reduce(and, INIT); // false
 */
export const and: Operator = operator('and', ~0, (op) => {
  op.when([Boolean, Boolean], (a, b) => a && b);
  op.when([Number, Number], (a, b) => a & b);
  op.when([BigInt, BigInt], (a, b) => a & b);
});

/**
 * `||` for booleans, and `|` for numbers or bigints. Add methods for other types with `or.when`.
 *
 * @example or(0b01, 0b10); // 3
 */
export const or: Operator = operator('or', 0, (op) => {
  op.when([Boolean, Boolean], (a, b) => a || b);
  op.when([Number, Number], (a, b) => a | b);
  op.when([BigInt, BigInt], (a, b) => a | b);
});

// A method for (Any, InitialValue) would tie with every user's `push.when([Stack], …)`.
const COLLECTIONS = [Array, Set];

/**
 * Adds an item to an array or a set, in place, and returns the collection. Given an initial value
 * as the collection, it starts a new array. Add methods for other collections with `push.when`.
 *
 * @example
 * push([1], 2); // [1, 2]
 * push(INIT, 'first'); // ['first']
 */
export const push = declareOnce('push', () =>
  skipping('push', { start: (item) => [item] }, COLLECTIONS)
    .when([Array], (items, item) => {
      items.push(item);
      return items;
    })
    .when([Set], (items, item) => items.add(item)),
) as unknown as Push;
