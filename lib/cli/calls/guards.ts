// What the code around a call shows of an argument, where its type cannot: a trait with no members
// narrows nothing, and the compiler learns nothing from a test that failed.
import type TypeScript from 'typescript';
import type { Node } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import { bare, decoratorsOf, symbolOf, walk } from '../compiler/syntax';
import { groupBy } from '../format';
import { boundsOf, traitOfSelf } from './bounds';
import type { Fact } from './questions';
import { classNamedBy, type Context } from './references';

export interface Knowledge {
  readonly facts: Fact[];
  /** These hold unless it is `null` or `undefined`. */
  readonly bounds: Fact[];
  /** Whether it passed a test that is not understood here, so that its type may say too much. */
  isTested: boolean;
  /** Whether some condition has read one of its properties. */
  isInspected: boolean;
}

type Condition = readonly [expression: Node, truth: boolean | undefined];

export class Guards {
  /** The module's calls of `hasTrait`, by the text of what they test. */
  private readonly tests: Map<string, TypeScript.CallExpression[]>;

  constructor(
    private readonly context: Context,
    private readonly survey: Survey,
  ) {
    this.tests = groupBy(survey.tests, (call) => bare(survey.program, call.arguments[0]).getText());
  }

  about(argument: Node): Knowledge {
    const { ts } = this.survey.program;
    const knowledge: Knowledge = { facts: [], bounds: [], isTested: false, isInspected: false };
    const isName =
      ts.isIdentifier(argument) ||
      ts.isPropertyAccessExpression(argument) ||
      ts.isElementAccessExpression(argument);
    if (!isName && argument.kind !== ts.SyntaxKind.ThisKeyword) return knowledge;
    const understood = new Set<Node>();
    for (const [expression, truth] of this.conditionsOver(argument).flatMap((one) =>
      this.atomsOf(one),
    )) {
      const fact = truth !== undefined && this.factIn(expression, argument);
      if (fact) {
        knowledge.facts.push({ about: fact.about, holds: fact.holds === truth });
        understood.add(expression);
      } else this.lookInto(expression, argument, knowledge);
    }
    knowledge.isTested ||= !!this.tests
      .get(argument.getText())
      ?.some((test) => !understood.has(test) && this.mayGuard(test, argument));
    this.addParameter(argument, knowledge);
    return knowledge;
  }

  /** The conditions that have been evaluated whenever a node is, with their results where those are sure. */
  private conditionsOver(node: Node): Condition[] {
    const { ts } = this.survey.program;
    const { AmpersandAmpersandToken: and, BarBarToken: or } = ts.SyntaxKind;
    const conditions: Condition[] = [];
    for (let child = node, { parent } = node; parent; child = parent, { parent } = parent) {
      if (ts.isIfStatement(parent) && child !== parent.expression)
        conditions.push([parent.expression, child === parent.thenStatement]);
      else if (ts.isConditionalExpression(parent) && child !== parent.condition)
        conditions.push([parent.condition, child === parent.whenTrue]);
      else if (ts.isWhileStatement(parent) && child === parent.statement)
        conditions.push([parent.expression, true]);
      else if (ts.isSwitchStatement(parent) && child === parent.caseBlock)
        conditions.push([parent.expression, undefined]);
      else if (
        ts.isBinaryExpression(parent) &&
        child === parent.right &&
        [and, or].includes(parent.operatorToken.kind)
      ) {
        conditions.push([parent.left, parent.operatorToken.kind === and]);
      } else if (!ts.isSourceFile(parent)) {
        for (const earlier of Array.from((parent as TypeScript.Block).statements ?? [])) {
          if (earlier.pos < child.pos) conditions.push(...this.survivedBy(earlier));
        }
      }
    }
    return conditions;
  }

  /** What is known after a statement that may have left the block. */
  private survivedBy(statement: Node | undefined): Condition[] {
    const { ts } = this.survey.program;
    if (!statement || !ts.isIfStatement(statement)) return [];
    const { expression, thenStatement, elseStatement } = statement;
    if (this.alwaysLeaves(thenStatement))
      return [[expression, false], ...this.survivedBy(elseStatement)];
    if (elseStatement && this.alwaysLeaves(elseStatement)) return [[expression, true]];
    return this.canLeave(statement) ? [[expression, undefined]] : [];
  }

  private isExit(node: Node): boolean {
    const { ts, checker } = this.survey.program;
    const { ReturnStatement, ThrowStatement, ContinueStatement, BreakStatement } = ts.SyntaxKind;
    if ([ReturnStatement, ThrowStatement, ContinueStatement, BreakStatement].includes(node.kind))
      return true;
    return (
      ts.isExpressionStatement(node) &&
      !!(checker.getTypeAtLocation(node.expression).flags & ts.TypeFlags.Never)
    );
  }

  private alwaysLeaves(node: Node): boolean {
    return this.survey.program.ts.isBlock(node)
      ? Array.from(node.statements).some((one) => this.isExit(one))
      : this.isExit(node);
  }

  private canLeave(statement: Node): boolean {
    let found = false;
    walk(statement, (node) => !(found ||= this.isExit(node)));
    return found;
  }

