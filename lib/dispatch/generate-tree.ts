// Writes a decision tree as nested `switch`es. Whatever it leaves out goes to `resume`, with what was read.
import type { Test } from '../model/pattern';
import { positionsUpTo } from '../model/trait';
import { keyOf, OBJECT, ROOTS, typeOfKey, type AnyFunction, type Type } from '../model/type';
import { isWord, quote, showPrimitive } from '../support/print';
import { nameOf, type Key } from '../support/reflection';
import { commas, indent } from '../support/text';
import { functionOf, returnOf, Scope } from './source';
import { classKeyOf, isRead, type Probe } from './trace';
import { Node, type DecisionTree } from './tree';

export type Resume = (self: unknown, args: unknown[], reads: unknown[]) => unknown;

/** A `switch` compares one by one, so past this a map is faster. */
const MOST_LITERALS = 256;
const MOST_CLASSES = 64;
/** V8 does not optimise a function that is very long. */
const MOST_NODES = 1000;

/** The code of each step so far, and the variables among those that hold a read. */
interface Way {
  readonly params: string[];
  readonly results: readonly string[];
  readonly reads: readonly string[];
  /** The keys of the arguments whose types the code around has tested, by their names. */
  readonly known?: ReadonlyMap<string, object> | undefined;
}

function isMet({ target, probe }: Node): boolean {
  return !!(target ?? probe);
}

/** In the order of `ROOTS`. */
function rootTest(index: number, value: string): string {
  const name = `${ROOTS[index]}`.toLowerCase();
  if (name === 'object')
    return `typeof ${value} === 'object' ? ${value} !== null : typeof ${value} === 'function'`;
  return /null|undefined/.test(name) ? `${value} === ${name}` : `typeof ${value} === '${name}'`;
}

/** Nothing for no lines, and one line for a lone `return`. */
export function block(head: string, lines: readonly string[]): string[] {
  const needsBraces = lines[1] || lines[0]?.startsWith('if ');
  return needsBraces
    ? [`${head} {`, ...indent(lines), '}']
    : lines.map((line) => `${head} ${line}`);
}

export class TreeWriter {
  /** The classes that the code compares with, each after the name of what it compares. */
  readonly classes: [subject: string, value: object][] = [];
  private room = MOST_NODES;

  constructor(
    private readonly scope: Scope,
    private readonly onward: Resume,
  ) {}

  /** The lines for a call with these parameters. Unless types are `known`, they always return. */
  writeRoot(root: Node, params: string[], known?: Way['known']): string[] {
    return this.write(root, { params, results: [], reads: [], known });
  }

  private write(node: Node, way: Way): string[] {
    const { target, probe, byLiteral } = node;
    if (target) return [returnOf(this.scope, target, way.params, true)];
    if (!probe || (byLiteral?.size ?? 0) > MOST_LITERALS) return this.resume(way);
    const subject =
      probe.kind === 'argument' ? way.params[probe.what as number] : way.results[probe.from[0]];
    const key = /argument|prototype/.test(probe.kind) && way.known?.get(subject);
    if (key) {
      const root = ROOTS.indexOf(ROOTS.includes(key as Type) ? (key as Type) : OBJECT);
      const child = node.byKey?.get(key) ?? node.byRoot?.[root] ?? new Node();
      return this.write(child, { ...way, results: [...way.results, subject] });
    }
    if (--this.room < 0) return this.resume(way);
    const [value, expression] = this.read(node, way);
    const inner: Way = {
      ...way,
      results: [...way.results, value],
      reads: isRead(probe) ? [...way.reads, value] : way.reads,
    };
    const head = expression ? [`const ${value} = ${expression};`] : [];
    if (probe.kind !== 'test') {
      const lines = [...this.branches(node, value, inner), ...this.resume(inner)];
      return lines[0] ? [...head, ...lines] : [];
    }
    const [yes, no] = [true, false].map((verdict) =>
      this.write(byLiteral!.get(verdict) ?? new Node(), inner),
    );
    return [...head, ...block(`if (${value})`, yes), ...no];
  }

