import { shared, sharedClass } from '../runtime/shared';
import { remembered } from '../support/maps';
import { nameOf } from '../support/reflection';
import { INSPECT } from '../support/text';
import { foreignInitialValue, needsOperator, noInitialValue } from './messages';

/**
 * Stands for "nothing yet": an operator that gets it returns its other operand.
 *
 * @example const total: number | InitialValue = [1, 2].reduce(add, INIT);
 */
export interface InitialValue {
  /** Exists only for the compiler. */
  readonly '~initial': true;
  toString(): string;
}

/**
 * An operator that has an initial value.
 *
 * @example const operators: WithInitialValue[] = [add, max, push];
 */
export interface WithInitialValue {
  /** Exists only for the compiler. */
  readonly '~hasInitial': true;
}

/**
 * What `asMonoid` returns for a function of type `(a: A, b: B) => Result`.
 *
 * @example
 * const join: AsMonoid<string, string, string> = asMonoid((a: string, b: string) => `${a}/${b}`);
 */
export interface AsMonoid<A, B, Result> extends WithInitialValue {
  (a: A, b: B): Result;
  (a: InitialValue, b: B): B;
  (a: A, b: InitialValue): A;
  (a: A | InitialValue, b: B): B | Result;
  (a: A | InitialValue, b: B | InitialValue): A | B | Result | InitialValue;
}

type Binary = (a: never, b: never) => unknown;

export interface Identity {
  /** What `Number` makes of the initial value. */
  readonly asNumber?: number;
  /** Makes the first result from the first item, where the item itself will not do. */
  readonly start?: (item: unknown) => unknown;
}

// Reports propose signatures to paste, so they must print the name that is exported.
@sharedClass('InitialValue')
class Initial implements InitialValue {
  declare readonly '~initial': true;
  readonly #label: string;
  readonly #asNumber: number | undefined;

  constructor(label: string, asNumber?: number) {
    this.#label = label;
    this.#asNumber = asNumber;
    Object.freeze(this);
  }

  valueOf(): number | this {
    return this.#asNumber ?? this;
  }

  toString(): string {
    return this.#label;
  }

  toJSON(): string {
    return this.#label;
  }

  [INSPECT](): string {
    return this.#label;
  }
}

/**
 * The class of `INIT` and of every operator's initial value, for `instanceof` and for patterns.
 *
 * @example
 * const prices: number[] = [];
 * prices.reduce(add, INIT) instanceof InitialValue; // true
 */
export const InitialValue: abstract new (...args: never[]) => InitialValue = Initial;

/**
 * A starting value for `reduce` that works with every operator that has an initial value. The
 * operator returns its other operand.
 *
 * @example ['ash', 'oak'].reduce(max, INIT); // 'oak'
 */
export const INIT: InitialValue = shared('INIT', () => new Initial('INIT'));

const initialValues = shared('initial values', () => new WeakMap<Binary, InitialValue>());
const monoids = shared('monoids', () => new WeakMap<Binary, Binary>());

/**
 * Whether a function has an initial value, so that `initialValue` accepts it.
 *
 * @example
 * hasInitialValue(add); // true
 * hasInitialValue(Math.max); // false
 */
export function hasInitialValue(op: unknown): op is WithInitialValue {
  return initialValues.has(op as Binary);
}

function requireFunction(op: unknown, place: string): asserts op is Binary {
  if (typeof op === 'function') return;
  throw needsOperator(place, op);
}

/**
 * Returns an operator's identity, which is to it what 0 is to addition. It works as either operand,
 * and with a value of any type.
 *
 * @example [1n, 2n].reduce(add, initialValue(add)); // 3n
 */
export function initialValue(op: WithInitialValue): InitialValue;
export function initialValue(op: unknown): InitialValue {
  requireFunction(op, 'initialValue');
  const found = initialValues.get(op);
  if (found) return found;
  throw noInitialValue(op);
}

/** Gives `op` an initial value. Returns what `op` must do when either operand is one. */
export function giveInitialValue(
  op: Binary,
  { asNumber, start }: Identity = {},
): (a: unknown, b: unknown) => unknown {
  const name = nameOf(op, 'anonymous');
  const own = new Initial(`initialValue(${name})`, asNumber);
  initialValues.set(op, own);
  return (a, b) => {
    const foreign = [a, b].find((one) => one instanceof Initial && one !== own && one !== INIT);
    if (foreign) throw foreignInitialValue(name, foreign);
    if (b instanceof Initial) return a === INIT ? b : a;
    return start ? start(b) : b;
  };
}

function wrap(op: Binary): Binary {
  // Only two arguments go on: `reduce` adds an index and the array, which `Math.max` would read.
  function monoid(this: unknown, a: unknown, b: unknown): unknown {
    return a instanceof Initial || b instanceof Initial
      ? skipInitial(a, b)
      : Reflect.apply(op, this, [a, b]);
  }
  const skipInitial = giveInitialValue(Object.defineProperty(monoid, 'name', { value: op.name }));
  return monoid;
}

/**
 * Returns an operator that already has an initial value, unchanged.
 *
 * @example asMonoid(add) === add; // true
 */
export function asMonoid<Op extends WithInitialValue>(op: Op): Op;
/**
 * Returns a version of a binary function that has an initial value. The function itself is not
 * changed.
 *
 * @example
 * const longer = asMonoid((a: string, b: string) => (b.length > a.length ? b : a));
 * ['ash', 'birch'].reduce(longer, initialValue(longer)); // 'birch'
 */
export function asMonoid<A, B, Result>(op: (a: A, b: B) => Result): AsMonoid<A, B, Result>;
export function asMonoid(op: unknown): unknown {
  requireFunction(op, 'asMonoid');
  return initialValues.has(op) ? op : remembered(monoids, op, () => wrap(op));
}
