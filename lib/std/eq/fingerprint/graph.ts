import { shared } from '../../../runtime/shared';
import { isObject } from '../../../support/reflection';
import { hashPrimitive, mix } from './mixing';
import { combine, type Parts } from './parts';

/** How many steps into a cycle the hash of one of its objects looks. */
const ROUNDS = 8;

/** A hash, or an object that leads to a cycle and so has no finished one. */
type Link = number | CyclicNode;

interface CyclicNode extends Parts<Link> {
  readonly items: Link[];
  readonly pairs: Link[];
  /** Its hash when unrolled to each depth. Every unrolling of one cycle has the same ones. */
  readonly hashes: number[];
}

interface Visit {
  readonly value: object;
  readonly parts: Parts;
  readonly node: CyclicNode;
}

function hashAt(link: Link, round: number): number {
  return typeof link === 'number' ? link : link.hashes[round];
}

/** Hashes values of any depth, with shared parts and cycles, visiting each object once. */
export class HashGraph {
  private readonly links = new Map<object, Link>();
  readonly cyclicNodes: CyclicNode[] = [];

  /** `open` takes an object apart, or gives its hash. */
  constructor(private readonly open: (value: object) => Parts | number) {}

  /** A hash that equal values share, though it sees only the near side of a long cycle. */
  fingerprint(value: unknown): number {
    const known = this.cyclicNodes.length;
    const link = this.explore(value);
    const added = this.cyclicNodes.slice(known);
    for (let round = 0; round < ROUNDS && added.length > 0; round++) {
      const earlier = (part: Link): number => hashAt(part, round);
      for (const node of added) node.hashes.push(combine(node, earlier));
    }
    return hashAt(link, ROUNDS);
  }

  private explore(root: unknown): Link {
    const path: Visit[] = [];
    let link = this.enter(root, path);
    while (path.length > 0) {
      const { value, parts, node } = path[path.length - 1];
      const { items, pairs } = node;
      if (link !== undefined) (items.length < parts.items.length ? items : pairs).push(link);
      if (items.length < parts.items.length) link = this.enter(parts.items[items.length], path);
      else if (pairs.length < parts.pairs.length)
        link = this.enter(parts.pairs[pairs.length], path);
      else {
        path.pop();
        link = this.finish(node);
        this.links.set(value, link);
      }
    }
    return link!;
  }

  /** Gives the link to a value, or nothing if the value has to be visited first. */
  private enter(value: unknown, path: Visit[]): Link | undefined {
    if (!isObject(value)) return hashPrimitive(value);
    const known = this.links.get(value);
    if (known !== undefined) return known;
    const parts = this.open(value);
    if (typeof parts === 'number') {
      this.links.set(value, parts);
      return parts;
    }
    const node: CyclicNode = { typeHash: parts.typeHash, items: [], pairs: [], hashes: [0] };
    this.links.set(value, node);
    path.push({ value, parts, node });
    return undefined;
  }

  private finish(node: CyclicNode): Link {
    const isHash = (link: Link): boolean => typeof link === 'number';
    if (node.items.every(isHash) && node.pairs.every(isHash)) return combine(node, Number);
    this.cyclicNodes.push(node);
    return node;
  }
}

/** The hash of the only value that a graph is asked about. It sees every object. */
export function hashInGraph(graph: HashGraph, value: unknown): number {
  const own = graph.fingerprint(value);
  if (graph.cyclicNodes.length === 0) return own;
  // Unrolling repeats objects, so each hash counts once.
  let sum = 0;
  for (const hash of new Set(graph.cyclicNodes.map((node) => node.hashes[ROUNDS]))) {
    sum = (sum + hash) | 0;
  }
  return mix(own, sum);
}

/** Where `Hash`, if the program has it, leaves a graph that also knows hand-written hashes. */
export const fingerprints = shared<{ createGraph?: () => HashGraph }>('fingerprints', () => ({}));
