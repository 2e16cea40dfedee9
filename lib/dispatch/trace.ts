// Records each look that the resolver takes at a call's arguments. The same looks with the same
// results lead to the same answer, so a trace is a path of a decision tree.
import type { Test } from '../model/pattern';
import { keyOf, typeOfKey, type Type } from '../model/type';
import type { Argument, Literals, Watcher } from '../resolve/argument';
import { remembered } from '../support/maps';
import { isObject, type Key } from '../support/reflection';

/**
 * One look. An `argument` or a `property` tells a literal or else a root type, a `prototype` a type,
 * and a `class` one function from another.
 */
export interface Probe {
  readonly kind: 'argument' | 'property' | 'prototype' | 'class' | 'test';
  /** What it looks at: `~n` is the argument at position `n`, and `n` the result of that earlier read. */
  readonly subject: number;
  /** The same, and then the other arguments of a test. */
  readonly subjects: readonly number[];
  readonly what: Key | Test | undefined;
}

interface Step {
  readonly probe: Probe;
  readonly result: unknown;
  /** What the result was compared with. */
  readonly literals: Literals[];
}

export function isSameProbe(a: Probe, b: Probe): boolean {
  return a.kind === b.kind && a.what === b.what && `${a.subjects}` === `${b.subjects}`;
}

/** Whether taking the probe again could run a user's code. */
export function isRead({ kind }: Probe): boolean {
  return kind === 'property' || kind === 'test';
}

class Watched implements Argument, Watcher {
  dependsOnValue = false;
  readonly watcher = this;
  #type: Type | undefined;
  #isClassSeen = false;

  /** `step` tells the value's root type. An argument takes it only if that is asked before its type. */
  constructor(
    private readonly trace: Trace,
    readonly value: unknown,
    private readonly subject: number,
    private step?: Step,
  ) {}

  get type(): Type {
    if (this.#type) return this.#type;
    const key = keyOf(this.value);
    if (!this.#isKnownPrimitive()) this.#take('prototype', () => key);
    return (this.#type = typeOfKey(key));
  }

  look(literals?: Literals): void {
    if (!literals && this.#type) return;
    this.step ??= this.#take('argument', () => this.value);
    if (literals) this.step.literals.push(literals);
    this.trace.looksAtValues ||= !!literals;
  }

  lookAtClass(): void {
    if (this.#isClassSeen || this.#isKnownPrimitive()) return;
    this.#isClassSeen = true;
    this.#take('class', () => classKeyOf(this.value));
  }

  property(key: Key): Argument {
    const { trace, value } = this;
    const step = this.#take('property', () => (value as Record<Key, unknown>)[key], key);
    trace.looksAtValues = true;
    return new Watched(trace, step.result, trace.readCount - 1, step);
  }

  test(test: Test, args: readonly Argument[]): boolean {
    const { trace } = this;
    const subjects = args.map((argument) => (argument as Watched).subject);
    // Contents are read behind a test of the container's type, so the code for types still serves.
    trace.looksAtValues ||= !test.compileLoop;
    const probe: Probe = { kind: 'test', subject: this.subject, subjects, what: test };
    return trace.take(probe, () => trace.runTest(test, args)).result as boolean;
  }

  #isKnownPrimitive(): boolean {
    return !!(this.step ?? this.#type) && !isObject(this.value);
  }

  #take(kind: Probe['kind'], look: () => unknown, what?: Key): Step {
    const { subject } = this;
    return this.trace.take({ kind, subject, subjects: [subject], what }, look);
  }
}

/** A function that could be a class is its own key, and all other values share one. */
export function classKeyOf(value: unknown): object {
  return typeof value === 'function' && Object.hasOwn(value, 'prototype') ? value : classKeyOf;
}

export class Trace {
  readonly args: Argument[];
  readonly steps: Step[] = [];
  readCount = 0;
  looksAtValues = false;

  /**
   * The `reads` that this call has made are not made again. `probes` gave the first of them. Generated
   * code has more if it took a value by its type, and a later call made that a literal.
   */
  constructor(
    values: readonly unknown[],
    private readonly reads: readonly unknown[] = [],
    private readonly probes: readonly Probe[] = [],
  ) {
    const absent = new Map<number, Argument>();
    const watch = (value: unknown, position: number): Watched =>
      new Watched(this, value, ~position);
    const missing = (position: number): Argument =>
      remembered(absent, position, () => watch(undefined, position));
    this.args = Object.assign(values.map(watch), { missing });
  }

  runTest(test: Test, args: readonly Argument[]): boolean {
    return test.run(...args.map(({ value }) => value));
  }

  take(probe: Probe, look: () => unknown): Step {
    const index = isRead(probe) ? this.readCount++ : Infinity;
    const isRepeat = index < this.reads.length && isSameProbe(this.probes[index] ?? probe, probe);
    const step = { probe, result: isRepeat ? this.reads[index] : look(), literals: [] };
    this.steps.push(step);
    return step;
  }
}
