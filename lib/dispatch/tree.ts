// Remembers the answers that a few arguments' types do not decide, as a tree of the resolver's looks.
import type { Test } from '../model/pattern';
import { keyOf, OBJECT, rootOfValue, ROOTS } from '../model/type';
import type { Literals } from '../resolve/argument';
import { isObject, type Key } from '../support/reflection';
import { WeakList } from '../support/weak-list';
import type { Selector, Target } from './selector';
import { classKeyOf, isRead, isSameProbe, Trace, type Probe, type Step } from './trace';

const MOST_ARGUMENTS = 16;
const MOST_STEPS = 200;
/** Independent tests can give as many answers as there are values. Past this, the rest are not kept. */
const MOST_NODES = 20_000;
const OBJECT_INDEX = /* @__PURE__ */ ROOTS.indexOf(OBJECT);
const NO_READS: readonly unknown[] = [];

/** It has a target or a probe or, until a call gets here, neither. */
export class Node {
  target: Target | undefined = undefined;
  probe: Probe | undefined = undefined;
  /** Has every literal that the result was ever compared with. Any other value goes by its root type. */
  byLiteral: Map<unknown, Node> | undefined = undefined;
  /** In the order of `ROOTS`. */
  byRoot: Node[] | undefined = undefined;
  byKey: WeakMap<object, Node> | undefined = undefined;
  keys: WeakList<object> | undefined = undefined;
  compared: Set<Literals> | undefined = undefined;

  constructor(readonly parent?: Node) {}
}

/** Stands for each literal that no call has had yet. */
const UNMET = /* @__PURE__ */ new Node();

function rootIndexOf(value: unknown): number {
  return isObject(value) ? OBJECT_INDEX : ROOTS.indexOf(rootOfValue(value));
}

function childOf(node: Node, result: unknown): Node | undefined {
  if (node.byKey !== undefined) return node.byKey.get(result as object);
  return node.byLiteral?.get(result) ?? node.byRoot?.[rootIndexOf(result)];
}

function resultOf(
  { kind, from, what }: Probe,
  args: readonly unknown[],
  results: readonly unknown[],
): unknown {
  if (kind === 'argument') return args[what as number];
  const subject = results[from[0]];
  if (kind === 'property') return (subject as Record<Key, unknown>)[what as Key];
  if (kind === 'test') return (what as Test).run(...from.map((step) => results[step]));
  return kind === 'class' ? classKeyOf(subject) : keyOf(subject);
}

export class DecisionTree {
  /** A root for each count of arguments. */
  readonly roots: Node[] = [];
  /** Whether a call had a `this`. Code that need not pass one on is short enough for V8 to inline. */
  hasReceivers = false;
  /** Set by a declaration. A call that is on its way down must then start afresh. */
  isOutdated = false;
  private size = 0;

  /** `onLearn` is told whether the new answer depended on a literal, a property or a test. */
  constructor(
    private readonly selector: Pick<Selector, 'resolve'>,
    private readonly onLearn: (looksAtValues: boolean) => void,
  ) {}

  /** `reads` are the first properties and tests on the way, if generated code has had those. */
  find(args: readonly unknown[], reads = NO_READS): Target {
    // Most ways are short, and V8 would make room for 17 on the first push.
    const results: unknown[] = [undefined, undefined, undefined, undefined];
    let node: Node | undefined = this.roots[args.length];
    let last: Node | undefined;
    let taken = 0;
    for (let step = 0; node !== undefined && node.probe !== undefined; step++) {
      const probe: Probe = node.probe;
      const result =
        taken < reads.length && isRead(probe) ? reads[taken++] : resultOf(probe, args, results);
      results[step] = result;
      node = childOf((last = node), result);
    }
    return node?.target ?? this.resolve(args, results, last, reads.slice(taken));
  }

  private resolve(
    args: readonly unknown[],
    results: unknown[],
    last: Node | undefined,
    spare: unknown[],
  ): Target {
    const probes: Probe[] = [];
    for (let node = last; node; node = node.parent) probes.unshift(node.probe!);
    const earlier = probes.map((probe, step): Step => ({ probe, result: results[step] }));
    const trace = this.isOutdated ? new Trace(args) : new Trace(args, earlier, spare);
    const target = this.selector.resolve(trace.args);
    this.add(trace, target);
    return target;
  }

  add({ args, steps, looksAtValues }: Trace, target: Target): void {
    if (args.length > MOST_ARGUMENTS || steps.length > MOST_STEPS || this.size > MOST_NODES) return;
    let node = (this.roots[args.length] ??= new Node());
    let isNew = !node.probe && !node.target;
    for (const step of steps) {
      // A test that declares something can lead the resolver another way.
      if (node.target || !isSameProbe((node.probe ??= step.probe), step.probe)) return;
      for (const literals of step.literals!) this.name(node, literals);
      const known = childOf(node, step.result);
      isNew = !known || known === UNMET;
      node = isNew ? this.branch(node, step.result) : known!;
    }
    if (!node.probe) node.target = target;
    if (isNew) this.onLearn(looksAtValues);
  }

  private name(node: Node, literals: Literals): void {
    if ((node.compared ??= new Set()).has(literals)) return;
    node.compared.add(literals);
    const byLiteral = (node.byLiteral ??= new Map());
    for (const literal of literals.keys())
      if (!byLiteral.has(literal)) byLiteral.set(literal, UNMET);
  }

  private branch(node: Node, result: unknown): Node {
    const child = new Node(node);
    const { kind } = node.probe!;
    if (kind === 'prototype' || kind === 'class') {
      (node.byKey ??= new WeakMap()).set(result as object, child);
      (node.keys ??= new WeakList()).add(result as object);
      return child; // It goes with its class, and so does not count.
    }
    if (kind === 'test' || node.byLiteral?.has(result))
      (node.byLiteral ??= new Map()).set(result, child);
    else (node.byRoot ??= [])[rootIndexOf(result)] = child;
    this.size++;
    return child;
  }
}
