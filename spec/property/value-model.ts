// Random programs about values, and their meaning, restated as naively as it can be.
import fc from 'fast-check';

const LITERALS = ['x', 'y', 0, NaN, true, false];
/** One of each kind that a pattern can tell apart. `1n` stands for the types that none names. */
const PRIMITIVES = [...LITERALS, 'other', 7, undefined, 1n];
export const RECORDS = [{ a: 'x' }, { a: 'y' }, { b: 0 }, { a: 'x', b: 0 }];
export const TESTS = [
  (value) => !!(value?.b ?? value),
  (value) => typeof (value?.a ?? value) === 'string',
];

const tagged = (kind, fields = {}) =>
  fc.record({ kind: fc.constant(kind), ...fields }, { noNullPrototype: true });
const weighted = (weight, arbitrary) => ({ weight, arbitrary });
const types = (...names) => tagged('type', { type: fc.constantFrom(...names) });
const formulas = (item) =>
  fc.oneof(
    tagged('AllOf', { parts: fc.tuple(item, item) }),
    tagged('AnyOf', { parts: fc.tuple(item, item) }),
    tagged('Not', { parts: fc.tuple(item) }),
  );

const literal = tagged('literal', { value: fc.constantFrom(...LITERALS) });
const simple = fc.oneof(weighted(4, literal), types('Number', 'String', 'Boolean', 'Undefined'));
const leaf = fc.oneof(weighted(4, simple), formulas(simple));
// Only `b` nests, and only under `a`, which keeps the values to try few.
const nested = tagged('record', { keys: fc.constant(['a']), parts: fc.tuple(simple) });
const record = fc.oneof(
  tagged('record', { keys: fc.constant(['a']), parts: fc.tuple(leaf) }),
  tagged('record', { keys: fc.constant(['b']), parts: fc.tuple(fc.oneof(leaf, nested)) }),
  tagged('record', {
    keys: fc.constant(['b', 'a']),
    parts: fc.tuple(fc.oneof(leaf, nested), leaf),
  }),
);
const atom = fc.oneof(
  weighted(5, record),
  weighted(2, simple),
  types('Object', 'PlainObject', 'Box'),
  tagged('variant', { index: fc.nat(RECORDS.length - 1) }),
  tagged('Any'),
);
const where = tagged('Where', { parts: fc.tuple(atom), test: fc.nat(TESTS.length - 1) });
const pattern = fc.oneof(
  weighted(6, atom),
  where,
  weighted(2, formulas(fc.oneof(weighted(4, atom), where))),
);

const primitive = fc.constantFrom(...PRIMITIVES, -0, 'x', 0);
const object = (inner) =>
  fc.record(
    { a: primitive, b: inner, isBox: fc.constantFrom(false, false, true) },
    { noNullPrototype: true },
  );
const property = fc.oneof(weighted(3, primitive), object(primitive));
const value = fc.oneof(primitive, weighted(3, object(property)));

const signature = fc.record({
  params: fc.array(pattern, { minLength: 1, maxLength: 2 }),
  ends: fc.constantFrom(false, false, false, true),
});
const onVariant = (kind) => tagged(kind, { index: fc.nat(RECORDS.length) });
const step = fc.oneof(
  weighted(8, tagged('method', { signature })),
  weighted(2, tagged('prefer', { pair: fc.tuple(fc.nat(), fc.nat()) })),
  weighted(2, onVariant('implement')),
  onVariant('refuse'),
);

export const programs = fc.record({
  rounds: fc.array(fc.array(step, { minLength: 2, maxLength: 7 }), { minLength: 2, maxLength: 3 }),
  calls: fc.array(fc.array(value, { maxLength: 3 }), { minLength: 4, maxLength: 12 }),
  changes: fc.array(fc.tuple(fc.nat(), fc.constantFrom('a', 'b'), primitive), { maxLength: 6 }),
});

const ANY = { kind: 'Any' };
const NOTHING = { kind: 'Not', parts: [ANY] };

function isOfType(type, value) {
  if (typeof value !== 'object') return type.toLowerCase() === typeof value;
  return type === 'Object' || type === (value.isBox ? 'Box' : 'PlainObject');
}

function isVariant(record, value) {
  return (
    isOfType('PlainObject', value) && Object.keys(record).every((key) => value[key] === record[key])
  );
}

function matches(node, value, passes = (test) => TESTS[test](value)) {
  const part = (one) => matches(one, value, passes);
  return {
    Any: () => true,
    type: () => isOfType(node.type, value),
    literal: () => [node.value].includes(value),
    variant: () => isVariant(RECORDS[node.index], value),
    record: () =>
      typeof value === 'object' && node.keys.every((key, n) => matches(node.parts[n], value[key])),
    Where: () => part(node.parts[0]) && passes(node.test),
    AllOf: () => node.parts.every(part),
    AnyOf: () => node.parts.some(part),
    Not: () => !part(node.parts[0]),
  }[node.kind]();
}

