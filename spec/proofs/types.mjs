// Random classes and types. A type is a list of members, each with its text and all its inhabitants.
import { product } from './random.mjs';

export const TRAITS = ['Fly', 'Swim'];
const WORDS = ["'a'", "'b'", "'c'"];
const NUMBERS = ['1', '2'];
const KEYS = ['kind', 'size', 'body', '[TAG]'];

export const unit = (text) => ({ kind: 'unit', text, values: [text] });
const OPEN = [
  { kind: 'String', text: 'string', literals: WORDS, values: [...WORDS, "''", "'z'"] },
  { kind: 'Number', text: 'number', literals: NUMBERS, values: [...NUMBERS, '0', '9'] },
];

export const textOf = (type) => type.map(({ text }) => text).join(' | ');
export const valuesOf = (type) => type.flatMap(({ values }) => values);

/** Two families of classes, whose heirs may take a trait, give one up, or have a field. */
export function classesFrom({ chance, pick, some }) {
  const classes = [];
  for (let n = 0; n < 7; n++) {
    const parent = n < 2 ? undefined : pick(classes);
    const sides = some(TRAITS, 0, 2).map((name) =>
      parent && chance(30) ? `Cannot(${name})` : name,
    );
    const states = parent?.states ?? (chance(30) ? some(WORDS, 2, 2) : undefined);
    classes.push({ name: `C${n}`, parent, sides, states, isAbstract: n === 0 && chance(50) });
  }
  if (!classes.some(({ parent }) => parent === classes[0])) classes[0].isAbstract = false;
  return classes;
}

export function classSource({ name, parent, sides, states, isAbstract }) {
  const field = states && !parent?.states ? `kind: ${states.join(' | ')} = ${states[0]};` : '';
  return [
    sides.length > 0 ? `@assign(${sides.join(', ')})` : '',
    `export ${isAbstract ? 'abstract ' : ''}class ${name}${parent ? ` extends ${parent.name}` : ''}`,
    `{ private is${name} = true; ${field} }`,
  ].join(' ');
}

export function lineageOf(one) {
  return one ? [one, ...lineageOf(one.parent)] : [];
}

function instancesOf({ name, states, isAbstract }) {
  if (isAbstract) return [];
  return (
    states?.map((kind) => `Object.assign(new ${name}(), { kind: ${kind} })`) ?? [`new ${name}()`]
  );
}

export class Types {
  /** The declarations of the interfaces that were made. */
  interfaces = [];

  constructor(random, classes) {
    Object.assign(this, { random, classes });
  }

  type(depth) {
    const { random } = this;
    const members = Array.from({ length: 1 + random.below(2) }, () => this.members(depth)).flat();
    return [...new Map(members.map((member) => [member.text, member])).values()];
  }

  members(depth) {
    const { pick, some, below } = this.random;
    const simple = [
      () => some(WORDS, 1, 3).map(unit),
      () => ['true', 'false'].map(unit),
      () => [unit(pick(['null', 'undefined', ...NUMBERS]))],
      () => [pick(OPEN)],
      () => [this.instance()],
      () => [this.instance()],
    ];
    const nested = [() => [this.record(depth - 1)], () => [this.tuple()]];
    return (depth > 0 && below(3) < depth ? nested[Number(below(6) === 0)] : pick(simple))();
  }

  instance() {
    const own = this.random.pick(this.classes);
    const family = this.classes.filter((one) => lineageOf(one).includes(own));
    const fields = own.states ? [{ key: 'kind', type: own.states.map(unit) }] : [];
    return { kind: 'class', text: own.name, family, fields, values: family.flatMap(instancesOf) };
  }

  record(depth) {
    const { some, chance } = this.random;
    const fields = some(KEYS, 1, 2).map((key) => ({
      key,
      type: this.type(depth),
      isOptional: chance(15),
    }));
    const body = fields.map(
      ({ key, type, isOptional }) => `${key}${isOptional ? '?' : ''}: ${textOf(type)}`,
    );
    const entries = fields.map(({ key, type, isOptional }) => [
      ...valuesOf(type).map((value) => `${key}: ${value},`),
      ...(isOptional ? [''] : []),
    ]);
    const values = product(entries).map((some) => `{ ${some.join(' ')} }`);
    const literal = `{ ${body.join('; ')} }`;
    if (!chance(15)) return { kind: 'record', text: literal, fields, values };
    const text = `I${this.interfaces.length}`;
    this.interfaces.push(`interface ${text} ${literal}`);
    const instances = values.map((value) => `Object.assign(new (class {})(), ${value})`);
    return { kind: 'record', text, fields, values: [...values, ...instances] };
  }

  tuple() {
    const fields = ['0', '1'].map((key) => ({ key, type: this.type(0) }));
    return {
      kind: 'tuple',
      text: `[${fields.map(({ type }) => textOf(type)).join(', ')}]`,
      fields,
      values: product(fields.map(({ type }) => valuesOf(type))).map(
        (some) => `[${some.join(', ')}]`,
      ),
    };
  }
}
