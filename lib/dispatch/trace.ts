// Records each look that the resolver takes at a call's arguments. The same looks with the same
// results lead to the same answer, so a trace is a path of a decision tree.
import type { Test } from '../model/pattern';
import { keyOf, typeOfKey, type Type } from '../model/type';
import { ON_TYPE, type Argument, type Literals, type Watcher } from '../resolve/argument';
import { isObject, type Key } from '../support/reflection';

/**
 * One look. `from` are the earlier steps whose results it looks at. An `argument` or a `property` tells
 * a literal or else a root type, a `prototype` a type, and a `class` one function from another.
 */
export interface Probe {
  readonly kind: 'argument' | 'property' | 'prototype' | 'class' | 'test';
  readonly from: readonly number[];
  /** The position, the key, or the test. */
  readonly what: number | Key | Test | undefined;
}

export interface Step {
  readonly probe: Probe;
  readonly result: unknown;
  /** What the result was compared with. */
  readonly literals?: Literals[];
}

export function isSameProbe(a: Probe, b: Probe): boolean {
  return a.kind === b.kind && a.what === b.what && `${a.from}` === `${b.from}`;
}

/** Whether taking the probe again could run a user's code. */
export function isRead({ kind }: Probe): boolean {
  return kind === 'property' || kind === 'test';
}

class Watched implements Argument, Watcher {
  dependsOn = ON_TYPE;
  readonly watcher = this;
  #step: number | undefined;
  #type: Type | undefined;
  #isClassSeen = false;

  /** An argument's own step is taken at the first look, so that one that is ignored costs nothing. */
  constructor(
    private readonly trace: Trace,
    readonly value: unknown,
    private readonly origin: () => number,
  ) {}

  get step(): number {
    return (this.#step ??= this.origin());
  }

  get type(): Type {
    if (this.#type) return this.#type;
    const from = [this.step];
    const key = keyOf(this.value);
    if (isObject(this.value))
      this.trace.take({ kind: 'prototype', from, what: undefined }, () => key);
    return (this.#type = typeOfKey(key));
  }

  look(literals?: Literals): void {
    const { step, trace } = this;
    if (literals) trace.steps[step].literals!.push(literals);
    trace.looksAtValues ||= !!literals;
  }

  lookAtClass(): void {
    const from = [this.step];
    if (this.#isClassSeen || !isObject(this.value)) return;
    this.#isClassSeen = true;
    this.trace.take({ kind: 'class', from, what: undefined }, () => classKeyOf(this.value));
  }

  property(key: Key): Argument {
    const { trace, value } = this;
    const probe: Probe = { kind: 'property', from: [this.step], what: key };
    const step = trace.take(probe, () => (value as Record<Key, unknown>)[key]);
    trace.looksAtValues = true;
    return new Watched(trace, trace.steps[step].result, () => step);
  }

  test(test: Test, args: readonly Argument[]): boolean {
    const { trace } = this;
    const from = args.map((argument) => (argument as Watched).step);
    const step = trace.take({ kind: 'test', from, what: test }, () => trace.runTest(test, args));
    // Contents are read behind a test of the container's type, so the table of types still serves.
    trace.looksAtValues ||= !test.compileLoop;
    return trace.steps[step].result as boolean;
  }
}

/** A function that could be a class is its own key, and all other objects share one. */
export function classKeyOf(value: unknown): object {
  return typeof value === 'function' && Object.hasOwn(value, 'prototype') ? value : classKeyOf;
}

export class Trace {
  readonly args: Argument[];
  readonly steps: Step[] = [];
  looksAtValues = false;

  /**
   * Nothing is read or tested again for the `earlier` steps of this call, nor for the `spare` reads after
   * them. Generated code has those if it took a value by its type, and a later call made that a literal.
   */
  constructor(
    values: readonly unknown[],
    private readonly earlier: readonly Step[] = [],
    private readonly spare: unknown[] = [],
  ) {
    const watch = (value: unknown, what: number): Watched =>
      new Watched(this, value, () => this.take({ kind: 'argument', from: [], what }, () => value));
    this.args = Object.assign(values.map(watch), { missing: watch(undefined, values.length) });
  }

  runTest(test: Test, args: readonly Argument[]): boolean {
    return test.run(...args.map(({ value }) => value));
  }

  take(probe: Probe, look: () => unknown): number {
    const earlier = this.earlier[this.steps.length];
    const isSpare = !earlier && isRead(probe) && this.spare.length > 0;
    const isRepeat = earlier && isSameProbe(earlier.probe, probe);
    const result = isRepeat ? earlier.result : isSpare ? this.spare.shift() : look();
    return this.steps.push({ probe, result, literals: [] }) - 1;
  }
}
