// The conditions that have been evaluated whenever some node is.
import type TypeScript from 'typescript';
import type { Node, Program } from '../compiler/program';
import { bare, walk } from '../compiler/syntax';
import { isSame } from './writes';

/** Its result is absent where that is not sure. */
export type Condition = readonly [expression: Node, truth: boolean | undefined];

function isExit({ ts, checker }: Program, node: Node): boolean {
  const { ReturnStatement, ThrowStatement, ContinueStatement, BreakStatement } = ts.SyntaxKind;
  if ([ReturnStatement, ThrowStatement, ContinueStatement, BreakStatement].includes(node.kind))
    return true;
  return (
    ts.isExpressionStatement(node) &&
    !!(checker.getTypeAtLocation(node.expression).flags & ts.TypeFlags.Never)
  );
}

function alwaysLeaves(program: Program, node: Node): boolean {
  return (program.ts.isBlock(node) ? Array.from<Node>(node.statements) : [node]).some((one) =>
    isExit(program, one),
  );
}

/** What is known after a statement that may have left the block. */
function survivedBy(program: Program, statement: Node | undefined): Condition[] {
  if (!statement || !program.ts.isIfStatement(statement)) return [];
  const { expression, thenStatement, elseStatement } = statement;
  if (alwaysLeaves(program, thenStatement))
    return [[expression, false], ...survivedBy(program, elseStatement)];
  if (elseStatement && alwaysLeaves(program, elseStatement)) return [[expression, true]];
  let canLeave = false;
  walk(statement, (node) => !(canLeave ||= isExit(program, node)));
  return canLeave ? [[expression, undefined]] : [];
}

/** A call such as `mustFly(pet)`. A trait with no instance members leaves the type as it was. */
function assertionIn(program: Program, statement: Node, subject: Node): Condition[] {
  const { ts, checker } = program;
  const call = ts.isExpressionStatement(statement) && statement.expression;
  if (!call || !ts.isCallExpression(call)) return [];
  if (!Array.from(call.arguments).some((one) => isSame(program, one, subject))) return [];
  const [signature] = checker.getTypeAtLocation(call.expression).getCallSignatures();
  const result = program.declarationOf(signature)?.type;
  return result && ts.isTypePredicateNode(result) && result.assertsModifier
    ? [[call, undefined]]
    : [];
}

function setBy(program: Program, parent: Node, child: Node, subject: Node): Condition[] {
  const { ts } = program;
  const { AmpersandAmpersandToken: and, BarBarToken: or } = ts.SyntaxKind;
  if (ts.isIfStatement(parent))
    return child === parent.expression ? [] : [[parent.expression, child === parent.thenStatement]];
  if (ts.isConditionalExpression(parent))
    return child === parent.condition ? [] : [[parent.condition, child === parent.whenTrue]];
  if (ts.isWhileStatement(parent) && child === parent.statement) return [[parent.expression, true]];
  if (ts.isSwitchStatement(parent) && child === parent.caseBlock)
    return [[parent.expression, undefined]];
  if (
    ts.isBinaryExpression(parent) &&
    child === parent.right &&
    [and, or].includes(parent.operatorToken.kind)
  ) {
    return [[parent.left, parent.operatorToken.kind === and]];
  }
  const statements = ts.isSourceFile(parent)
    ? []
    : Array.from((parent as TypeScript.Block).statements ?? []);
  const earlier = statements.flatMap((one) =>
    one.pos < child.pos ? [...survivedBy(program, one), ...assertionIn(program, one, subject)] : [],
  );
  // A function is hoisted, and so can be called from above them.
  return ts.isFunctionDeclaration(child)
    ? earlier.map(([expression]) => [expression, undefined])
    : earlier;
}

function atomsOf(program: Program, [node, truth]: Condition): Condition[] {
  const { ts } = program;
  const { AmpersandAmpersandToken: and, BarBarToken: or, ExclamationToken: not } = ts.SyntaxKind;
  const expression = bare(program, node);
  if (truth === undefined) return [[expression, truth]];
  if (ts.isPrefixUnaryExpression(expression) && expression.operator === not)
    return atomsOf(program, [expression.operand, !truth]);
  const isBoth =
    ts.isBinaryExpression(expression) && expression.operatorToken.kind === (truth ? and : or);
  return isBoth
    ? [expression.left, expression.right].flatMap((part) => atomsOf(program, [part, truth]))
    : [[expression, truth]];
}

/** Each is taken apart as far as its result allows. */
export function conditionsOver(program: Program, node: Node): Condition[] {
  const conditions: Condition[] = [];
  for (let child = node; child.parent; child = child.parent)
    conditions.push(...setBy(program, child.parent, child, node));
  return conditions.flatMap((one) => atomsOf(program, one));
}
