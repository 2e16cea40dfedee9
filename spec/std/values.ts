// Classes and random values that the specs of the standard traits share.
import fc from 'fast-check';
import { assign, derive, implement } from 'binary-traits';
import { Clone, Eq, Hash, HashMap, HashSet, Ord, Show } from 'binary-traits/std';

@derive(Eq, Hash, Ord, Show, Clone)
export class Point {
  constructor(
    public x: number,
    public y: number,
  ) {}
}

@derive(Eq, Hash, Ord, Show, Clone)
export class Box<T = unknown> {
  constructor(public value: T) {}
}

@derive(Eq, Hash, Ord, Show, Clone)
export class Pair {
  constructor(
    public left: unknown,
    public right: unknown,
  ) {}
}

/** A box with every trait written by hand. */
@assign(Eq, Hash, Ord, Show, Clone)
export class Crate {
  constructor(public value: unknown) {}

  equals(other: unknown): boolean {
    return other instanceof Crate && Eq.equals(this.value, other.value);
  }

  @implement(Hash.hash) digest(): number {
    return Hash.hash(this.value);
  }

  compare(other: Crate): number {
    return Ord.compare(this.value, other.value);
  }

  show(): string {
    return `crate of ${Show.show(this.value)}`;
  }

  clone(): Crate {
    return new Crate(Clone.clone(this.value));
  }
}

/** A box with every trait implemented from outside. */
export class Parcel {
  constructor(public value: unknown) {}
}
implement(Eq, Parcel, { equals: (a, b) => b instanceof Parcel && Eq.equals(a.value, b.value) });
implement(Hash, Parcel, { hash: (parcel) => Hash.hash(parcel.value) });
implement(Show, Parcel, { show: (parcel) => `parcel of ${Show.show(parcel.value)}` });
implement(Clone, Parcel, { clone: (parcel) => new Parcel(Clone.clone(parcel.value)) });

export function chainOf(length: number, end: unknown, link: (next: unknown) => unknown): unknown {
  let head = end;
  for (let count = 0; count < length; count++) head = link(head);
  return head;
}

/** A ring of pairs, whose left sides are the labels. */
export function ringOf(labels: readonly unknown[]): Pair {
  const pairs = labels.map((label) => new Pair(label, null));
  pairs.forEach((pair, index) => (pair.right = pairs[(index + 1) % pairs.length]));
  return pairs[0];
}

/** Few distinct leaves, so that random values are often equal or nearly so. */
const leaves = fc.constantFrom<unknown>(0, 1, 0.5, NaN, '', 'a', '1', true, null, undefined, 1n);

/** Nested values on which `util.isDeepStrictEqual` has the same rules. `-0` is left out for that. */
export const { tree } = fc.letrec<{ tree: unknown }>((tie) => {
  const few = <T>(item: fc.Arbitrary<T>) => fc.array(item, { maxLength: 2 });
  const child = tie('tree');
  return {
    tree: fc.oneof(
      { maxDepth: 3, depthSize: 'medium' },
      leaves,
      few(child),
      few(fc.tuple(fc.constantFrom('a', 'b', 'c'), child)).map(Object.fromEntries),
      few(fc.tuple(child, child)).map((entries) => new Map(entries)),
      few(child).map((members) => new Set(members)),
      child.map((value) => new Box(value)),
      fc.tuple(child, child).map(([left, right]) => new Pair(left, right)),
      fc.nat(1).map((time) => new Date(time)),
      fc.constantFrom('', 'g').map((flags) => new RegExp('a', flags)),
      few(fc.nat(1)).map((bytes) => new Uint8Array(bytes)),
    ),
  };
});

const KINDS = ['array', 'record', 'pair', 'map', 'set', 'crate', 'parcel'] as const;

/** A node of a graph: what it is built as, a label, and the node that its edge leads to. */
export interface Sketch {
  readonly kind: (typeof KINDS)[number];
  readonly label: number;
  readonly edges: readonly [number, number];
}

export const sketches: fc.Arbitrary<Sketch[]> = fc.array(
  fc.record({
    kind: fc.constantFrom(...KINDS),
    label: fc.nat(1),
    edges: fc.tuple(fc.nat(5), fc.nat(5)),
  }),
  { minLength: 1, maxLength: 5 },
);

