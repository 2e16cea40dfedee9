// What the code around a call shows of an argument, where its type cannot: a trait with no members
// narrows nothing, and the compiler learns nothing from a test that failed.
import type TypeScript from 'typescript';
import type { Node } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import { bare, decoratorsOf, symbolOf, walk } from '../compiler/syntax';
import { groupBy } from '../format';
import { boundsOf, isHeldToItsType, traitOfSelf } from './bounds';
import { conditionsOver } from './conditions';
import type { Fact } from './questions';
import { classNamedBy, type Context } from './references';
import { isSame, Writes } from './writes';

export interface Knowledge {
  readonly facts: Fact[];
  /** These hold unless it is `null` or `undefined`. */
  readonly bounds: Fact[];
  /** Whether it passed a test that is not understood here, so that its type may say too much. */
  isTested: boolean;
  /** Whether one of its properties was read by a condition, or assigned. */
  isInspected: boolean;
}

export class Guards {
  /** The module's calls of `hasTrait`, by the text of what they test. */
  private readonly tests: Map<string, TypeScript.CallExpression[]>;

  private readonly writes: Writes;

  constructor(
    private readonly context: Context,
    private readonly survey: Survey,
  ) {
    this.writes = new Writes(survey);
    this.tests = groupBy(survey.tests, (call) => bare(survey.program, call.arguments[0]).getText());
  }

  about(argument: Node): Knowledge {
    const { survey, writes } = this;
    const knowledge: Knowledge = { facts: [], bounds: [], isTested: false, isInspected: false };
    const isStable = writes.isStable(argument);
    const understood = new Set<Node>();
    for (const [expression, truth] of conditionsOver(survey.program, argument)) {
      const fact = isStable && truth !== undefined && this.factIn(expression, argument);
      if (fact) {
        knowledge.facts.push({ about: fact.about, holds: fact.holds === truth });
        understood.add(expression);
      } else this.lookInto(expression, argument, knowledge);
    }
    const tests = this.tests.get(argument.getText()) ?? [];
    knowledge.isTested ||=
      writes.isAssignedElsewhere(argument) ||
      tests.some((test) => !understood.has(test) && this.mayGuard(test, argument));
    knowledge.isInspected ||= writes.hasAssignedProperty(argument);
    if (isStable) this.addParameter(argument, knowledge);
    return knowledge;
  }

  private isSame(node: Node, argument: Node): boolean {
    return isSame(this.survey.program, node, argument);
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
    const { program, roles } = this.survey;
    const look = (node: Node): void => {
      if (program.ts.isCallExpression(node) && roles.of(node) === 'query')
        knowledge.isTested = true;
      if (this.isSame(node, argument))
        knowledge[this.isTestOfType(node.parent) ? 'isTested' : 'isInspected'] = true;
    };
    look(condition);
    walk(condition, look);
  }

  /** Whether a use of a value can tell its type in a way that the compiler does not follow. */
  private isTestOfType(use: Node): boolean {
    const { ts } = this.survey.program;
    if (ts.isPropertyAccessExpression(use)) return use.name.text === 'constructor';
    if (ts.isBinaryExpression(use))
      return use.operatorToken.kind === ts.SyntaxKind.InstanceOfKeyword;
    if (!ts.isTypeOfExpression(use)) return ts.isCallExpression(use);
    const { parent } = use;
    return (
      ts.isBinaryExpression(parent) &&
      ![parent.left, parent.right].some((side) => ts.isStringLiteral(side))
    );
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
    const bounds = isHeldToItsType(this.context, parameter)
      ? boundsOf(this.context, parameter)
      : [];
    knowledge.bounds.push(...bounds.map((about) => ({ about, holds: true })));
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
