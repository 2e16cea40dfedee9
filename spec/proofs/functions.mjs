// Random trait functions, each with one function that calls it.
import { lineageOf, textOf, TRAITS, unit, valuesOf } from './types.mjs';

const MOST_CALLS = 150;
const NAMES = ['a', 'b'];
const CONSTANTS = { null: 'Null', undefined: 'Undefined' };

function patternOf(random, member, isTop) {
  const { pick, some, chance } = random;
  const record = () => {
    const parts = some(member.fields, 1, 2).map(
      ({ key, type, isOptional }) =>
        `${key}: ${isOptional && chance(30) ? 'Undefined' : patternOf(random, pick(type))}`,
    );
    return `{ ${parts.join(', ')} }`;
  };
  if (member.kind === 'unit') return CONSTANTS[member.text] ?? member.text;
  if (member.literals) return chance(50) ? member.kind : pick(member.literals);
  if (member.kind === 'tuple') return chance(30) ? 'Array' : record();
  if (member.kind === 'record')
    return chance(80) ? record() : chance(25) && isTop ? 'PlainObject' : 'Object';
  if (member.fields[0] && chance(25)) return record();
  if (chance(35)) return chance(75) ? pick(TRAITS) : `Cannot(${pick(TRAITS)})`;
  return pick(lineageOf(pick(member.family))).name;
}

function methodsOf(random, types) {
  const { pick, chance, below } = random;
  const anyOf = (type) => {
    const one = () => patternOf(random, pick(type), true);
    if (chance(types.length > 1 ? 35 : 5)) return 'Any';
    if (chance(10)) return `AnyOf(${one()}, ${one()})`;
    if (chance(1)) return 'Where(Any, isEven)';
    return chance(7) ? `Not(${one()})` : one();
  };
  return [
    ...Array.from({ length: 1 + below(3) }, () => types.map(anyOf)),
    ...(chance(50) ? types[0].map((member) => [patternOf(random, member, true)]) : []),
    ...(chance(30) ? [['Any']] : []),
  ];
}

function testOf(random, name, type) {
  const { pick, chance } = random;
  const member = pick(type);
  const field = member.fields?.find(({ key }) =>
    type.every(({ fields }) => fields?.some((other) => other.key === key)),
  );
  if (field && chance(70)) {
    const access = /^\w\w/.test(field.key) ? `.${field.key}` : field.key.replace(/^\d$/, '[$&]');
    const alike = type.map(({ fields }) => fields.find(({ key }) => key === field.key));
    const members = alike.flatMap((one) => [
      ...one.type,
      ...(one.isOptional ? [unit('undefined')] : []),
    ]);
    return testOf(random, name + access, members);
  }
  if (chance(15)) return name;
  if (member.kind === 'unit') return `${name} ${pick(['===', '!=='])} ${member.text}`;
  if (member.literals)
    return chance(50)
      ? `typeof ${name} === '${member.text}'`
      : `${name} === ${pick(member.literals)}`;
  if (member.kind !== 'class') return `typeof ${name} === 'object'`;
  const canBeAsked = type.every(({ fields }) => fields);
  if (canBeAsked && chance(40)) return `${name} instanceof ${pick(member.family).name}`;
  return `hasTrait(${name}, ${chance(80) ? pick(TRAITS) : `Cannot(${pick(TRAITS)})`})`;
}

function conditionOf(random, types) {
  const { pick, chance, below } = random;
  const one = () => {
    const position = below(types.length);
    const test = testOf(random, NAMES[position], types[position]);
    return chance(25) ? `!(${test})` : test;
  };
  return chance(25) ? `${one()} ${pick(['&&', '||'])} ${one()}` : one();
}

function bodyOf(random, name, types) {
  const { pick, chance } = random;
  const call = `${name}(${NAMES.slice(0, types.length).join(', ')})`;
  if (types.length === 1 && chance(5)) return `[a].map(${name});`;
  if (chance(45)) return `${call};`;
  const test = conditionOf(random, types);
  return pick([
    `if (${test}) ${call};`,
    `if (${test}) return; ${call};`,
    `void (${test} ? 0 : ${call});`,
    `const passes = ${test}; if (passes) ${call};`,
    `switch (true) { case !!(${test}): break; default: ${call}; }`,
  ]);
}

/** A field is tested, and may be given the second argument before the call. */
function changingBodyOf(random, name, type) {
  const test = testOf(random, 'box.item', type);
  const change = random.pick(['swap();', 'box.item = b;', '']);
  return `const box: { item: ${textOf(type)} } = { item: a }; const swap = () => (box.item = b); if (${test}) { ${change} ${name}(box.item); }`;
}

/** Gives the lines that declare it, the one that calls it, and every list of arguments for that. */
export function functionFrom(random, makeType, number) {
  const isChanging = random.chance(4);
  const types = isChanging || random.chance(65) ? [makeType(2)] : [makeType(1), makeType(1)];
  const parameters = isChanging ? [types[0], types[0]] : types;
  const inhabitants = parameters.map(valuesOf);
  if (inhabitants.reduce((count, { length }) => count * length, 1) > MOST_CALLS)
    return functionFrom(random, makeType, number);
  const name = `f${number}`;
  const list = parameters.map((type, n) => `${NAMES[n]}: ${textOf(type)}`).join(', ');
  const body = isChanging ? changingBodyOf(random, name, types[0]) : bodyOf(random, name, types);
  return {
    declaration: [
      `const ${name} = traitfn<(a: unknown, b?: unknown) => number>('${name}');`,
      ...methodsOf(random, types).map(
        (patterns) =>
          `unlessRefused(() => ${name}.when([${patterns.join(', ')}] as unknown as [typeof Any], () => 1));`,
      ),
    ].join(' '),
    caller: `export function call${number}(${list}): void { ${body} }`,
    inhabitants,
  };
}