/** Every value that could ever exist, one of each kind, under every verdict of the tests. */
const WORLDS = [
  ...PRIMITIVES,
  ...[false, true].flatMap((isBox) =>
    PRIMITIVES.flatMap((a) =>
      [...PRIMITIVES, ...PRIMITIVES.map((inner) => ({ a: inner }))].map((b) => ({ a, b, isBox })),
    ),
  ),
].flatMap((one) => [0, 1, 2, 3].map((bits) => [one, (test) => !!(bits & (1 << test))]));

const extents = new WeakMap();

function extentOf(node) {
  if (!extents.has(node))
    extents.set(
      node,
      WORLDS.map(([one, passes]) => matches(node, one, passes)),
    );
  return extents.get(node);
}

function implies(a, b) {
  const wide = extentOf(b);
  return extentOf(a).every((isMatched, index) => !isMatched || wide[index]);
}

function outright(node, test) {
  if (node.kind === 'AllOf') return node.parts.some((part) => outright(part, test));
  return node.kind === 'AnyOf' ? node.parts.every((part) => outright(part, test)) : test(node);
}

function demandsValue(node) {
  return outright(
    node,
    ({ kind, parts }) =>
      /literal|Where|variant/.test(kind) || (kind === 'record' && parts.some(demandsValue)),
  );
}

function isOfClasses({ kind, parts = [] }) {
  return !/literal|Where|variant|record/.test(kind) && parts.every(isOfClasses);
}

function isAsNarrow(a, b) {
  if (implies(a, b) || implies(b, a)) return implies(a, b);
  const isRecord = outright(a, ({ kind }) => kind === 'record' || kind === 'variant');
  return (demandsValue(a) && isOfClasses(b)) || (isRecord && b.type === 'PlainObject');
}

function beats(a, b) {
  const isAsSpecific = (x, y) =>
    [0, 1].every((n) => isAsNarrow(x.params[n] ?? ANY, y.params[n] ?? ANY));
  if (!isAsSpecific(a, b) || !isAsSpecific(b, a)) return isAsSpecific(a, b);
  if (!a.ends && !b.ends) return false;
  const spelt = ({ params }) => params.findLastIndex(({ kind }) => kind !== 'Any');
  return spelt(a) === spelt(b) ? a.ends && !b.ends : spelt(a) > spelt(b);
}

export class Model {
  methods = [];
  preferences = [];
  /** By the index of a variant, or one past the last for `PlainObject`. */
  sides = new Map();
  labels = new Map();

  /** Whether the model gives the step a meaning. The others are left out of the program. */
  covers({ kind, signature }) {
    if (kind === 'prefer') return this.methods.length > 1;
    return kind !== 'method' || signature.params.every((param) => !implies(param, NOTHING));
  }

  method({ signature }, id) {
    const isSame = (a = ANY, b = ANY) => implies(a, b) && implies(b, a);
    const repeats = ({ params, ends }) =>
      ends === signature.ends &&
      (!ends || params.length === signature.params.length) &&
      [0, 1].every((n) => isSame(params[n], signature.params[n]));
    if (this.methods.some(repeats)) return 'rejected';
    this.methods.push({ ...signature, id });
  }

  preferred({ pair }) {
    return pair.map((index) => this.methods[index % this.methods.length]);
  }

  prefer(step) {
    const [winner, loser] = this.preferred(step);
    const leadsBack = (from) =>
      from === winner || this.preferences.some(([a, b]) => a === from && leadsBack(b));
    if (leadsBack(loser)) return 'rejected';
    this.preferences.push([winner, loser]);
  }

  implement({ index }, id) {
    if (this.sides.has(index)) return 'rejected';
    this.sides.set(index, true);
    this.labels.set(index, id);
  }

  refuse({ index }) {
    if (this.sides.get(index)) return 'rejected';
    this.sides.set(index, false);
  }

  call(args) {
    const applicable = this.methods.filter(
      ({ params, ends }) =>
        params.every((param, n) => matches(param, args[n])) &&
        (!ends || args.length <= params.length),
    );
    const wins = (a, b) =>
      beats(a, b) || (!beats(b, a) && this.preferences.some(([x, y]) => x === a && y === b));
    const winner = applicable.find((a) => applicable.every((b) => a === b || wins(a, b)));
    return winner?.id ?? (applicable[0] ? 'ambiguous' : 'no-method');
  }

  /** What the nearest variants of a value say. */
  nearest(said, value) {
    const recordOf = (index) => RECORDS[index] ?? {};
    const known = [...said.keys()].filter((index) => isVariant(recordOf(index), value));
    const isFurther = (index) =>
      known.some((other) => other !== index && isVariant(recordOf(index), recordOf(other)));
    return [...new Set(known.filter((index) => !isFurther(index)).map((index) => said.get(index)))];
  }

  label(value) {
    const [sides, labels] = [this.nearest(this.sides, value), this.nearest(this.labels, value)];
    if (sides.length > 1) return 'ambiguous';
    if (!sides[0]) return 'missing-trait';
    return labels.length > 1 ? 'ambiguous' : labels[0];
  }
}
