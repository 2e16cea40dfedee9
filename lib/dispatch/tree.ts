// The one cache of dispatch: a tree of the resolver's looks, with its answers at the leaves.
import type { Test } from '../model/pattern';
import { keyOf, OBJECT, rootOfValue, ROOTS, type AnyFunction, type Type } from '../model/type';
import type { Argument, Literals } from '../resolve/argument';
import { isObject, type Key } from '../support/reflection';
import { WeakSequence } from '../support/weak-list';
import { actionOf, type Action, type Target } from './selector';
import { classKeyOf, isRead, isSameProbe, Trace, type Probe } from './trace';

export const MOST_ARGUMENTS = 16;
const MOST_STEPS = 200;
/** Independent tests can give as many answers as there are values. Past this, the rest are not kept. */
const MOST_NODES = 20_000;
/** Generated code has room for no more types at one node. */
export const MOST_KEYS = 64;
/** A `switch` compares one by one, so past this a map is faster. */
export const MOST_LITERALS = 256;
const OBJECT_INDEX = /* @__PURE__ */ ROOTS.indexOf(OBJECT);

/** Goes on with a call that has had the first properties and tests on its way. */
export type Resume = (self: unknown, args: unknown[], reads: unknown[]) => unknown;

/** It has a target or a probe or, until a call gets here, neither. */
export class Node {
  target: Target | undefined = undefined;
  /** The target's, which saves a walk one step. */
  run: AnyFunction | undefined = undefined;
  probe: Probe | undefined = undefined;
  /** Has every literal that the result was ever compared with. Any other value goes by its root type. */
  byLiteral: Map<unknown, Node> | undefined = undefined;
  /** The sets of literals that are too large to copy there. It has only those of them that were met. */
  largeSets: Literals[] | undefined = undefined;
  /** In the order of `ROOTS`. */
  byRoot: Node[] | undefined = undefined;
  byKey: WeakMap<object, Node> | undefined = undefined;
  /** Where it branches on the type of an argument: its position, or else -1. */
  typePosition = -1;
  /** There, `byKey` again, with its action in the place of each leaf. */
  byType: WeakMap<object, Node | Action> | undefined = undefined;
  /** The first keys of `byKey`, and one more than code has room for. */
  keys: WeakSequence<object> | undefined = undefined;
  compared: Set<Literals> | undefined = undefined;

  constructor(readonly parent?: Node) {}
}

/** Stands for each literal that no call has had yet. */
const UNMET = /* @__PURE__ */ new Node();

export function isMet({ target, probe }: Node): boolean {
  return !!(target ?? probe);
}

function rootIndexOf(value: unknown): number {
  return isObject(value) ? OBJECT_INDEX : ROOTS.indexOf(rootOfValue(value));
}

function isInLargeSet({ largeSets }: Node, result: unknown): boolean {
  return largeSets !== undefined && largeSets.some((literals) => literals.has(result));
}

export function childOf(node: Node, result: unknown): Node | undefined {
  if (node.byKey !== undefined) return node.byKey.get(result as object);
  return (
    node.byLiteral?.get(result) ??
    (isInLargeSet(node, result) ? UNMET : node.byRoot?.[rootIndexOf(result)])
  );
}

/** What a probe that is no read makes of its subject. */
function resultOf({ kind }: Probe, subject: unknown): unknown {
  if (kind === 'argument') return subject;
  return kind === 'class' ? classKeyOf(subject) : keyOf(subject);
}

function runTest(
  { subjects, what }: Probe,
  args: readonly unknown[],
  reads: readonly unknown[],
): boolean {
  return (what as Test).run(...subjects.map((at) => (at < 0 ? args[~at] : reads[at])));
}

/** Where a call goes that lacks the argument which the node looks at. */
export function childForMissing(node: Node): Node {
  return childOf(node, resultOf(node.probe!, undefined)) ?? UNMET;
}

export class DecisionTree {
  /** By the count of arguments, the last for any greater. They are one node, unless the count matters. */
  readonly roots: Node[] = [];
  /** Whether some answer depended on a literal, a property or a user's test. */
  looksAtValues = false;
  /** Whether a call had a `this`. Code that need not pass one on is short enough for V8 to inline. */
  hasReceivers = false;
  /** Set by a declaration. A call that is on its way down must then start afresh. */
  isOutdated = false;
  /** The root for every count, if there is one. */
  readonly common: Node | undefined;
  #size = 0;

  /** `onLearn` is told of each answer that generated code could have, and whether it is for a primitive. */
  constructor(
    isVariadic: boolean,
    private readonly resolve: (args: Argument[]) => Target,
    private readonly onLearn?: (isOfPrimitive: boolean) => void,
  ) {
    this.common = isVariadic ? undefined : new Node();
  }

