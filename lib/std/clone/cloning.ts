import { badConstruct, needsConstructor, opaqueClone } from '../errors';
import { isObject, typeNameOf } from '../../support/reflection';
import { CodeWriter } from '../fields/code-writer';
import { blankErrorLike, hasErrorField } from '../fields/error-fields';
import type { Layout } from '../fields/layout';
import { Planner, type Derivation, type Plan } from '../fields/plans';
import { blame } from '../fields/revoked';
import {
  ARRAY_PROTOTYPE,
  enforceNesting,
  getPrototypeOf,
  hasOwnProperty,
  isArray,
  MOST_DEPTH,
  ownKeys,
  put,
} from '../fields/values';
import type { Properties } from '../fields/values';
import { Copies } from './copies';
import { generateClone } from './source';
import { passSymbolKeys } from './symbol-keys';

// A copy is noted before it is filled, which keeps cycles and shared references. Copies that are
// too deep to fill by recursion wait on a list.

type Builder = (original: object) => object;
type CloneOf = (value: unknown, depth: number) => unknown;

/** Hand-written code that calls `Clone.clone` joins the walk that called it. */
const walk = { calls: 0, depth: 0 };
const copies = new Copies();
const unfilled: object[] = [];
/** The originals whose copy user code is building, and whether a cycle has led back to each. */
const building = new Map<object, boolean>();
const probed = new WeakSet<Layout>();
const RECORD_PROTOTYPE = Object.prototype;
const ARRAY = Array;

export const clonePlans: Planner<CloneOf> = new Planner({
  refusalOf(layout, { tools }) {
    if (tools?.options.construct) return undefined;
    const base = layout.opaqueBase();
    if (base) return () => opaqueClone(layout.name, base);
    const [member] = layout.privates;
    return member && (() => needsConstructor(layout.name, member));
  },
  specialise(plan, sample) {
    if (plan.layout.prototype === ARRAY_PROTOTYPE) return cloneArray;
    return plan.layout.prototype === RECORD_PROTOTYPE ? cloneAny : generate(plan, sample);
  },
});

export function cloneAny(value: unknown, depth: number): unknown {
  if (!isObject(value)) return value;
  const plan = clonePlans.planOf(value);
  if (!plan.fast) return cloneByPlan(plan, value, depth);
  const isRecord = plan.layout.prototype === RECORD_PROTOTYPE;
  return isRecord ? cloneRecord(plan, value, depth) : plan.fast(value, depth);
}

export function cloneWhole(run: CloneOf, value: unknown): unknown {
  if (walk.calls > 0) enforceNesting(walk.calls, 'Clone.clone');
  const { depth } = walk;
  const { length } = unfilled;
  walk.calls++;
  try {
    const copy = run(value, depth);
    while (unfilled.length > length) {
      const original = unfilled.pop()!;
      fill(clonePlans.planOf(original), original, copies.get(original) as object, depth);
    }
    return copy;
  } catch (error) {
    throw blame(error, 'Clone.clone', value);
  } finally {
    if (unfilled.length > length) unfilled.length = length;
    if (--walk.calls === 0) copies.clear();
  }
}

function cloneByPlan(plan: Plan, value: object, depth: number): unknown {
  if (!plan.hasTrait) return value;
  const known = copies.get(value);
  if (known !== undefined) return known;
  if (building.size > 0 && building.has(value)) {
    // The original stands in for its copy until that exists.
    building.set(value, true);
    return value;
  }
  if (!plan.derivation) return build(value, depth, clonePlans.contract as Builder);
  const copy = create(plan, plan.derivation, value, depth);
  if (depth > MOST_DEPTH) unfilled.push(value);
  else fill(plan, value, copy, depth);
  return copy;
}

/** Has user code make a copy. */
function build(value: object, depth: number, make: Builder): object {
  const { count } = copies;
  const outerDepth = walk.depth;
  building.set(value, false);
  walk.depth = depth + 1;
  try {
    const copy = make(value);
    for (const [original, made] of building.get(value) ? copies.since(count) : []) {
      const plan = clonePlans.planOf(original as object);
      const mend = (part: unknown): unknown => (part === value ? copy : part);
      if (plan.derivation) transfer(plan, made as object, made as object, mend);
    }
    copies.add(value, copy);
    return copy;
  } finally {
    building.delete(value);
    walk.depth = outerDepth;
  }
}

function create(plan: Plan, { tools }: Derivation, value: object, depth: number): object {
  const { prototype } = plan.layout;
  clonePlans.enforceReadable(plan, value);
  const construct = tools?.options.construct;
  if (construct) {
    const copy = build(value, depth, construct);
    if (isObject(copy) && copy !== value && getPrototypeOf(copy) === prototype) return copy;
    throw badConstruct(value, copy);
  }
  enforceVisible(plan, value);
  const copy = blankLike(plan.layout, value);
  copies.add(value, copy);
  return copy;
}

