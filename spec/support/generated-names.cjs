// CommonJS, since both Jest and the matrix load it.
const ts = require('typescript');

/** A dispatcher's source among other output, each line behind the same margin. */
const PRINTED_CODE = /^([│ ]*)'use strict';\n(?:\1.*\n)*?\1};$/gm;

function nodesIn(node) {
  const nodes = [node];
  ts.forEachChild(node, (child) => void nodes.push(...nodesIn(child)));
  return nodes;
}

function declaresVariable({ parent }) {
  return [ts.isVariableDeclaration, ts.isBindingElement, ts.isParameter].some((is) => is(parent));
}

function renumbered(code) {
  const file = ts.createSourceFile('generated.js', code, ts.ScriptTarget.Latest, true);
  const identifiers = nodesIn(file).filter(ts.isIdentifier);
  const declared = identifiers.filter((one) => declaresVariable(one) && one.parent.name === one);
  const names = [...new Set(declared.map(({ text }) => text))];
  const isProperty = (one) => ts.isPropertyAccessExpression(one.parent) && one.parent.name === one;
  return identifiers
    .filter((one) => names.includes(one.text) && !isProperty(one))
    .reduceRight((text, one) => {
      // Where the list of bindings wraps depends on the lengths of their names.
      const [start, space] = ts.isBindingElement(one.parent)
        ? [one.pos, ' ']
        : [one.getStart(), ''];
      return `${text.slice(0, start)}${space}<${names.indexOf(one.text)}>${text.slice(one.end)}`;
    }, code);
}

/**
 * The output with a number for each variable of the generated code in it. Two outputs are then equal
 * whatever the generator calls its variables, provided that it uses them alike.
 */
function withoutGeneratedNames(output) {
  return output.replace(PRINTED_CODE, (block, margin) => {
    const lines = block.split('\n').map((line) => line.slice(margin.length));
    return renumbered(lines.join('\n')).replace(/^/gm, margin);
  });
}

module.exports = { withoutGeneratedNames };