  private atomsOf([node, truth]: Condition): Condition[] {
    const { ts } = this.survey.program;
    const { AmpersandAmpersandToken: and, BarBarToken: or, ExclamationToken: not } = ts.SyntaxKind;
    const expression = bare(this.survey.program, node);
    if (truth === undefined) return [[expression, truth]];
    if (ts.isPrefixUnaryExpression(expression) && expression.operator === not)
      return this.atomsOf([expression.operand, !truth]);
    const isBoth =
      ts.isBinaryExpression(expression) && expression.operatorToken.kind === (truth ? and : or);
    return isBoth
      ? [expression.left, expression.right].flatMap((part) => this.atomsOf([part, truth]))
      : [[expression, truth]];
  }

  private isSame(node: Node, argument: Node): boolean {
    const { program } = this.survey;
    const other = bare(program, node);
    return (
      other.kind === argument.kind &&
      other.getText() === argument.getText() &&
      symbolOf(program, other) === symbolOf(program, argument)
    );
  }

  /** What it means for a test of the argument to pass. */
  private factIn(node: Node, argument: Node): Fact | undefined {
    const { ts } = this.survey.program;
    if (
      ts.isBinaryExpression(node) &&
      node.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword
    ) {
      return this.isSame(node.left, argument) ? this.factOfPattern(node.right) : undefined;
    }
    const test = this.tests.get(argument.getText())?.find((one) => one === node);
    return test && this.isSame(test.arguments[0], argument)
      ? this.factOfPattern(test.arguments[1])
      : undefined;
  }

  private factOfPattern(pattern: Node): Fact | undefined {
    const { program, roles } = this.survey;
    const about = classNamedBy(this.context, pattern);
    if (about) return { about, holds: true };
    if (!program.ts.isCallExpression(pattern) || pattern.arguments.length !== 1) return undefined;
    const role = roles.of(pattern);
    const inner =
      (role === 'positive' || role === 'negative') && this.factOfPattern(pattern.arguments[0]);
    return inner ? { about: inner.about, holds: inner.holds === (role === 'positive') } : undefined;
  }

  private lookInto(condition: Node, argument: Node, knowledge: Knowledge): void {
    const { ts } = this.survey.program;
    const look = (node: Node): void => {
      if (!this.isSame(node, argument)) return;
      const { parent } = node;
      const isInstanceTest =
        ts.isBinaryExpression(parent) &&
        parent.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
      if (ts.isCallExpression(parent) || isInstanceTest) knowledge.isTested = true;
      else knowledge.isInspected = true;
    };
    walk(condition, look);
  }

  /** Whether an earlier `hasTrait` could decide that the argument is reached, as through a variable. */
  private mayGuard(test: TypeScript.CallExpression, argument: Node): boolean {
    const { ts } = this.survey.program;
    if (test.end > argument.pos || !this.isSame(test.arguments[0], argument)) return false;
    let node: Node = test;
    while (ts.isPrefixUnaryExpression(node.parent) || ts.isParenthesizedExpression(node.parent))
      node = node.parent;
    // Those that lead here are among the conditions.
    return !ts.isIfStatement(node.parent) && !ts.isConditionalExpression(node.parent);
  }

  private addParameter(argument: Node, knowledge: Knowledge): void {
    const { program, declarations } = this.survey;
    const { ts } = program;
    const [parameter] = ts.isIdentifier(argument)
      ? program.declarationsOf(symbolOf(program, argument))
      : [];
    if (!parameter || !ts.isParameter(parameter)) return;
    knowledge.bounds.push(
      ...boundsOf(this.context, parameter).map((about) => ({ about, holds: true })),
    );
    knowledge.facts.push(
      ...traitOfSelf(this.context, parameter).map((about) => ({ about, holds: true })),
    );
    const body = parameter.parent;
    const holder = ts.isPropertyAssignment(body.parent) ? body.parent.parent : body.parent;
    const candidates = [
      ts.isObjectLiteralExpression(holder) ? holder.parent : holder,
      ...decoratorsOf(program, body).map((one) => one.expression),
    ];
    const call = candidates.find((one) =>
      ['method', 'implement'].includes(declarations.get(one as TypeScript.CallExpression) ?? ''),
    );
    if (call) this.addPatterns(call as TypeScript.CallExpression, parameter, knowledge);
  }

  /** The parameter of a method or an implementation has matched its pattern. */
  private addPatterns(
    call: TypeScript.CallExpression,
    parameter: TypeScript.ParameterDeclaration,
    knowledge: Knowledge,
  ): void {
    const { ts } = this.survey.program;
    const [first, second, ...others] = Array.from(call.arguments);
    const index = Array.from(parameter.parent.parameters)
      .filter(({ name }) => name.getText() !== 'this')
      .indexOf(parameter);
    const isMethod = this.survey.declarations.get(call) === 'method';
    const pattern = ts.isArrayLiteralExpression(first)
      ? Array.from(first.elements)[index]
      : undefined;
    const facts = (isMethod ? [pattern] : index === 0 && !parameter.type ? [second] : []).flatMap(
      (one) => (one && this.factOfPattern(one)) ?? [],
    );
    knowledge.facts.push(...facts);
    const hasGuard = others.length > 0 || (!!second && second !== parameter.parent);
    const isPlain = facts.length > 0 || (!!pattern && ts.isLiteralExpression(pattern));
    knowledge.isTested ||=
      !isMethod || hasGuard || (!isPlain && !(pattern && ts.isObjectLiteralExpression(pattern)));
    knowledge.isInspected = true;
  }
}