/** Builds a cyclic graph with each node `copies` times over. All unroll to one tree. */
export function graphOf(nodes: readonly Sketch[], copies = 1): unknown {
  const all = Array.from({ length: copies }, () => nodes).flat();
  const blanks = {
    array: () => [],
    record: () => ({}),
    pair: () => new Pair(null, null),
    map: () => new Map(),
    set: () => new Set(),
    crate: () => new Crate(null),
    parcel: () => new Parcel(null),
  };
  const built: object[] = all.map(({ kind }) => blanks[kind]());
  all.forEach(({ label, edges }, index) => {
    const [a, b] = edges.map((edge, side) => {
      const copy = (Math.floor(index / nodes.length) + side + 1) % copies;
      return built[copy * nodes.length + (edge % nodes.length)];
    });
    const node = built[index];
    if (Array.isArray(node)) node.push(label, a, b);
    else if (node instanceof Map) node.set(label, a).set([b], label);
    else if (node instanceof Set) node.add([label, a]).add([0, b]);
    else if (node instanceof Pair) Object.assign(node, { left: [label, a], right: b });
    else if (node instanceof Crate || node instanceof Parcel) node.value = new Pair(label, a);
    else Object.assign(node, { label, a, b });
  });
  return new Box(built[0]);
}

/** Whether two sketches unroll to one tree, by splitting their nodes into classes until stable. */
export function unrollAlike(ours: readonly Sketch[], theirs: readonly Sketch[]): boolean {
  const nodes = [ours, theirs].flatMap((graph, side) =>
    graph.map((node) => ({
      ...node,
      edges: node.edges.map((edge) => (edge % graph.length) + side * ours.length),
    })),
  );
  let classes = nodes.map(() => 0);
  for (let round = 0; round <= nodes.length; round++) {
    const looks = nodes.map(({ kind, label, edges: [a, b] }) => {
      if (kind === 'set') return `set ${[`${label} ${classes[a]}`, `0 ${classes[b]}`].sort()}`;
      return `${kind} ${label} ${classes[a]} ${/crate|parcel/.test(kind) || classes[b]}`;
    });
    classes = looks.map((look) => looks.indexOf(look));
  }
  return classes[0] === classes[ours.length];
}

/** For each built-in type, values of which some are equal. */
export const BUILT_IN_EXAMPLES: [type: unknown, examples: () => unknown[]][] = [
  [Number, () => [0, -0, 1, -1.5, NaN, Infinity, 2 ** 40]],
  [String, () => ['', 'a', 'ab', 'B', '😀']],
  [Boolean, () => [true, false]],
  [BigInt, () => [0n, -1n, 1n << 70n]],
  [Symbol, () => [Symbol('a'), Symbol('a'), Symbol.iterator]],
  [Array, () => [[], [1], [1], [1, 2], [NaN], [undefined], [null, 1]]],
  [Map, () => [new Map(), new Map([[[1], 2]]), new Map([[[1], 2]]), new Map([[1, 2]])]],
  [Set, () => [new Set(), new Set([1, [2]]), new Set([[2], 1])]],
  [Date, () => [new Date(0), new Date(0), new Date(1), new Date(NaN)]],
  [RegExp, () => [/a/, /a/, /a/g]],
  [Float64Array, () => [Float64Array.of(0), Float64Array.of(-0), Float64Array.of(NaN, 1)]],
  [BigInt64Array, () => [BigInt64Array.of(), BigInt64Array.of(1n)]],
  [Buffer, () => [Buffer.from('a'), Buffer.from('a'), Buffer.from('b')]],
  [URL, () => [new URL('https://example.com'), new URL('HTTPS://example.com/')]],
  [HashMap, () => [new HashMap(), new HashMap([[[1], 2]]), new HashMap([[[1], 2]])]],
  [HashSet, () => [new HashSet(), new HashSet([[1], [2]]), new HashSet([[2], [1]])]],
];

export function expectEqual(a: unknown, b: unknown): void {
  expect([Eq.equals(a, b), Eq.equals(b, a), Hash.hash(a)]).toEqual([true, true, Hash.hash(b)]);
}

export function expectUnequal(a: unknown, b: unknown): void {
  expect([Eq.equals(a, b), Eq.equals(b, a)]).toEqual([false, false]);
}
