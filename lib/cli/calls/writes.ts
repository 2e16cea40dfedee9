// Whether what an expression reads can change between two places. A test says nothing of it after that.
import type TypeScript from 'typescript';
import type { Node, Program } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import { bare, contains, declarationOfName, functionAround } from '../compiler/syntax';
import { hasModifier, isConst, symbolOf, walk } from '../compiler/syntax';
import { groupBy } from '../format';
import { isSame, receiverOf, rootOf } from './accesses';
import type { KeyName } from './questions';

/** What can change a value, each more than the last: nothing, its own function, any code, or reading it. */
const VOLATILITIES = ['fixed', 'local', 'mutable', 'computed'] as const;
export type Volatility = (typeof VOLATILITIES)[number];

export function greaterOf(a: Volatility, b: Volatility): Volatility {
  return VOLATILITIES.indexOf(a) < VOLATILITIES.indexOf(b) ? b : a;
}

function targetsIn(program: Program, node: Node): Node[] {
  const { ts } = program;
  const target = bare(program, node);
  const within = (parts: ArrayLike<Node>): Node[] =>
    Array.from(parts).flatMap((one) => targetsIn(program, one));
  if (ts.isArrayLiteralExpression(target)) return within(target.elements);
  if (ts.isObjectLiteralExpression(target)) return within(target.properties);
  if (ts.isPropertyAssignment(target)) return within([target.initializer]);
  if (ts.isBinaryExpression(target)) return within([target.left]);
  if (ts.isSpreadElement(target) || ts.isSpreadAssignment(target) || ts.isAsExpression(target))
    return within([target.expression]);
  return [ts.isShorthandPropertyAssignment(target) ? target.name : target];
}

/** What a node itself assigns to. */
function assignedBy(program: Program, node: Node): Node[] {
  const { ts } = program;
  const { FirstAssignment, LastAssignment, PlusPlusToken, MinusMinusToken } = ts.SyntaxKind;
  if (ts.isBinaryExpression(node)) {
    const { kind } = node.operatorToken;
    return kind >= FirstAssignment && kind <= LastAssignment ? targetsIn(program, node.left) : [];
  }
  if (ts.isForOfStatement(node) || ts.isForInStatement(node))
    return targetsIn(program, node.initializer);
  if (ts.isDeleteExpression(node)) return targetsIn(program, node.expression);
  const isUnary = ts.isPrefixUnaryExpression(node) || ts.isPostfixUnaryExpression(node);
  return isUnary && [PlusPlusToken, MinusMinusToken].includes(node.operator)
    ? targetsIn(program, node.operand)
    : [];
}

export class Writes {
  private readonly program: Program;
  private byRoot?: Map<string, Node[]>;

  /** `getters` gives the names of the project's getters, any of which may stand behind an interface. */
  constructor(
    private readonly survey: Survey,
    private readonly getters: () => ReadonlySet<string>,
  ) {
    this.program = survey.program;
  }

  volatilityOf(node: Node): Volatility {
    const { program } = this;
    const { ts } = program;
    const expression = bare(program, node);
    if (expression.kind === ts.SyntaxKind.ThisKeyword) return 'fixed';
    if (ts.isIdentifier(expression)) return this.ofName(expression);
    const receiver = receiverOf(program, expression);
    if (!receiver) return 'computed';
    return greaterOf(this.volatilityOf(receiver), this.ofProperty(expression));
  }

  /** For properties that no expression reads, as those of a value that is taken apart. */
  volatilityOfKeys(keys: readonly KeyName[]): Volatility {
    if (keys.length === 0) return 'fixed';
    return keys.some((key) => typeof key === 'string' && this.getters().has(key))
      ? 'computed'
      : 'mutable';
  }

  /** Whether the module assigns to a property of the value, at any depth. */
  hasAssignedProperty(node: Node): boolean {
    const { program } = this;
    const isInside = (target: Node): boolean => {
      const receiver = receiverOf(program, target);
      return !!receiver && (isSame(program, receiver, node) || isInside(receiver));
    };
    return this.near(node).some(isInside);
  }

  /** Whether what was read at `read` may be another value by the end of `use`. */
  mayChange(read: Node, volatility: Volatility, use: Node): boolean {
    const { program } = this;
    const { ts } = program;
    if (volatility === 'fixed' || volatility === 'computed') return volatility === 'computed';
    const scope = functionAround(program, use);
    const isSameScope = read.getSourceFile() === use.getSourceFile() && contains(scope, read);
    if (!isSameScope) return true;
    // A loop's later statements come before the next turn's use.
    let { end } = use;
    let isInTry = false;
    for (let above = use; above !== scope; above = above.parent) {
      if (isLoop(program, above) && !contains(above, read)) ({ end } = above);
      isInTry ||= ts.isTryStatement(above);
    }
    const root = rootOf(program, read);
    const isChange = (node: Node): boolean =>
      assignedBy(program, node).some((target) =>
        receiverOf(program, target) ? volatility === 'mutable' : isSame(program, target, root),
      ) ||
      (volatility === 'mutable' && this.runsOtherCode(node));
    let hasChanged = false;
    walk(scope, (node) => {
      if (hasChanged || node.end <= read.end || node.pos >= end) return false;
      if (ts.isFunctionLike(node) || (!isInTry && end === use.end && isOffPath(program, node, use)))
        return false;
      // What holds the use takes effect after it.
      hasChanged = (end > use.end || !contains(node, use)) && isChange(node);
      return true;
    });
    return hasChanged;
  }

