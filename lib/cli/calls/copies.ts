// Where a plain object takes the place of an instance, and the compiler gives it the instance's type.
import type TypeScript from 'typescript';
import type { Node, Program, Type } from '../compiler/program';
import type { Call, Survey } from '../compiler/survey';
import { symbolOf, walk } from '../compiler/syntax';
import { constrained, instanceClassOf, partsOf } from './bounds';
import type { Reason } from './reasons';
import type { Context } from './references';
import { membersOf, typeArgumentsOf } from './shapes';

/** How far a type is followed into its arguments and properties. */
const MOST_DEPTH = 5;

/** The decorators of parameters that a server fills with parsed data. */
const FROM_REQUEST = /^(Body|Query|Param|Headers|Payload|MessageBody|Args)$/;

export interface Copy {
  /** The type of the instance. */
  readonly source: Type;
  readonly node: Node;
  readonly reason: Reason;
}

/** How much of its argument a call of the platform's turns into plain objects. */
export function plainCopyBy({ program, roles }: Context, call: Call): 'deep' | 'top' | undefined {
  const { ts, checker } = program;
  const [first] = Array.from<Node>(call.arguments ?? []);
  if (!first || ts.isNewExpression(call)) return undefined;
  const [signature] = roles.signaturesOf(checker.getTypeAtLocation(call.expression));
  if (!signature?.getSourceFile().isDeclarationFile) return undefined;
  const name = signature.name?.getText();
  if (name === 'structuredClone') return 'deep';
  return name === 'assign' && ts.isObjectLiteralExpression(first) ? 'top' : undefined;
}

function isFilledFromRequest(program: Program, node: Node): boolean {
  const { ts } = program;
  if (!ts.isDecorator(node) || !ts.isParameter(node.parent)) return false;
  const { expression } = node;
  const name = ts.isCallExpression(expression) ? expression.expression : expression;
  return FROM_REQUEST.test(symbolOf(program, name)?.name ?? '');
}

class Copies {
  readonly found: Copy[] = [];
  /** The generic functions and classes that copy a value of a type parameter, and how deeply. */
  readonly copiers = new Map<Node, number>();

  constructor(private readonly context: Context) {}

  /** `depth` is how many levels of properties are copied too. */
  note(node: Node, type: Type, depth: number, seen = new Set<Type>()): void {
    const { context } = this;
    const { ts, checker, declarationsOf } = context.program;
    for (const part of membersOf(context.program, type).flatMap((one) => partsOf(context, one))) {
      if (seen.has(part)) continue;
      seen.add(part);
      const [declaration] = declarationsOf(part.getSymbol());
      if (part.flags & ts.TypeFlags.TypeParameter) {
        if (declaration && ts.isTypeParameterDeclaration(declaration))
          this.copiers.set(
            declaration.parent,
            Math.max(depth, this.copiers.get(declaration.parent) ?? 0),
          );
        this.note(node, constrained(context, part), depth, seen);
        continue;
      }
      if (instanceClassOf(context, part))
        this.found.push({ source: part, node, reason: ts.isParameter(node) ? 'request' : 'copy' });
      if (depth === 0 || !(part.flags & ts.TypeFlags.Object)) continue;
      const isWritten = declaration && !declaration.getSourceFile().isDeclarationFile;
      const properties = isWritten ? checker.getPropertiesOfType(part) : [];
      for (const inner of [
        ...typeArgumentsOf(context.program, part),
        ...properties.map((one) => checker.getTypeOfSymbol(one)),
      ])
        this.note(node, inner, depth - 1, seen);
    }
  }

  /** A generic function gives back what it copied, perhaps in a container. A generic class holds it. */
  noteUse(node: Call | TypeScript.ExpressionWithTypeArguments): void {
    const { program, roles } = this.context;
    const { ts, checker, declarationsOf } = program;
    const named = checker.getTypeAtLocation(ts.isCallExpression(node) ? node.expression : node);
    const declarations = [...roles.signaturesOf(named), ...declarationsOf(named.getSymbol())];
    const depth = declarations.map((one) => this.copiers.get(one)).find((one) => one !== undefined);
    if (depth === undefined) return;
    const result = checker.getTypeAtLocation(node);
    const held = typeArgumentsOf(program, result);
    for (const type of ts.isCallExpression(node) ? [result, ...held] : held)
      this.note(node, type, depth);
  }
}

export function copiesIn(context: Context, surveys: readonly Survey[]): Copy[] {
  const { program } = context;
  const { ts, checker } = program;
  const copies = new Copies(context);
  const calls = surveys.flatMap((survey) => survey.calls);
  for (const call of calls) {
    const kind = plainCopyBy(context, call);
    if (kind) copies.note(call, checker.getTypeAtLocation(call), kind === 'deep' ? MOST_DEPTH : 0);
  }
  const spread: Node[] = [];
  for (const { file } of surveys)
    walk(file, (node) => {
      if (ts.isSpreadAssignment(node)) spread.push(node.expression);
      if (isFilledFromRequest(program, node))
        copies.note(node.parent, checker.getTypeAtLocation(node.parent), MOST_DEPTH);
    });
  program.expect('getTypeAtLocation', spread);
  // The compiler knows that any other spread loses its class.
  for (const node of spread)
    for (const part of partsOf(context, checker.getTypeAtLocation(node)))
      if (part.flags & ts.TypeFlags.TypeParameter) copies.note(node, part, 0);
  const bases = surveys
    .flatMap(({ classes }) => classes)
    .flatMap(({ heritageClauses = [] }) => Array.from(heritageClauses))
    .flatMap(({ types }) => Array.from(types));
  // One copier may call another.
  for (let known = 0; known < copies.copiers.size;) {
    known = copies.copiers.size;
    for (const use of [...calls, ...bases]) copies.noteUse(use);
  }
  return copies.found;
}
