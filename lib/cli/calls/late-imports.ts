// The imports that are made as code runs, and which of them a place comes after.
import type TypeScript from 'typescript';
import type { Node, Program } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import { bare, walk } from '../compiler/syntax';
import type { LateImport } from '../project/graph';

const MAY_HAVE_ONE = /\b(import|require)\s*\(/;

function isRequire({ ts }: Program, { expression }: TypeScript.CallExpression): boolean {
  return ts.isIdentifier(expression) && expression.text === 'require';
}

function specifierOf(program: Program, node: Node): string | undefined {
  const { ts } = program;
  if (!ts.isCallExpression(node)) return undefined;
  const isImport = node.expression.kind === ts.SyntaxKind.ImportKeyword || isRequire(program, node);
  const [first] = isImport ? Array.from<Node>(node.arguments) : [];
  return first && ts.isStringLiteral(first) ? first.text : undefined;
}

/** What has loaded once a promise is fulfilled: that of an `import()`, or of `Promise.all` of some. */
function promisedBy(program: Program, promise: Node): string[] {
  const { ts } = program;
  const node = bare(program, promise);
  const [list] =
    ts.isCallExpression(node) && node.expression.getText() === 'Promise.all'
      ? Array.from<Node>(node.arguments)
      : [];
  if (!list || !ts.isArrayLiteralExpression(list)) return [specifierOf(program, node) ?? []].flat();
  return Array.from<Node>(list.elements).flatMap((one) => promisedBy(program, one));
}

/** What is sure to have loaded once a statement is done. */
function loadedBy(program: Program, node: Node | undefined): string[] {
  const { ts } = program;
  if (!node) return [];
  if (ts.isVariableStatement(node))
    return Array.from(node.declarationList.declarations).flatMap(({ initializer }) =>
      loadedBy(program, initializer),
    );
  if (ts.isAwaitExpression(node)) return promisedBy(program, node.expression);
  if (ts.isCallExpression(node) && isRequire(program, node)) return promisedBy(program, node);
  const {
    ExpressionStatement,
    ParenthesizedExpression,
    PropertyAccessExpression,
    CallExpression,
    AsExpression,
  } = ts.SyntaxKind;
  const wrappers = [
    ExpressionStatement,
    ParenthesizedExpression,
    PropertyAccessExpression,
    CallExpression,
    AsExpression,
  ];
  return wrappers.includes(node.kind)
    ? loadedBy(program, (node as TypeScript.ExpressionStatement).expression)
    : [];
}

/** The specifiers that were awaited or required on every way to a node. */
export function loadedBefore({ program, file }: Survey, node: Node): string[] {
  const { ts } = program;
  const found: string[] = [];
  if (!MAY_HAVE_ONE.test(file.text)) return found;
  for (let child = node; child.parent; child = child.parent) {
    const { parent, pos } = child;
    const callee =
      ts.isCallExpression(parent) && parent.arguments[0] === child && parent.expression;
    if (callee && ts.isPropertyAccessExpression(callee) && callee.name.text === 'then')
      found.push(...promisedBy(program, callee.expression));
    // A function is hoisted, and so can be called from above them.
    const statements = ts.isFunctionDeclaration(child)
      ? []
      : (parent as TypeScript.Block).statements;
    for (const statement of Array.from(statements ?? []))
      if (statement.pos < pos) found.push(...loadedBy(program, statement));
  }
  return found;
}

export function lateImportsIn(survey: Survey): LateImport[] {
  const { program, file } = survey;
  const { ts } = program;
  if (!MAY_HAVE_ONE.test(file.text)) return [];
  const late: LateImport[] = [];
  const sure = Array.from(file.statements).flatMap((one) => loadedBy(program, one));
  const isConditional = (node: Node): boolean =>
    !ts.isSourceFile(node) &&
    (ts.isFunctionLike(node) ||
      ts.isIfStatement(node) ||
      ts.isConditionalExpression(node) ||
      ts.isCaseBlock(node) ||
      (ts.isBinaryExpression(node) && node.operatorToken.kind !== ts.SyntaxKind.EqualsToken) ||
      isConditional(node.parent));
  walk(file, (node) => {
    const specifier = specifierOf(program, node);
    if (specifier === undefined) return;
    const requires = isRequire(program, node as TypeScript.CallExpression);
    if (!requires || (isConditional(node) && !sure.includes(specifier)))
      late.push({ specifier, after: loadedBefore(survey, node), isRequire: requires });
  });
  return late;
}
