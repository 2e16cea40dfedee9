// The conditions that have been evaluated whenever some node is.
import type TypeScript from 'typescript';
import type { Node, Program } from '../compiler/program';
import { memoised, walk } from '../compiler/syntax';

export type Condition =
  | { readonly kind: 'all' | 'any'; readonly parts: readonly Condition[] }
  /** The expression was true or false or, with `equals`, was or was not equal to that. */
  | { readonly kind: 'was'; readonly node: Node; readonly truth: boolean; readonly equals?: Node }
  /** It may have had a say, with a result that is not known. */
  | { readonly kind: 'evaluated'; readonly node: Node };

const NEVER: Condition = { kind: 'any', parts: [] };
const ALWAYS: Condition = { kind: 'all', parts: [] };

function all(parts: readonly Condition[]): Condition {
  if (parts.includes(NEVER)) return NEVER;
  const needed = parts.filter((part) => part !== ALWAYS);
  return needed.length > 0 ? { kind: 'all', parts: needed } : ALWAYS;
}

function any(parts: readonly Condition[]): Condition {
  const possible = parts.filter((part) => part !== NEVER);
  return possible.length > 0 ? { kind: 'any', parts: possible } : NEVER;
}

function was(node: Node, truth: boolean, equals?: Node): Condition {
  return { kind: 'was', node, truth, equals };
}

function unsure(condition: Condition): Condition {
  if ('parts' in condition) return all(condition.parts.map(unsure));
  return { kind: 'evaluated', node: condition.node };
}

export class Conditions {
  constructor(private readonly program: Program) {}

  over(node: Node): Condition {
    const conditions: Condition[] = [];
    for (let child = node; child.parent; child = child.parent)
      conditions.push(this.setBy(child.parent, child));
    // Code that cannot be reached is checked all the same.
    return all(conditions.filter((one) => one !== NEVER));
  }

  private setBy(parent: Node, child: Node): Condition {
    const { ts } = this.program;
    const { AmpersandAmpersandToken: and, BarBarToken: or } = ts.SyntaxKind;
    if (ts.isIfStatement(parent) && child !== parent.expression)
      return was(parent.expression, child === parent.thenStatement);
    if (ts.isConditionalExpression(parent) && child !== parent.condition)
      return was(parent.condition, child === parent.whenTrue);
    if (ts.isWhileStatement(parent) && child === parent.statement)
      return was(parent.expression, true);
    if (ts.isForStatement(parent) && child === parent.statement && parent.condition)
      return was(parent.condition, true);
    if (ts.isBinaryExpression(parent) && child === parent.right) {
      const { kind } = parent.operatorToken;
      return kind === and || kind === or ? was(parent.left, kind === and) : ALWAYS;
    }
    if (ts.isCaseBlock(parent)) return this.entryOf(child as TypeScript.CaseOrDefaultClause);
    const statements = ts.isSourceFile(parent) ? [] : (parent as TypeScript.Block).statements;
    const earlier = this.survivalOfAll(
      Array.from(statements ?? []).filter((one) => one.pos < child.pos),
    );
    // A function is hoisted, and so can be called from above them.
    return ts.isFunctionDeclaration(child) ? unsure(earlier) : earlier;
  }

  /** A clause is entered by its own case, or from the clause above. */
  private readonly entryOf = memoised((clause: TypeScript.CaseOrDefaultClause): Condition => {
    const { ts } = this.program;
    const { expression } = clause.parent.parent;
    const clauses = Array.from(clause.parent.clauses);
    const cases = clauses.filter((one) => ts.isCaseClause(one));
    const isCase = ts.isCaseClause(clause);
    const missed = cases.filter(({ pos }) => !isCase || pos < clause.pos);
    const own = all([
      ...(isCase ? [was(expression, true, clause.expression)] : []),
      ...missed.map((one) => was(expression, false, one.expression)),
    ]);
    const above = clauses[clauses.indexOf(clause) - 1];
    const falls = above ? this.survivalOfAll(Array.from(above.statements)) : NEVER;
    return falls === NEVER ? own : any([own, all([this.entryOf(above), falls])]);
  });

  private survivalOfAll(statements: readonly Node[]): Condition {
    return all(statements.map((one) => this.survivalOf(one)));
  }

  /** What is known if the statement did not leave its block. */
  private readonly survivalOf = memoised((statement: Node): Condition => {
    const { ts } = this.program;
    if (this.isExit(statement)) return NEVER;
    if (ts.isBlock(statement)) return this.survivalOfAll(Array.from(statement.statements));
    if (ts.isExpressionStatement(statement)) return this.assertionIn(statement.expression);
    if (!ts.isIfStatement(statement)) return this.testsAroundExitsIn(statement);
    const { expression, thenStatement, elseStatement } = statement;
    const [yes, no] = [thenStatement, elseStatement].map((one) =>
      one ? this.survivalOf(one) : ALWAYS,
    );
    if (yes === ALWAYS && no === ALWAYS) return ALWAYS;
    return any([all([was(expression, true), yes]), all([was(expression, false), no])]);
  });

  /** For a loop, a `switch` or a `try`, whose paths are not followed. */
  private testsAroundExitsIn(statement: Node): Condition {
    const { ts } = this.program;
    const isLoop = ts.isWhileStatement(statement) || ts.isDoStatement(statement);
    const tests: Node[] = [];
    let canLeave = isLoop;
    const look = (node: Node): boolean => {
      const isTest = ts.isIfStatement(node) || ts.isSwitchStatement(node) || ts.isCaseClause(node);
      if (isTest || (isLoop && node === statement))
        tests.push((node as TypeScript.IfStatement).expression);
      canLeave ||= !ts.isBreakStatement(node) && this.isExit(node);
      return !ts.isFunctionLike(node) && !ts.isClassLike(node) && !ts.isVariableStatement(node);
    };
    if (look(statement)) walk(statement, look);
    return canLeave ? all(tests.map((node) => ({ kind: 'evaluated', node }))) : ALWAYS;
  }

  private isExit(node: Node): boolean {
    const { ts, checker } = this.program;
    const { ReturnStatement, ThrowStatement, ContinueStatement, BreakStatement } = ts.SyntaxKind;
    if ([ReturnStatement, ThrowStatement, ContinueStatement, BreakStatement].includes(node.kind))
      return true;
    return (
      ts.isExpressionStatement(node) &&
      ts.isCallExpression(node.expression) &&
      !!(checker.getTypeAtLocation(node.expression).flags & ts.TypeFlags.Never)
    );
  }

  /** A call such as `assert(test)`, or `mustFly(pet)`. A trait with no instance members leaves the type as it was. */
  private assertionIn(call: Node): Condition {
    const { ts, checker, declarationOf } = this.program;
    if (!ts.isCallExpression(call) || call.arguments.length === 0) return ALWAYS;
    const [signature] = checker.getTypeAtLocation(call.expression).getCallSignatures();
    const declaration = declarationOf(signature);
    const result = declaration?.type;
    if (!result || !ts.isTypePredicateNode(result) || !result.assertsModifier) return ALWAYS;
    const isOfFirst = declaration.parameters[0]?.name.getText() === result.parameterName.getText();
    return isOfFirst && !result.type
      ? was(call.arguments[0], true)
      : { kind: 'evaluated', node: call };
  }
}