  /** `reads` are the first properties and tests on the way, if generated code has had those. */
  find(args: readonly unknown[], reads?: unknown[]): AnyFunction {
    // Most ways are short, and V8 would make room for 17 on the first push.
    const results = reads ?? [undefined, undefined, undefined, undefined];
    const given = reads === undefined ? 0 : reads.length;
    let node: Node | undefined = this.roots[args.length] ?? this.#rootFor(args.length);
    let last: Node | undefined;
    let taken = 0;
    while (node !== undefined && node.probe !== undefined) {
      const probe: Probe = node.probe;
      const { kind, subject } = probe;
      // Most looks are at the first argument, and a constant index is faster.
      let result = subject === -1 ? args[0] : subject < 0 ? args[~subject] : results[subject];
      if (kind !== 'property' && kind !== 'test') result = resultOf(probe, result);
      else if (taken < given) result = results[taken++];
      else {
        result =
          kind === 'test'
            ? runTest(probe, args, results)
            : (result as Record<Key, unknown>)[probe.what as Key];
        results[taken++] = result;
      }
      node = childOf((last = node), result);
    }
    return node?.run ?? this.#learn(args, results, Math.max(taken, given), last).run;
  }

  #rootFor(count: number): Node {
    const place = Math.min(count, MOST_ARGUMENTS + 1);
    if (this.roots[place]) return this.roots[place];
    const root = this.common ?? new Node();
    if (isMet(root)) this.onLearn?.(false);
    return (this.roots[place] = root);
  }

  #learn(
    args: readonly unknown[],
    reads: unknown[],
    readCount: number,
    last: Node | undefined,
  ): Target {
    const probes: Probe[] = [];
    for (let node = last; node; node = node.parent) probes.unshift(node.probe!);
    const trace = new Trace(
      args,
      reads.slice(0, this.isOutdated ? 0 : readCount),
      probes.filter(isRead),
    );
    return this.add(trace);
  }

  /** Asks the resolver, and keeps the answer if there is room. */
  add(trace: Trace): Target {
    const target = this.resolve(trace.args);
    const { args, steps, looksAtValues, readCount } = trace;
    const isTooLong = steps.length > MOST_STEPS || (!this.common && args.length > MOST_ARGUMENTS);
    const isByTypes = this.common && !looksAtValues && readCount === 0;
    if (isTooLong || (!isByTypes && this.#size > MOST_NODES)) return target;
    this.looksAtValues ||= looksAtValues;
    let node = this.#rootFor(args.length);
    let isNew = !isMet(node);
    for (const { probe, result, literals } of steps) {
      // A test that declares something can lead the resolver another way.
      if (node.target || !isSameProbe((node.probe ??= probe), probe)) return target;
      for (const compared of literals) this.#name(node, compared);
      const known = childOf(node, result);
      const isKnown = known && known !== UNMET;
      isNew ||= !isKnown && (node.keys?.size ?? 0) <= MOST_KEYS;
      node = isKnown ? known : this.#branch(node, result);
    }
    if (node.probe) return target;
    [node.target, node.run] = [target, target.run];
    node.parent?.byType?.set(steps.at(-1)!.result as object, actionOf(target));
    if (isNew) this.onLearn?.(steps.some(({ result }) => ROOTS.includes(result as Type)));
    return target;
  }

  #name(node: Node, literals: Literals): void {
    if ((node.compared ??= new Set()).has(literals)) return;
    node.compared.add(literals);
    const byLiteral = (node.byLiteral ??= new Map());
    if (literals.size! > MOST_LITERALS) (node.largeSets ??= []).push(literals);
    else
      for (const literal of literals.keys())
        if (!byLiteral.has(literal)) byLiteral.set(literal, UNMET);
  }

  #branch(node: Node, result: unknown): Node {
    const child = new Node(node);
    const { kind, subject } = node.probe!;
    if (kind === 'prototype' && subject < 0) {
      node.typePosition = ~subject;
      (node.byType ??= new WeakMap()).set(result as object, child);
    }
    if (kind === 'prototype' || kind === 'class') {
      (node.byKey ??= new WeakMap()).set(result as object, child);
      if ((node.keys ??= new WeakSequence()).size <= MOST_KEYS) node.keys.add(result as object);
      return child; // It goes with its class, and so does not count.
    }
    if (kind === 'test' || childOf(node, result) === UNMET)
      (node.byLiteral ??= new Map()).set(result, child);
    else (node.byRoot ??= [])[rootIndexOf(result)] = child;
    this.#size++;
    return child;
  }
}
