// Writes a decision tree as nested `switch`es. Whatever it leaves out goes to `resume`, with what was read.
import type { Test } from '../model/pattern';
import { positionsUpTo } from '../model/trait';
import { keyOf, ROOTS, typeOfKey, type AnyFunction } from '../model/type';
import { isWord, quote, showPrimitive } from '../support/print';
import { nameOf, type Key } from '../support/reflection';
import { commas, indent, oneLine } from '../support/text';
import { TypeLevels } from './generate-types';
import { returnOf, Scope } from './source';
import { classKeyOf, isRead, type Probe } from './trace';
import { childForMissing, isMet, MOST_ARGUMENTS, MOST_KEYS, MOST_LITERALS } from './tree';
import { Node, type DecisionTree, type Resume } from './tree';

/** V8 does not optimise a function that is very long. */
const MOST_NODES = 1000;

/** What the code around a node has at hand. */
interface Way {
  readonly params: string[];
  /** The variables that hold the reads so far. */
  readonly reads: readonly string[];
  /** The arguments whose types it has read. */
  readonly levels?: TypeLevels;
}

/** In the order of `ROOTS`. */
function rootTest(index: number, value: string): string {
  const name = `${ROOTS[index]}`.toLowerCase();
  if (name === 'object')
    return `typeof ${value} === 'object' ? ${value} !== null : typeof ${value} === 'function'`;
  return /null|undefined/.test(name) ? `${value} === ${name}` : `typeof ${value} === '${name}'`;
}

/** Nothing for no lines, and one line for a lone `return`. */
function block(head: string, lines: readonly string[]): string[] {
  const needsBraces = lines[1] || lines[0]?.startsWith('if ');
  return needsBraces
    ? [`${head} {`, ...indent(lines), '}']
    : lines.map((line) => `${head} ${line}`);
}

class TreeWriter {
  private room = MOST_NODES;
  /** The code keeps these alive. */
  private readonly pinned = new Set<object>();

  constructor(
    private readonly scope: Scope,
    private readonly tree: DecisionTree,
    private readonly onward: Resume,
  ) {}

  write(node: Node, way: Way): string[] {
    const { scope } = this;
    const { target, probe, byLiteral, typePosition } = node;
    if (!probe) return target ? [returnOf(scope, target, way.params)] : this.resume(way);
    const hasTooMany = node.largeSets || (byLiteral?.size ?? 0) > MOST_LITERALS;
    if (--this.room < 0 || hasTooMany) return this.resume(way);
    const isMissing = !isRead(probe) && ~probe.subject >= way.params.length;
    if (isMissing) return this.write(childForMissing(node), way);
    // Code for values meets few classes, and must not read `constructor` beside their properties.
    if (typePosition >= 0 && !this.tree.looksAtValues) return this.byType(node, way);
    const [value, expression] = this.read(probe, way);
    const inner = isRead(probe) ? { ...way, reads: [...way.reads, value] } : way;
    const head = expression ? [`const ${value} = ${expression};`] : [];
    if (probe.kind !== 'test')
      return [...head, ...this.branches(node, value, inner), ...this.resume(inner)];
    const [yes, no] = [true, false].map((verdict) =>
      this.write(byLiteral!.get(verdict) ?? new Node(), inner),
    );
    return [...head, ...block(`if (${value})`, yes), ...no];
  }

  private byType(node: Node, way: Way): string[] {
    const { scope, pinned } = this;
    const isTop = !way.levels?.positions.includes(node.typePosition);
    const levels = isTop ? new TypeLevels(node, way.params.length) : way.levels!;
    const head = isTop ? levels.read(scope) : [];
    const branches = node
      .keys!.items()
      .slice(0, levels.width)
      .flatMap((key) => {
        if (pinned.size < MOST_KEYS) pinned.add(key);
        if (!pinned.has(key) || --this.room < 0) return [];
        const test = `if (type${node.typePosition + 1} === ${scope.named(typeOfKey(key), key)})`;
        const [child, inner] = [node.byKey!.get(key)!, { ...way, levels }];
        return block(
          test,
          isTop && levels.isSplit ? this.apart(child, inner) : this.write(child, inner),
        );
      });
    const tail = isTop ? levels.readTail(scope, way.params) : [];
    return [...((branches[0] ?? tail[0]) ? head : []), ...branches, ...tail, ...this.resume(way)];
  }