  private resume({ params, reads, known }: Way): string[] {
    // Behind a test of types, a call that has read nothing can as well go on to the table.
    if (known && !reads[0]) return [];
    const resume = this.scope.fixed('resume', this.onward);
    return [`return ${resume}(this, [${commas(params)}], [${commas(reads)}]);`];
  }

  /** A name for the probe's result, and the expression that gives it. */
  private read({ probe }: Node, { params, results }: Way): [name: string, expression?: string] {
    const { kind, from, what } = probe!;
    const { scope } = this;
    const subjects = from.map((step) => results[step]);
    // No binding has a `$` in its name.
    const name = (word: string): string => `${word.slice(0, 40)}$${results.length}`;
    if (kind === 'argument') return [params[what as number] ?? 'undefined'];
    if (kind === 'class') return [subjects[0]];
    if (kind === 'prototype')
      return [name('prototype'), `${scope.fixed('keyOf', keyOf)}(${subjects[0]})`];
    if (kind === 'test') {
      const test = what as Test;
      const run = scope.named(test.name, test.compileLoop?.() ?? test.run);
      return [name('passes'), `${run}(${commas(subjects)})`];
    }
    const key = what as Key;
    if (typeof key === 'string' && isWord(key)) return [name(key), `${subjects[0]}.${key}`];
    return [name('property'), `${subjects[0]}[${this.literal(key)}]`];
  }

  private literal(value: unknown): string {
    if (typeof value === 'symbol') return this.scope.named('symbol', value);
    return typeof value === 'string' ? quote(value) : showPrimitive(value);
  }

  private keyTest({ kind }: Probe, value: string, key: object): string {
    const { scope } = this;
    if (key === classKeyOf) return `${scope.fixed('classKeyOf', key)}(${value}) === classKeyOf`;
    if (kind === 'prototype') return `${value} === ${scope.named(typeOfKey(key), key)}`;
    this.classes.push([value, key]);
    return `${value} === ${scope.named(`${nameOf(key)}Class`, key)}`;
  }

  private branches(
    { probe, byLiteral = new Map(), byRoot = [], byKey, keys }: Node,
    value: string,
    way: Way,
  ): string[] {
    const when = (test: string, child: Node): string[] =>
      block(`if (${test})`, this.write(child, way));
    if (keys) {
      // Comparing a class costs less than finding that a value is none.
      return keys
        .items()
        .slice(0, MOST_CLASSES)
        .sort((a, b) => +(a === classKeyOf) - +(b === classKeyOf))
        .flatMap((key) => when(this.keyTest(probe!, value, key), byKey!.get(key)!));
    }
    const named = [...byLiteral].filter(([literal]) => literal === literal);
    const met = named.filter(([, child]) => isMet(child));
    const label = ([literal]: [unknown, Node]): string => `case ${this.literal(literal)}:`;
    // No `case` matches `NaN`.
    const notNumber = byLiteral.has(NaN) ? when(`${value} !== ${value}`, byLiteral.get(NaN)!) : [];
    const cases = met.flatMap((entry) => block(label(entry), this.write(entry[1], way)));
    const others = byRoot.flatMap((child, index) => when(rootTest(index, value), child));
    // A literal that no call has had must not be taken for any other value of its type.
    const unmet = others[0] ? named.filter(([, child]) => !isMet(child)).map(label) : [];
    const all = [...cases, ...unmet, ...(unmet[0] ? indent(this.resume(way)) : [])];
    return [
      ...notNumber,
      ...(all[0] ? [`switch (${value}) {`, ...indent(all), '}'] : []),
      ...others,
    ];
  }
}

export function generateTree(
  name: string,
  tree: DecisionTree,
  lookup: AnyFunction,
  resume: Resume,
): [string, object] {
  const scope = new Scope(lookup);
  scope.passesThis = tree.hasReceivers;
  const writer = new TreeWriter(scope, resume);
  const paramsFor = (count: number): string[] => positionsUpTo(count).map((n) => `arg${n + 1}`);
  const lines = tree.roots.flatMap((root, count) => [
    `if (arguments.length === ${count}${tree.hasReceivers ? '' : ' && this === undefined'}) {`,
    ...indent(writer.writeRoot(root, paramsFor(count))),
    '}',
  ]);
  return functionOf(scope, name, paramsFor(Math.max(0, tree.roots.length - 1)), lines);
}