  private runsOtherCode(node: Node): boolean {
    const { ts } = this.program;
    const { SyntaxKind: is } = ts;
    if (ts.isCallExpression(node)) return !this.survey.tests.includes(node);
    return [
      ...[is.NewExpression, is.TaggedTemplateExpression, is.AwaitExpression, is.YieldExpression],
      ...[is.ForOfStatement, is.SpreadElement],
    ].includes(node.kind);
  }

  private ofName(name: Node): Volatility {
    const { program } = this;
    const { ts } = program;
    const declaration = declarationOfName(program, name);
    const isImportedVariable =
      declaration &&
      declaration.getSourceFile() !== this.survey.file &&
      ts.isVariableDeclaration(declaration) &&
      !isConst(program, declaration);
    if (isImportedVariable) return 'mutable';
    // A `var` can be declared again, which assigns it.
    const all = program.declarationsOf(symbolOf(program, name));
    if (all.filter((one) => ts.isVariableDeclaration(one) || ts.isParameter(one)).length > 1)
      return 'computed';
    const targets = this.near(name).filter((target) => isSame(program, target, name));
    if (targets.length === 0) return 'fixed';
    const scope = functionAround(program, name);
    return targets.every((one) => functionAround(program, one) === scope) ? 'local' : 'mutable';
  }

  private ofProperty(access: Node): Volatility {
    const { program } = this;
    const { ts } = program;
    if (ts.isElementAccessExpression(access)) {
      const index = access.argumentExpression;
      const isLiteral = ts.isStringLiteral(index) || ts.isNumericLiteral(index);
      return isLiteral || this.volatilityOf(index) === 'fixed' ? 'mutable' : 'computed';
    }
    const declarations = program.declarationsOf(symbolOf(program, access));
    if (declarations.some((one) => ts.isGetAccessorDeclaration(one))) return 'computed';
    if (declarations.some((one) => ts.isEnumMember(one) || isConst(program, one))) return 'fixed';
    const isField = (one: Node): boolean => ts.isPropertyDeclaration(one) || ts.isParameter(one);
    if (!declarations[0] || !declarations.every(isField))
      return this.volatilityOfKeys([(access as TypeScript.PropertyAccessExpression).name.text]);
    // A constructor can write to a field that is read-only elsewhere.
    const isReadOnly =
      declarations.every((one) => hasModifier(one, ts.SyntaxKind.ReadonlyKeyword)) &&
      !ts.isConstructorDeclaration(functionAround(program, access));
    return isReadOnly ? 'fixed' : 'mutable';
  }

  private near(node: Node): Node[] {
    const { program } = this;
    const keyOf = (one: Node): string => rootOf(program, one).getText();
    if (!this.byRoot) {
      const targets: Node[] = [];
      walk(this.survey.file, (one) => void targets.push(...assignedBy(program, one)));
      this.byRoot = groupBy(targets, keyOf);
    }
    return this.byRoot.get(keyOf(node)) ?? [];
  }
}

function isLoop({ ts: { SyntaxKind: is } }: Program, { kind }: Node): boolean {
  return [
    ...[is.ForStatement, is.ForInStatement, is.ForOfStatement],
    ...[is.WhileStatement, is.DoStatement],
  ].includes(kind);
}

/** Whether a node cannot have run before the use: it is in another branch, or ends by leaving the function. */
function isOffPath(program: Program, node: Node, use: Node): boolean {
  const { ts } = program;
  if (contains(node, use)) return false;
  const { parent } = node;
  const isBranch =
    (ts.isIfStatement(parent) && node !== parent.expression) ||
    (ts.isConditionalExpression(parent) && node !== parent.condition);
  if (isBranch && contains(parent, use)) return true;
  const last = ts.isBlock(node) ? Array.from<Node>(node.statements).at(-1) : node;
  const leaves = !!last && (ts.isReturnStatement(last) || ts.isThrowStatement(last));
  return leaves && !canResumeAfter(node);

  function canResumeAfter(inner: Node): boolean {
    if (contains(inner, use)) return false;
    const { TryStatement, LabeledStatement, SwitchStatement } = ts.SyntaxKind;
    const catchesJumps =
      [TryStatement, LabeledStatement, SwitchStatement].includes(inner.kind) ||
      isLoop(program, inner);
    return catchesJumps || canResumeAfter(inner.parent);
  }
}