/** A new object with the original's prototype and, if it is a built-in, its kind of state. */
function blankLike({ container, isError, base, prototype }: Layout, original: object): object {
  if (!container && !isError) return Object.create(prototype);
  const blank = container ? container.create(original) : blankErrorLike(original);
  // The copy of a facade is the real thing.
  const isReady = base?.role === 'facade' || getPrototypeOf(blank) === prototype;
  return isReady ? blank : Object.setPrototypeOf(blank, prototype);
}

/** A compiler can hide private state. It shows when a member cannot be read from a bare copy. */
function enforceVisible(plan: Plan, value: object): void {
  const { layout } = plan;
  clonePlans.enforce(plan, value, layout.isPlain ? 0 : layout.keysOf(value).length);
  if (layout.declared.length === 0 || probed.has(layout)) return;
  const bare = blankLike(layout, value);
  transfer(plan, value, bare, (part) => part);
  for (const { key, kind, get } of layout.declared) {
    if (kind === 'field') continue;
    let isLost: boolean;
    try {
      isLost = get(bare) === undefined && get(value) !== undefined;
    } catch {
      isLost = true;
    }
    if (!isLost) continue;
    throw needsConstructor(typeNameOf(value), String(key));
  }
  probed.add(layout);
}

function fill(plan: Plan, original: object, copy: object, depth: number): void {
  transfer(plan, original, copy, (part) => cloneAny(part, depth + 1));
  const { layout } = plan;
  // A subclass may keep its contents where no field shows them.
  if (layout.hasFields && layout.container?.entries && !layout.canRead(copy)) {
    throw needsConstructor(layout.name, 'its contents');
  }
}

/** Writes the converted parts of `source` into `target`, which may be the same object. */
function transfer(
  { layout, derivation }: Plan,
  source: object,
  target: object,
  convert: (part: unknown) => unknown,
): void {
  const isConstructed = !!derivation!.tools?.options.construct;
  // A constructor that freezes its instance has said all there is to say.
  if (isConstructed && Object.isFrozen(target)) return;
  layout.container?.fill?.(target, source, convert);
  const keys = layout.keysOf(source);
  for (const key of isConstructed ? layout.keysOf(target) : []) {
    if (!Object.hasOwn(source, key)) Reflect.deleteProperty(target, key);
  }
  for (const key of keys) {
    const part = (source as Properties)[key];
    if (!layout.isSkipped(key)) put(target, key, convert(part));
    else if (!isConstructed || !Object.hasOwn(target, key)) put(target, key, part);
  }
  passSymbolKeys(layout, source, target);
  for (const { key, kind, skip, get, set } of layout.declared) {
    // Without a constructor there is no state behind a getter but the fields above.
    const isWritten =
      kind === 'field'
        ? (layout.isError ? hasErrorField(source, key) : key in source) &&
          !keys.includes(key as string)
        : isConstructed;
    if (!isWritten || (skip && isConstructed)) continue;
    set?.(target, skip ? get(source) : convert(get(source)));
  }
}

function cloneArray(value: unknown, depth: number): unknown {
  if (!isObject(value)) return value;
  // `slice` would call a `constructor` that the array carries as data.
  const isOrdinary =
    isArray(value) && value.constructor === ARRAY && getPrototypeOf(value) === ARRAY_PROTOTYPE;
  if (!isOrdinary || depth > MOST_DEPTH) return cloneByPlan(clonePlans.planOf(value), value, depth);
  const known = copies.get(value);
  if (known !== undefined) return known;
  const copy: unknown[] = ARRAY_PROTOTYPE.slice.call(value);
  copies.add(value, copy);
  let clone: CloneOf | undefined;
  for (let index = 0; index < copy.length; index++) {
    const item = copy[index];
    if (!isObject(item)) continue;
    // Items tend to be of one type.
    clone ??= clonePlans.planOf(item).fast ?? cloneAny;
    copy[index] = clone(item, depth + 1);
  }
  return copy;
}

function cloneRecord(plan: Plan, value: object, depth: number): unknown {
  if (depth > MOST_DEPTH) return cloneByPlan(plan, value, depth);
  const known = copies.get(value);
  if (known !== undefined) return known;
  const copy: Properties = {};
  copies.add(value, copy);
  for (const key of ownKeys(value)) {
    const part = (value as Properties)[key];
    const cloned = isObject(part) ? cloneAny(part, depth + 1) : part;
    if (hasOwnProperty.call(RECORD_PROTOTYPE, key)) put(copy, key, cloned);
    else copy[key] = cloned;
  }
  return copy;
}

function generate(plan: Plan<CloneOf>, sample: object): CloneOf | undefined {
  const { layout, derivation } = plan;
  const code = CodeWriter.of(plan, sample);
  if (!code || derivation!.tools!.options.construct) return undefined;
  // Plain assignment must mean "make a property", and there must be nothing else to copy.
  const isSimple =
    code.keys.every((key) => !(key in layout.prototype!)) &&
    layout.declared.every(({ key }) => code.keys.includes(key as string));
  return isSimple ? generateClone(code, clonePlans, { copies, cloneAny, cloneByPlan }) : undefined;
}
