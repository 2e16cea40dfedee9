import { isObject } from '../../support/reflection';
import { CodeWriter } from '../fields/code-writer';
import type { Contents, Entry } from '../fields/containers';
import type { Field } from '../fields/layout';
import { Planner, type Plan } from '../fields/plans';
import { blame } from '../fields/revoked';
import {
  ARRAY_PROTOTYPE,
  enforceNesting,
  FUEL,
  getPrototypeOf,
  hasOwnProperty,
  isArray,
  isLikeRecord,
  MOST_DEPTH,
  ownKeys,
  propertyIsEnumerable,
} from '../fields/values';
import type { Properties } from '../fields/values';
import { fingerprints, HashGraph } from './fingerprint/graph';
import { mixPair, seed } from './fingerprint/mixing';
import { hashByEqAlone, partsOf } from './fingerprint/parts';
import { areKin, basisOf, type ValueObject } from './foreign';
import { Pairs } from './pairs';
import { generateEquals } from './source';

// A walk recurses freely to a depth, and leaves deeper pairs on a list, assumed equal meanwhile. Once
// it meets such a pair again, or has seen too much, it notes every pair. That ends all cycles.

export type Equals = (a: unknown, b: unknown, depth: number) => boolean;

/** Hand-written code that calls `Eq.equals` joins the walk that called it. */
const walk = {
  fuel: 0,
  depth: 0,
  verdicts: 0,
  /** Whether anything is assumed, postponed or hashed. Most walks have nothing to clear away. */
  hasNotes: false,
  graph: undefined as HashGraph | undefined,
};
const assumed = new Pairs();
const postponed: object[] = [];

export const equalityPlans: Planner<Equals> = new Planner({
  onlyFor: (derivation) => derivation?.tools?.options.only,
  specialise(plan, sample) {
    if (plan.layout.prototype === ARRAY_PROTOTYPE) return equalArrays;
    return plan.layout.isPlain ? equalAny : generate(plan, sample);
  },
});

export function equalAny(a: unknown, b: unknown, depth: number): boolean {
  if (!isObject(a)) return a === b || (a !== a && b !== b);
  const plan = equalityPlans.planOf(a);
  if (!plan.fast) return equalByPlan(plan, a, b, depth);
  return plan.layout.isPlain ? equalPlain(plan, a, b, depth) : plan.fast(a, b, depth);
}

/** A final answer for one pair: nothing stays postponed, and a failure leaves no assumption. */
export function decide(run: Equals, a: unknown, b: unknown): boolean {
  if (walk.verdicts > 0) return decideWithin(run, a, b, walk.depth);
  walk.verdicts = 1;
  walk.fuel = FUEL;
  try {
    return run(a, b, 0) && (!walk.hasNotes || equalPostponed(0, 0));
  } catch (error) {
    throw blame(error, 'Eq.equals', a, b);
  } finally {
    walk.verdicts = walk.depth = 0;
    if (walk.hasNotes) dropNotes();
  }
}

function dropNotes(): void {
  assumed.rollBack(0);
  postponed.length = 0;
  walk.graph = undefined;
  walk.hasNotes = false;
}

function decideWithin(run: Equals, a: unknown, b: unknown, depth: number): boolean {
  enforceNesting(walk.verdicts, 'Eq.equals');
  const { mark } = assumed;
  const { length } = postponed;
  const outerDepth = walk.depth;
  let isEqual = false;
  walk.verdicts++;
  try {
    return (isEqual = run(a, b, depth) && equalPostponed(length, depth));
  } finally {
    walk.verdicts--;
    walk.depth = outerDepth;
    postponed.length = length;
    if (!isEqual) assumed.rollBack(mark);
  }
}

function equalPostponed(start: number, depth: number): boolean {
  while (postponed.length > start) {
    const a = postponed.pop()!;
    if (!equalParts(equalityPlans.planOf(a), a, postponed.pop()!, depth)) return false;
  }
  return true;
}

function equalByPlan(plan: Plan, a: object, b: unknown, depth: number): boolean {
  if (!isObject(b)) return false;
  if (!plan.hasTrait) {
    if (a === b) return true;
    if (basisOf(plan, a) === 'identity' || getPrototypeOf(b) !== plan.layout.prototype)
      return false;
  }
  if (--walk.fuel < 0 || depth > MOST_DEPTH) {
    walk.hasNotes = true;
    if (!assumed.add(a, b)) {
      walk.fuel = 0;
      return true;
    }
  }
  if (depth <= MOST_DEPTH) return equalParts(plan, a, b, depth);
  postponed.push(b, a);
  return true;
}

