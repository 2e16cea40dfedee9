// Each contender writes one function from the same rules: `[record, expression of node and f]`, the more
// specific first, and then an expression for all other nodes.
import { createRequire } from 'node:module';
import { DEFAULT, defmulti } from '@thi.ng/defmulti';
import { match } from 'ts-pattern';

const { Any, setCodeGeneration, traitfn } = createRequire(import.meta.url)(
  '../../../dist/index.js',
);
const SCOPE = { Any, traitfn, defmulti, DEFAULT, match };

let serial = 0;

/** V8 shares what it learns between equal sources, which the number prevents. */
export function compile(source, scope = SCOPE) {
  return new Function(...Object.keys(scope), `${source} // ${serial++}`)(...Object.values(scope));
}

function conditionsOf(record, path) {
  return Object.entries(record).flatMap(([key, wanted]) =>
    typeof wanted === 'object'
      ? conditionsOf(wanted, `${path}.${key}`)
      : `${path}.${key} === ${JSON.stringify(wanted)}`,
  );
}

/** For each tag, the statements that test the rest of its records. */
function byTag(rules) {
  const bodies = new Map();
  for (const [{ type, ...others }, result] of rules) {
    const condition = conditionsOf(others, 'node').join(' && ');
    bodies.set(
      type,
      `${bodies.get(type) ?? ''} ${condition && `if (${condition})`} return ${result};`,
    );
  }
  return [...bodies];
}

function withTraitfn(rules, otherwise) {
  const methods = rules.map(
    ([record, result]) => `.when([${JSON.stringify(record)}], (node) => ${result})`,
  );
  return compile(
    `const f = traitfn('f')${methods.join('')}.when([Any], (node) => ${otherwise}); return f;`,
  );
}

export const contenders = {
  switch(rules, otherwise) {
    const cases = byTag(rules).map(([tag, body]) => `case '${tag}': ${body}`);
    return compile(
      `return function f(node) { switch (node.type) { ${cases.join(' ')} default: return ${otherwise}; } };`,
    );
  },
  traitfn: withTraitfn,
  'traitfn, fallback'(rules, otherwise) {
    setCodeGeneration(false);
    return withTraitfn(rules, otherwise);
  },
  '@thi.ng/defmulti'(rules, otherwise) {
    const methods = byTag(rules).map(([tag, body]) => `f.add('${tag}', (node) => { ${body} });`);
    return compile(`const f = defmulti((node) => node.type); ${methods.join(' ')}
      f.add(DEFAULT, (node) => ${otherwise}); return f;`);
  },
  'ts-pattern'(rules, otherwise) {
    const arms = rules.map(
      ([record, result]) => `.with(${JSON.stringify(record)}, (node) => ${result})`,
    );
    return compile(
      `return function f(node) { return match(node)${arms.join('')}.otherwise((node) => ${otherwise}); };`,
    );
  },
};