  /** Moves the branches on the second argument's type to a function of their own. */
  private apart(node: Node, way: Way): string[] {
    const { scope } = this;
    const { params, reads } = way;
    const passed = [...params, ...reads, `type${node.typePosition + 1}`];
    scope.receiver = 'receiver';
    const lines = this.write(node, way);
    scope.receiver = 'this';
    const otherwise = reads[0] ? [] : [`return lookup.call(${commas(['receiver', ...params])});`];
    const name = scope.helper('row', ['receiver', ...passed], [...lines, ...otherwise]);
    return [`return ${name}(${commas(['this', ...passed])});`];
  }

  private resume({ params, reads }: Way): string[] {
    // With no `switch` to fall through, a call that has read nothing can as well start again.
    if (!this.tree.looksAtValues && !reads[0]) return [];
    const resume = this.scope.fixed('resume', this.onward);
    return [`return ${resume}(${this.scope.receiver}, [${commas(params)}], [${commas(reads)}]);`];
  }

  /** A name for the probe's result, and the expression that gives it. */
  private read(probe: Probe, { params, reads }: Way): [name: string, expression?: string] {
    const { kind, what } = probe;
    const { scope } = this;
    const subjects = probe.subjects.map((at) =>
      at < 0 ? (params[~at] ?? 'undefined') : reads[at],
    );
    const [subject] = subjects;
    // No binding has a `$` in its name.
    const name = (word: string): string => `${word.slice(0, 40)}$${reads.length + 1}`;
    if (kind === 'argument' || kind === 'class') return [subject];
    if (kind === 'prototype')
      return [`${subject}$type`, `${scope.fixed('keyOf', keyOf)}(${subject})`];
    if (kind === 'test') {
      const test = what as Test;
      const run = scope.named(test.name, test.compileLoop?.() ?? test.run);
      return [name('passes'), `${run}(${commas(subjects)})`];
    }
    const key = what as Key;
    if (typeof key === 'string' && isWord(key)) return [name(key), `${subject}.${key}`];
    return [name('property'), `${subject}[${this.literal(key)}]`];
  }

  private literal(value: unknown): string {
    if (typeof value === 'symbol') return this.scope.named('symbol', value);
    return typeof value === 'string' ? quote(value) : showPrimitive(value);
  }

  private keyTest({ kind }: Probe, value: string, key: object): string {
    const { scope } = this;
    if (key === classKeyOf) return `${scope.fixed('classKeyOf', key)}(${value}) === classKeyOf`;
    if (kind === 'prototype') return `${value} === ${scope.named(typeOfKey(key), key)}`;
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
        .slice(0, MOST_KEYS)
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

/** The source of a dispatcher, and the values that it names. */
export function generate(
  name: string,
  tree: DecisionTree,
  lookup: AnyFunction,
  resume: Resume,
): [string, object] {
  const scope = new Scope(lookup, tree.hasReceivers || !tree.looksAtValues);
  const writer = new TreeWriter(scope, tree, resume);
  let params: string[] = [];
  const lines = tree.roots.slice(0, MOST_ARGUMENTS + 1).flatMap((root, count) => {
    if (!isMet(root)) return [];
    params = positionsUpTo(count).map((position) => `arg${position + 1}`);
    return [
      `if (arguments.length === ${count}${scope.passesThis ? '' : ' && this === undefined'}) {`,
      ...indent(writer.write(root, { params, reads: [] })),
      '}',
    ];
  });
  const source = [
    ...scope.helpers,
    `// ${oneLine(name)}`,
    `return function (${commas(params)}) {`,
    ...indent([...lines, 'return apply(lookup, this, arguments); // any other call']),
    '};',
  ];
  return [source.join('\n'), scope.bindings];
}
