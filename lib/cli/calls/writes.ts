// What a module assigns to. A test or a bound says nothing of what a name holds after that.
import type { Node, Program } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import { bare, symbolOf, walk } from '../compiler/syntax';
import { groupBy } from '../format';

export function isSame(program: Program, a: Node, b: Node): boolean {
  const [first, second] = [a, b].map((node) => bare(program, node));
  return (
    first.kind === second.kind &&
    first.getText() === second.getText() &&
    symbolOf(program, first) === symbolOf(program, second)
  );
}

/** The `a` of `a.b[0]`. */
export function rootOf(program: Program, node: Node): Node {
  const { ts } = program;
  const expression = bare(program, node);
  return ts.isPropertyAccessExpression(expression) || ts.isElementAccessExpression(expression)
    ? rootOf(program, expression.expression)
    : expression;
}

function targetsIn(program: Program, node: Node): Node[] {
  const { ts } = program;
  const target = bare(program, node);
  if (ts.isArrayLiteralExpression(target))
    return Array.from(target.elements).flatMap((one) => targetsIn(program, one));
  if (ts.isObjectLiteralExpression(target))
    return Array.from(target.properties).flatMap((one) => targetsIn(program, one));
  if (ts.isPropertyAssignment(target)) return targetsIn(program, target.initializer);
  return [ts.isShorthandPropertyAssignment(target) ? target.name : target];
}

function functionAround({ ts }: Program, node: Node): Node {
  while (node.parent && !ts.isFunctionLike(node)) node = node.parent;
  return node;
}

export class Writes {
  private readonly program: Program;
  private byRoot?: Map<string, Node[]>;

  constructor(private readonly survey: Survey) {
    this.program = survey.program;
  }

  /** Whether it is a name, or a path of properties from one, and nothing on that path is assigned. */
  isStable(node: Node): boolean {
    const { ts } = this.program;
    const expression = bare(this.program, node);
    if (this.near(expression).some((target) => isSame(this.program, target, expression)))
      return false;
    if (ts.isPropertyAccessExpression(expression)) return this.isStable(expression.expression);
    return ts.isIdentifier(expression) || expression.kind === ts.SyntaxKind.ThisKeyword;
  }

  /** The compiler narrows a variable as if no other function assigned it. */
  isAssignedElsewhere(node: Node): boolean {
    const { program } = this;
    const isElsewhere = (target: Node): boolean =>
      functionAround(program, target) !== functionAround(program, node);
    return (
      program.ts.isIdentifier(node) &&
      this.near(node).some((target) => isElsewhere(target) && isSame(program, target, node))
    );
  }

  hasAssignedProperty(node: Node): boolean {
    const { program } = this;
    return this.near(node).some(
      (target) =>
        program.ts.isPropertyAccessExpression(target) && isSame(program, target.expression, node),
    );
  }

  private near(node: Node): Node[] {
    const keyOf = (one: Node): string => rootOf(this.program, one).getText();
    this.byRoot ??= groupBy(this.find(), keyOf);
    return this.byRoot.get(keyOf(node)) ?? [];
  }

  private find(): Node[] {
    const { ts } = this.program;
    const { FirstAssignment, LastAssignment } = ts.SyntaxKind;
    const targets: Node[] = [];
    walk(this.survey.file, (node) => {
      const kind = ts.isBinaryExpression(node) && node.operatorToken.kind;
      if (kind && kind >= FirstAssignment && kind <= LastAssignment)
        targets.push(...targetsIn(this.program, node.left));
      else if (ts.isForOfStatement(node))
        targets.push(...targetsIn(this.program, node.initializer));
    });
    // A constructor gives its fields their first values.
    return targets.filter(
      (target) =>
        !ts.isPropertyAccessExpression(target) ||
        !ts.isConstructorDeclaration(functionAround(this.program, target)),
    );
  }
}
