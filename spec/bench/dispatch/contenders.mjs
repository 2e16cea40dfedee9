// Each contender turns a world (classes, and a body for each class or pair) into a call: the
// expression that the timed loop evaluates on `a` and `b`, and the `f` that it may use.
import { method, multi } from '@arrows/multimethod';
import { defmulti } from '@thi.ng/defmulti';
import ferrum from 'ferrum';
import genfun from 'genfun';
import typedFunction from 'typed-function';
import * as traits from '../../../dist/index.mjs';
import { fresh } from './world.mjs';

export const { hasTrait } = traits;

function newTrait(contract) {
  const Trait = class {};
  if (contract) traits.required(Trait, contract);
  traits.trait(Trait);
  return Trait;
}

function traitfn({ classes, cases, args }) {
  const sides = classes.map((Class) => {
    const side = traits.Can(newTrait());
    traits.assignTo(Class, side);
    return side;
  });
  const f = traits.traitfn('f');
  for (const { indices, body } of cases)
    f.when(
      indices.map((index) => sides[index]),
      body,
    );
  return [`f(${args})`, f];
}

function contract({ classes, cases, args, arity }) {
  if (arity === 1) {
    const Trait = newTrait('run');
    for (const Class of classes) traits.assignTo(Class, Trait);
    return ['f.run(a)', Trait];
  }
  const Relation = class {};
  traits.required(Relation, 'meet');
  traits.trait({ arity })(Relation);
  for (const { types, body } of cases) traits.implement(Relation, types, { meet: body });
  return [`f.meet(${args})`, Relation];
}

function withoutCodegen(contender) {
  return (world) => {
    traits.setCodeGeneration(false);
    return contender(world);
  };
}

/** Half of the classes have the trait, and the loop adds up the answers. */
function tester(expression) {
  return ({ classes, arity }) => {
    if (arity > 1) return undefined;
    const Trait = newTrait();
    classes.forEach((Class, index) => index % 2 || traits.assignTo(Class, Trait));
    return [`(${expression} ? 1 : 0)`, Trait, (a) => 1 - (a.tag % 2)];
  };
}

export const contenders = {
  native: ({ arity }) => [arity === 1 ? 'a.run()' : 'a.accept(b)'],
  traitfn,
  contract,
  'traitfn, fallback': withoutCodegen(traitfn),
  'contract, fallback': withoutCodegen(contract),
  hasTrait: tester('hasTrait(a, f)'),
  'instanceof Trait': tester('a instanceof f'),

  'instanceof chain'({ classes, cases, args, arity }) {
    const name = (index) => `C${index}`;
    const branches = classes.map((_, first) => {
      const own = cases.filter(({ indices }) => indices[0] === first);
      const inner = own.map(({ indices, source }) =>
        arity === 1
          ? `return ${source};`
          : `if (b instanceof ${name(indices[1])}) return ${source};`,
      );
      return `if (a instanceof ${name(first)}) { ${inner.join(' ')} }`;
    });
    const source = `const [${classes.map((_, index) => name(index))}] = classes;
      return (${args}) => { ${branches.join('\n')} };`;
    return [`f(${args})`, fresh(source, { classes })];
  },

  'typed-function'({ classes, cases, args }) {
    const typed = typedFunction.create();
    classes.forEach((Class, index) => {
      typed.addType({
        name: `C${index}`,
        test: fresh('return (x) => x instanceof Class', { Class }),
      });
    });
    const signatures = cases.map(({ indices, body }) => [indices.map((n) => `C${n}`).join(), body]);
    return [`f(${args})`, typed(Object.fromEntries(signatures))];
  },

  ferrum({ cases, arity }) {
    if (arity > 1) return undefined;
    const trait = new ferrum.Trait('Run');
    for (const { types, body } of cases) trait.impl(types[0], body);
    return ['f.invoke(a)', trait];
  },

  genfun({ cases, args }) {
    const f = genfun();
    for (const { types, body } of cases) f.add(types, body);
    return [`f(${args})`, f];
  },

  '@arrows/multimethod'({ cases, args, arity }) {
    const methods = cases.map(({ types, body }) => method(arity === 1 ? types[0] : types, body));
    return [`f(${args})`, multi(...methods)];
  },

  '@thi.ng/defmulti'({ classes, cases, args, arity }) {
    const { length } = classes;
    const f = defmulti(arity === 1 ? (a) => a.tag : (a, b) => a.tag * length + b.tag);
    cases.forEach(({ body }, tag) => f.add(tag, body));
    return [`f(${args})`, f];
  },
};
