import { hashCycle } from '../errors';
import { isObject } from '../../support/reflection';
import { onlyUnderEq } from '../eq/agreement';
import { equalityPlans } from '../eq/equality';
import { HashGraph, hashInGraph } from '../eq/fingerprint/graph';
import {
  hashIdentity,
  hashPrimitive,
  mix,
  mixBindings,
  mixWhole,
  seed,
} from '../eq/fingerprint/mixing';
import { combine, hashOfField, hashByEqAlone, partsOf, UNKNOWN } from '../eq/fingerprint/parts';
import { basisOf } from '../eq/foreign';
import { CodeWriter } from '../fields/code-writer';
import { Planner, type Plan } from '../fields/plans';
import { blame } from '../fields/revoked';
import {
  ARRAY_PROTOTYPE,
  enforceNesting,
  FUEL,
  getPrototypeOf,
  isArray,
  MOST_DEPTH,
  untracked,
} from '../fields/values';
import { generateHash } from './source';

// A walk recurses freely until it is too deep or has seen too much. It then gives up, and the value
// is hashed as a graph, which gives the same answer wherever there is no cycle.

export type HashOf = (value: unknown, depth: number) => number;

const walk = { fuel: 0, depth: 0 };
/** The values whose hand-written hash is running, and the answers of those inside them. */
const running: object[] = [];
const answers = new Map<object, number>();
let arrayHash: number | undefined;
/** Unwinds hand-written hashes that have led back to one of themselves. */
const CYCLE = hashCycle();

export const hashPlans: Planner<HashOf> = new Planner({
  onlyFor: (derivation, sample) => onlyUnderEq('Hash', derivation, sample),
  specialise(plan, sample) {
    const equality = equalityPlans.planOf(sample);
    if (!equality.derivation || !equality.holdsForType) return undefined;
    return plan.layout.prototype === ARRAY_PROTOTYPE ? hashArray : generate(plan, sample);
  },
});

export function hashAny(value: unknown, depth: number): number {
  if (!isObject(value)) return hashPrimitive(value);
  const plan = hashPlans.planOf(value);
  return plan.fast ? plan.fast(value, depth) : hashByPlan(plan, value, depth);
}

/** As `hashAny`, but small enough to be inlined for the commonest part. */
function hashPart(value: unknown, depth: number): number {
  return typeof value === 'number' && (value | 0) === value ? value | 0 : hashAny(value, depth);
}

/** `hashWhole` for a primitive, which needs no walk. */
export function hashLeaf(value: unknown): number {
  seed();
  return mixWhole(hashPart(value, 0));
}

export function hashWhole(run: HashOf, value: unknown): number {
  const { fuel, depth } = walk;
  seed();
  walk.fuel = FUEL;
  try {
    const hash = run(value, depth);
    return mixWhole(walk.fuel >= 0 ? hash : hashInGraph(createGraph(), value));
  } catch (error) {
    throw blame(error, 'Hash.hash', value);
  } finally {
    walk.fuel = fuel;
  }
}

export function createGraph(): HashGraph {
  seed();
  return new HashGraph((value) => {
    const plan = hashPlans.planOf(value);
    const structure = structureOf(plan, value);
    return structure ? partsOf(structure, value, hashPlans) : hashOpaque(plan, value, MOST_DEPTH);
  });
}

/** The plan to take a value apart by. Hashing follows `Eq`, so that equal values hash alike. */
export function structureOf(plan: Plan, value: object): Plan | undefined {
  if (plan.hasTrait && !plan.derivation) return undefined;
  const equality = equalityPlans.planOf(value);
  if (!equality.derivation || !equality.layout.canRead(value)) return undefined;
  return plan.derivation?.type ? plan : equality;
}

/** For a value that cannot be taken apart: whether all others of its class hash alike. */
export function addsNothing(value: object): boolean {
  const plan = hashPlans.planOf(value);
  if (plan.hasTrait && !plan.derivation) return false;
  return basisOf(equalityPlans.planOf(value), value) === 'equals';
}

function hashByPlan(plan: Plan, value: object, depth: number): number {
  if (depth > MOST_DEPTH || --walk.fuel < 0) return (walk.fuel = -1);
  const structure = structureOf(plan, value);
  if (!structure) return hashOpaque(plan, value, depth);
  const parts = partsOf(structure, value, hashPlans);
  walk.fuel -= parts.items.length + parts.pairs.length;
  return combine(parts, (part) => hashAny(part, depth + 1));
}

function hashOpaque(plan: Plan, value: object, depth: number): number {
  if (plan.hasTrait && !plan.derivation) return hashByHand(value, depth);
  return hashByEqAlone(equalityPlans.planOf(value), value);
}

/**
 * Whether a value leads to a cycle of hand-written hashes does not depend on how that cycle is
 * unrolled, so all such values can share a hash.
 */
function hashByHand(value: object, depth: number): number {
  const isOutermost = running.length === 0;
  untracked.count++;
  if (!isOutermost) {
    if (answers.has(value)) return answers.get(value)!;
    if (running.includes(value)) throw CYCLE;
    enforceNesting(running.length, 'Hash.hash');
  }
  const outerDepth = walk.depth;
  walk.depth = depth + 1;
  running.push(value);
  try {
    const hash = hashPrimitive(hashPlans.contract(value));
    if (!isOutermost) answers.set(value, hash);
    return hash;
  } catch (error) {
    if (error === CYCLE && isOutermost) return UNKNOWN;
    throw error;
  } finally {
    running.pop();
    walk.depth = outerDepth;
    if (isOutermost && answers.size > 0) answers.clear();
  }
}

function hashArray(value: unknown, depth: number): number {
  if (!isObject(value)) return hashPrimitive(value);
  if (!isArray(value) || getPrototypeOf(value) !== ARRAY_PROTOTYPE) {
    return hashByPlan(hashPlans.planOf(value), value, depth);
  }
  const { length } = value;
  if (depth > MOST_DEPTH || (walk.fuel -= length + 1) < 0) return (walk.fuel = -1);
  let hash = mix((arrayHash ??= hashIdentity(Array)), length);
  for (let index = 0; index < length; index++) hash = mix(hash, hashPart(value[index], depth + 1));
  return mix(hash, 0);
}

function generate(plan: Plan<HashOf>, sample: object): HashOf | undefined {
  const code = CodeWriter.of(plan, sample);
  if (!code) return undefined;
  seed();
  // These are bound, not written out, so that verbose mode gives away no hash.
  const start = mix(hashIdentity(plan.layout.identity), 0);
  const labels = Int32Array.from(code.fields, hashOfField);
  const bindings = { start, labels, arrayHash: hashIdentity(Array), walk, ...mixBindings() };
  return generateHash(code, hashPlans, { ...bindings, hashAny, hashByPlan });
}
