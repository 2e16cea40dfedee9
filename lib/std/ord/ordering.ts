import { hasTrait, type TraitError } from 'binary-traits';
import { lacksOrder, unorderedPair } from '../errors';
import { isWord, quote, showPrimitive } from '../../support/print';
import { isObject, typeNameOf } from '../../support/reflection';
import { enforceAgreement, onlyUnderEq } from '../eq/agreement';
import { equalityPlans } from '../eq/equality';
import { Pairs } from '../eq/pairs';
import { CodeWriter } from '../fields/code-writer';
import { keyOfField, type Field, type Layout } from '../fields/layout';
import { Planner, type Derivation, type Plan } from '../fields/plans';
import { blame } from '../fields/revoked';
import { enforceNesting } from '../fields/values';
import { align, FieldOrder, type Columns } from './field-order';
import { generateCompare } from './source';

type Compare = (a: unknown, b: unknown) => number;

/** Two objects whose parts are being compared: first their items, then their fields. */
interface Step {
  readonly a: object;
  readonly b: object;
  readonly ourLayout: Layout;
  readonly theirLayout: Layout;
  readonly ourItems: ArrayLike<unknown>;
  readonly theirItems: ArrayLike<unknown>;
  readonly fields: readonly [Field?, Field?][];
  /** The answer if all parts tie. */
  readonly tieBreak: number;
  /** How many parts have been reached. */
  reached: number;
}

/** Pairs that a comparison opens before it looks out for cycles. */
const CAREFREE_PAIRS = 32;
const MOST_PATH_STEPS = 16;

/** Hand-written code that calls `Ord.compare` joins the walk that called it. */
const walk = { calls: 0, pairs: 0 };
const assumed = new Pairs();
const fieldOrders = new WeakMap<Derivation, FieldOrder>();
const classRanks = new WeakMap<object, number>();
let classCount = 0;

export const orderPlans: Planner<Compare> = new Planner({
  onlyFor: (derivation, sample) => onlyUnderEq('Ord', derivation, sample),
  specialise: generate,
});

/** For two primitives of one type. `NaN` comes last. */
function comparePrimitives(a: unknown, b: unknown): number {
  if (a === b) return 0;
  if (a! < b!) return -1;
  return a! > b! ? 1 : +(a !== a) - +(b !== b);
}

function isSameSortable(a: unknown, b: unknown): boolean {
  if (typeof a === 'number') return typeof b === 'number';
  if (typeof a === 'string') return typeof b === 'string';
  return (typeof a === 'boolean' || typeof a === 'bigint') && typeof a === typeof b;
}

export function compareAny(a: unknown, b: unknown): number {
  if (isSameSortable(a, b)) return comparePrimitives(a, b);
  enforceNesting(walk.calls, 'Ord.compare');
  if (walk.calls++ === 0) walk.pairs = 0;
  const { mark } = assumed;
  const path: Step[] = [];
  let order = NaN;
  try {
    let found = enter(a, b, path);
    while (found === 0 && path.length > 0) found = advance(path);
    return (order = found);
  } catch (error) {
    throw blame(error, 'Ord.compare', a, b);
  } finally {
    if (--walk.calls === 0 || order !== 0) assumed.rollBack(mark);
  }
}

function advance(path: Step[]): number {
  const step = path[path.length - 1];
  const { a, b, ourItems, theirItems, fields } = step;
  const index = step.reached++;
  const shared = Math.min(ourItems.length, theirItems.length);
  if (index < shared) return enter(ourItems[index], theirItems[index], path);
  if (ourItems.length !== theirItems.length) return Math.sign(ourItems.length - theirItems.length);
  if (index - shared === fields.length) return path.pop()!.tieBreak;
  const [ours, theirs] = fields[index - shared];
  if (ours === undefined || theirs === undefined) return ours === undefined ? -1 : 1;
  return enter(step.ourLayout.read(a, ours), step.theirLayout.read(b, theirs), path);
}

function compareByHand(a: unknown, b: unknown): number {
  return orderPlans.contract(a, b) as number;
}

/** An optional field's absent values come first. */
function presence(value: unknown): number {
  return value === undefined ? 0 : value === null ? 1 : 2;
}