/** For objects whose types may differ. Every test is symmetric. */
function canBeEqual(ours: Plan, a: object, b: object): boolean {
  const theirs = equalityPlans.planOf(b);
  if (theirs.hasTrait !== ours.hasTrait || !theirs.derivation !== !ours.derivation) return false;
  if (ours.derivation) return theirs.layout.identity === ours.layout.identity;
  // A method that was not written for `Eq` may throw on a stranger, or convert it.
  return !(ours.isBorrowed || theirs.isBorrowed) || areKin(equalityPlans, a, b);
}

function equalParts(plan: Plan, a: object, b: object, depth: number): boolean {
  const { layout } = plan;
  const isAlike = getPrototypeOf(b) === layout.prototype && plan.holdsForType;
  if (!isAlike && !canBeEqual(plan, a, b)) return false;
  if (!plan.derivation) {
    walk.depth = depth + 1;
    if (plan.hasTrait) return !!equalityPlans.contract(a, b);
    return (layout.prototype as ValueObject).equals.call(a, b) === true;
  }
  if (!layout.canRead(a) || !layout.canRead(b)) {
    // Two proxies may stand for equal values, but one that nothing can read is unlike a real one.
    if (a !== b && !layout.canRead(a)) equalityPlans.enforceReadable(plan, b);
    return a === b;
  }
  const fields = layout.fieldsOf(a);
  equalityPlans.enforce(plan, a, fields.length);
  if (!haveSameFields(fields, layout.fieldsOf(b), b)) return false;
  const { container } = layout;
  if (container?.items && !equalItems(container.items(a), container.items(b), depth)) return false;
  if (container?.entries && !equalEntries(container, a, b, depth + 1)) return false;
  walk.fuel -= fields.length;
  if (layout.hasOnlyKeys && !layout.isPlain && isLikeRecord(fields as string[]))
    return equalRecords(a, b, fields as string[], depth);
  for (const field of fields) {
    const left = layout.read(a, field);
    const right = layout.read(b, field);
    if (left !== right && !equalAny(left, right, depth + 1)) return false;
  }
  return true;
}

function haveSameFields(ours: readonly Field[], theirs: readonly Field[], b: object): boolean {
  if (ours.length !== theirs.length) return false;
  for (let index = 0; index < ours.length; index++) {
    const field = ours[index];
    if (
      field !== theirs[index] &&
      typeof field === 'string' &&
      !propertyIsEnumerable.call(b, field)
    )
      return false;
  }
  return true;
}

function equalItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>, depth: number): boolean {
  const { length } = a;
  if (length !== b.length) return false;
  walk.fuel -= length;
  for (let index = 0; index < length; index++) {
    if (a[index] !== b[index] && !equalAny(a[index], b[index], depth + 1)) return false;
  }
  return true;
}

function equalEntries(container: Contents, a: object, b: object, depth: number): boolean {
  const theirs = b as Map<unknown, unknown>;
  if ((a as typeof theirs).size !== theirs.size) return false;
  walk.fuel -= theirs.size;
  const unpaired: Entry[] = [];
  for (const entry of container.entries!(a)) {
    const [key, value] = entry;
    if (isObject(key)) unpaired.push(entry);
    else if (!theirs.has(key)) return false;
    else if (container.isKeyed && !equalValue(value, theirs.get(key), depth)) return false;
  }
  if (unpaired.length === 0) return true;
  const candidates = container.entries!(b).filter(([key]) => isObject(key));
  return candidates.length === unpaired.length && pairUp(unpaired, candidates, depth);
}

function equalValue(a: unknown, b: unknown, depth: number): boolean {
  return a === b || equalAny(a, b, depth);
}

const equalEntry = (([aKey, aValue]: Entry, [bKey, bValue]: Entry, depth: number) =>
  equalValue(aKey, bKey, depth) && equalValue(aValue, bValue, depth)) as Equals;

function newGraph(): HashGraph {
  seed();
  return (
    fingerprints.createGraph?.() ??
    new HashGraph((value) => {
      const plan = equalityPlans.planOf(value);
      const isOpen = plan.derivation && plan.layout.canRead(value);
      return isOpen ? partsOf(plan, value, equalityPlans) : hashByEqAlone(plan, value);
    })
  );
}

