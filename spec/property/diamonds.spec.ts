// Random graphs of traits, held to a naive model of precedence under any order of the traits.
import { assign, check, mixin, registryOf, reify, trait } from 'binary-traits';
import fc from 'fast-check';
import { outcomeOf } from '../support/outcome';
import { assertProperty } from './search';

const RUNS = 150;
const COUNT = 6;
const NAMES = ['a', 'b', 'c'];
const INDEXES = [...Array(COUNT).keys()];

const names = fc.subarray(NAMES);
const chosen = (minLength = 0) => fc.shuffledSubarray(INDEXES, { minLength, maxLength: 4 });

/** Each trait extends some of those before it. A parent and a child then take some of the traits. */
const graphs = fc.record({
  traits: fc.array(
    fc.record({ supers: chosen(), methods: names, fields: names, byOption: fc.boolean() }),
    { minLength: COUNT, maxLength: COUNT },
  ),
  parent: fc.record({ traits: chosen(), methods: names, fields: names }),
  child: fc.record({
    traits: chosen(1),
    methods: fc.subarray(NAMES, { maxLength: 1 }),
    fields: fc.subarray(NAMES, { maxLength: 1 }),
  }),
});

/** Fields are written out, since a trait's own are told from its super-traits' by its source. */
function classOf(Parent, label, methods, fields) {
  const body = [
    ...methods.map((name) => `${name}() { return '${label}'; }`),
    ...fields.map((name) => `${name}Field = '${label}';`),
  ];
  return (0, eval)(`(Parent) => class ${label} extends Parent { ${body.join(' ')} }`)(Parent);
}

function supersOf(graph, index) {
  return graph.traits[index].supers.filter((other) => other < index);
}

function declareTraits(graph) {
  const traits = [];
  for (const [index, { methods, fields, byOption }] of graph.traits.entries()) {
    const supers = supersOf(graph, index).map((other) => traits[other]);
    const isByOption = byOption || !supers[0];
    const Class = classOf(isByOption ? Object : mixin(...supers), `T${index}`, methods, fields);
    traits.push(trait({ extends: isByOption ? supers : [] })(Class));
  }
  return traits;
}

function closure(graph, indexes) {
  return [
    ...new Set(indexes.flatMap((index) => [index, ...closure(graph, supersOf(graph, index))])),
  ];
}

/** The class's own, then the one most specific of its new traits, then what it inherits. */
function expected(graph, layers, kind, name) {
  if (layers.length === 0) return undefined;
  const [[label, layer], ...above] = layers;
  if (layer[kind].includes(name)) return label;
  const had = closure(
    graph,
    above.flatMap(([, { traits }]) => traits),
  );
  const offering = closure(graph, layer.traits).filter(
    (index) => !had.includes(index) && graph.traits[index][kind].includes(name),
  );
  const best = offering.filter(
    (index) =>
      !offering.some((other) => other !== index && closure(graph, [other]).includes(index)),
  );
  if (best.length === 0) return expected(graph, above, kind, name);
  return best.length > 1 ? 'conflict' : `T${best[0]}`;
}

function expectedOf(graph, layers) {
  return ['methods', 'fields'].flatMap((kind) =>
    NAMES.map((name) => expected(graph, layers, kind, name)),
  );
}

function membersOf(object) {
  return [
    ...NAMES.map((name) => outcomeOf(() => object[name]?.())),
    ...NAMES.map((name) => outcomeOf(() => object[`${name}Field`])),
  ];
}

function holds(property) {
  const seen = new Set();
  assertProperty(
    fc.property(graphs, (graph) => {
      try {
        for (const outcome of [property(graph)].flat()) seen.add(outcome?.replace(/\d/, ''));
      } finally {
        registryOf(__filename).dispose();
      }
    }),
    RUNS,
  );
  expect([...seen]).toEqual(expect.arrayContaining(['T', 'conflict']));
}

test('mixin gives each member from where the model says, and check finds just its conflicts', () =>
  holds((graph) => {
    const traits = declareTraits(graph);
    const extend = (Base, label, layer, order) => {
      const added = order(layer.traits).map((index) => traits[index]);
      return classOf(added[0] ? mixin(Base, ...added) : Base, label, layer.methods, layer.fields);
    };
    const members = expectedOf(graph, [
      ['Child', graph.child],
      ['Parent_', graph.parent],
    ]);
    for (const order of [(list) => list, (list) => list.toReversed()]) {
      const Child = extend(
        extend(Object, 'Parent_', graph.parent, order),
        'Child',
        graph.child,
        order,
      );
      expect(membersOf(new Child())).toEqual(members);
      expect(check(Child).misses.length).toBe(members.filter((one) => one === 'conflict').length);
    }
    return members;
  }));

test('a trait as the base is one of the traits, and reify gives the same members', () =>
  holds((graph) => {
    const traits = declareTraits(graph);
    const layer = { traits: graph.child.traits, methods: [], fields: [] };
    const members = expectedOf(graph, [['Child', layer]]);
    const Mixed = mixin(...layer.traits.map((index) => traits[index]));
    expect(membersOf(new Mixed())).toEqual(members);
    const Sub = trait(class extends Mixed {});
    expect(outcomeOf(() => membersOf(reify(Sub)))).toEqual(
      members.includes('conflict') ? 'conflict' : members,
    );
    return members;
  }));

test('@assign gives the same methods, or throws where they conflict', () =>
  holds(({ traits: given, parent, child }) => {
    const noFields = (layer) => ({ ...layer, fields: [] });
    const graph = {
      traits: given.map(noFields),
      parent: { ...noFields(parent), methods: NAMES },
      child: noFields(child),
    };
    const traits = declareTraits(graph);
    const extend = (Base, label, layer) => {
      const Class = classOf(Base, label, layer.methods, []);
      return layer.traits.length > 0
        ? assign(...layer.traits.map((index) => traits[index]))(Class)
        : Class;
    };
    const members = expectedOf(graph, [
      ['Child', graph.child],
      ['Parent_', graph.parent],
    ]);
    const Parent = extend(Object, 'Parent_', graph.parent);
    expect(outcomeOf(() => membersOf(new (extend(Parent, 'Child', graph.child))()))).toEqual(
      members.includes('conflict') ? 'conflict' : members,
    );
    return members;
  }));