/** Compares two values, or gives 0 and leaves their parts on the path. */
function enter(a: unknown, b: unknown, path: Step[]): number {
  if (isSameSortable(a, b)) return comparePrimitives(a, b);
  if (presence(a) + presence(b) < 4) return Math.sign(presence(a) - presence(b));
  if (!isObject(a) || !isObject(b)) {
    if (typeof a === typeof b && hasTrait(a, orderPlans.trait)) return compareByHand(a, b);
    throw unordered(a, b, path);
  }
  const ours = orderPlans.planOf(a);
  const theirs = orderPlans.planOf(b);
  const { derivation, layout } = ours;
  if (!ours.hasTrait || !theirs.hasTrait || derivation !== theirs.derivation) {
    throw unordered(a, b, path);
  }
  if (++walk.pairs > CAREFREE_PAIRS && !assumed.add(a, b)) return 0;
  if (!derivation) return compareByHand(a, b);
  enforceAgreement('Ord', a);
  if (theirs !== ours) enforceAgreement('Ord', b);
  const { container } = layout;
  if (container && (!container.isOrdered || container !== theirs.layout.container)) {
    throw unordered(a, b, path);
  }
  orderPlans.enforceReadable(ours, a);
  orderPlans.enforceReadable(theirs, b);
  const ourFields = layout.fieldsOf(a);
  const theirFields = theirs.layout.fieldsOf(b);
  orderPlans.enforce(ours, a, ourFields.length);
  orderPlans.enforce(theirs, b, theirFields.length);
  path.push({
    a,
    b,
    ourLayout: layout,
    theirLayout: theirs.layout,
    ourItems: container?.items!(a) ?? [],
    theirItems: container?.items!(b) ?? [],
    fields:
      layout.hasFields || theirs.layout.hasFields
        ? align(ourFields, columnsOf(ours, ourFields), theirFields, columnsOf(theirs, theirFields))
        : [],
    tieBreak: Math.sign(rankOf(layout.identity) - rankOf(theirs.layout.identity)),
    reached: 0,
  });
  return 0;
}

function columnsOf({ derivation, layout }: Plan, fields: readonly Field[]): Columns {
  if (!fieldOrders.has(derivation!)) fieldOrders.set(derivation!, new FieldOrder());
  return fieldOrders.get(derivation!)!.learn(layout.identity, fields);
}

/** Different classes are unequal, so they cannot tie: a parent comes before its subclasses. */
function rankOf(type: object): number {
  if (!classRanks.has(type)) {
    const parent: unknown = Object.getPrototypeOf(type);
    if (typeof parent === 'function') rankOf(parent);
    classRanks.set(type, classCount++);
  }
  return classRanks.get(type)!;
}

function showStep({ ourItems, fields, reached }: Step): string {
  const items = fields.length > 0 ? ourItems.length : Infinity;
  if (reached <= items) return `[${reached - 1}]`;
  const key = keyOfField(fields[reached - 1 - items][0]!);
  if (typeof key === 'symbol') return `[${showPrimitive(key)}]`;
  return isWord(key.replace(/^#/, '')) ? `.${key}` : `[${quote(key)}]`;
}

function unordered(a: unknown, b: unknown, path: readonly Step[]): TraitError {
  const steps = path.slice(-MOST_PATH_STEPS).map(showStep).join('');
  const root = path[0] && `${typeNameOf(path[0].a)}${path.length > MOST_PATH_STEPS ? '…' : ''}`;
  const place = root ? ` at ${root}${steps}` : '';
  const lacking = [a, b].find(
    (value) =>
      !hasTrait(value, orderPlans.trait) ||
      (isObject(value) && orderPlans.planOf(value).layout.container?.entries),
  );
  return lacking === undefined
    ? unorderedPair([a, b].map(typeNameOf), place)
    : lacksOrder(typeNameOf(lacking), place);
}

function generate(plan: Plan<Compare>, sample: object): Compare | undefined {
  const code = CodeWriter.of(plan, sample);
  if (!code || !equalityPlans.planOf(sample).derivation) return undefined;
  const columns = columnsOf(plan, code.fields);
  const fields = align(code.fields, columns, [], columns).map(([field]) => field!);
  return generateCompare(code, fields, { compareAny, comparePrimitives, isSameSortable });
}