/** Whether each entry has an equal one of its own. Only those that hash alike are tried. */
function pairUp(ours: readonly Entry[], theirs: readonly Entry[], depth: number): boolean {
  if (ours.length === 1) return equalEntry(ours[0], theirs[0], depth);
  // The graph is out of reach while it grows, since hand-written hashes may compare values.
  const graph = walk.graph ?? newGraph();
  walk.graph = undefined;
  const [ourHashes, theirHashes] = [ours, theirs].map((entries) =>
    entries.map(([key, value]) => mixPair(graph.fingerprint(key), graph.fingerprint(value))),
  );
  walk.graph = graph;
  walk.hasNotes = true;
  const groups = new Map<number, Entry[]>();
  theirHashes.forEach((hash, index) => {
    if (!groups.get(hash)?.push(theirs[index])) groups.set(hash, [theirs[index]]);
  });
  for (let index = ours.length - 1; index >= 0; index--) {
    const group = groups.get(ourHashes[index]) ?? [];
    let at = group.length - 1;
    // The only candidate has to match, so it needs no verdict of its own.
    if (at === 0 && !equalEntry(ours[index], group[0], depth)) return false;
    if (at > 0) while (at >= 0 && !decideWithin(equalEntry, ours[index], group[at], depth)) at--;
    if (at < 0) return false;
    group.splice(at, 1);
  }
  return true;
}

function equalArrays(a: unknown, b: unknown, depth: number): boolean {
  if (!isObject(a)) return equalAny(a, b, depth);
  if (isArray(a) && isArray(b) && depth <= MOST_DEPTH) {
    // Reading the lengths first tells V8 the shapes, and so the prototypes.
    const { length } = a;
    const isAlike =
      length === b.length &&
      getPrototypeOf(a) === ARRAY_PROTOTYPE &&
      getPrototypeOf(b) === ARRAY_PROTOTYPE;
    if (isAlike && (walk.fuel -= length + 1) >= 0) {
      let equals: Equals | undefined;
      for (let index = 0; index < length; index++) {
        const item: unknown = a[index];
        if (item === b[index]) continue;
        // Items tend to be of one type.
        equals ??= (isObject(item) && equalityPlans.planOf(item).fast) || equalAny;
        if (!equals(item, b[index], depth + 1)) return false;
      }
      return true;
    }
  }
  return equalByPlan(equalityPlans.planOf(a), a, b, depth);
}

function equalPlain(plan: Plan, a: object, b: unknown, depth: number): boolean {
  const { prototype } = plan.layout;
  if (!isObject(b) || getPrototypeOf(b) !== prototype || depth > MOST_DEPTH || walk.fuel <= 0) {
    return equalByPlan(plan, a, b, depth);
  }
  const keys = ownKeys(b);
  walk.fuel -= keys.length;
  return prototype && isLikeRecord(keys)
    ? equalRecords(a, b, keys, depth)
    : equalDictionaries(a, b, ownKeys(a), keys, depth);
}

/** `for…in` reads a property with no look-up, for as long as it meets no dictionary. */
function equalRecords(a: object, b: object, theirs: string[], depth: number): boolean {
  let count = 0;
  for (const key in a) {
    const isInStep = key === theirs[count];
    // Inherited keys come last, so all are its own if the last is.
    if ((!isInStep || count === theirs.length - 1) && !hasOwnProperty.call(a, key)) break;
    if (!isInStep && !propertyIsEnumerable.call(b, key)) return false;
    count++;
    const left = (a as Properties)[key];
    const right = (b as Properties)[key];
    if (left !== right && !equalAny(left, right, depth + 1)) return false;
  }
  return count === theirs.length;
}

function equalDictionaries(
  a: object,
  b: object,
  ours: string[],
  theirs: string[],
  depth: number,
): boolean {
  if (ours.length !== theirs.length) return false;
  for (let index = 0; index < ours.length; index++) {
    const key = ours[index];
    if (key !== theirs[index] && !propertyIsEnumerable.call(b, key)) return false;
    const left = (a as Properties)[key];
    const right = (b as Properties)[key];
    if (left !== right && !equalAny(left, right, depth + 1)) return false;
  }
  return true;
}

function generate(plan: Plan<Equals>, sample: object): Equals | undefined {
  const code = CodeWriter.of(plan, sample);
  return code && generateEquals(code, equalityPlans, { walk, equalAny, equalByPlan });
}
