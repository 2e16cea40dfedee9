// One pass over a module's syntax: its classes, its trait declarations and its other calls.
import type TypeScript from 'typescript';
import type { Class, Node, Program } from './program';
import { isDeclaring, Roles, type Role } from './roles';
import { fileOf, hasModifier, isConst, symbolOf, walk } from './syntax';

export type Call = TypeScript.CallExpression | TypeScript.NewExpression;
export type Declaration = TypeScript.CallExpression | TypeScript.Decorator;

export interface Survey {
  readonly path: string;
  readonly file: TypeScript.SourceFile;
  readonly program: Program;
  readonly roles: Roles;
  readonly classes: readonly Class[];
  /** The constants that hold a trait function. */
  readonly functions: readonly TypeScript.VariableDeclaration[];
  /** The constants that hold a symbol, which may be a tag or its key. */
  readonly symbols: readonly TypeScript.VariableDeclaration[];
  readonly declarations: ReadonlyMap<Declaration, Role>;
  /** Its calls of `hasTrait`, and those of functions other than this package's. */
  readonly tests: readonly TypeScript.CallExpression[];
  readonly calls: readonly Call[];
  /** The files behind `import()`, and all that it imports. */
  readonly lazyImports: () => string[];
  readonly imports: () => string[];
}

/** The call whose result a constant is given. */
function callHeldBy(program: Program, node: Node): TypeScript.CallExpression | undefined {
  const { ts } = program;
  if (
    !isConst(program, node) ||
    !ts.isIdentifier(node.name) ||
    !ts.isVariableStatement(node.parent.parent)
  )
    return undefined;
  let value = node.initializer;
  while (value && (ts.isAsExpression(value) || ts.isSatisfiesExpression(value)))
    value = value.expression;
  return value && ts.isCallExpression(value) ? value : undefined;
}

function isRunTimeImport(
  { ts }: Program,
  node: Node,
): node is TypeScript.ImportDeclaration | TypeScript.ExportDeclaration {
  if (ts.isExportDeclaration(node)) return !node.isTypeOnly;
  return (
    ts.isImportDeclaration(node) && node.importClause?.phaseModifier !== ts.SyntaxKind.TypeKeyword
  );
}

function nodesToSurvey({ ts }: Program, file: TypeScript.SourceFile): Node[] {
  const { SyntaxKind: is } = ts;
  const wanted = new Set([
    is.ClassDeclaration,
    is.ClassExpression,
    is.VariableDeclaration,
    is.ImportDeclaration,
    is.ExportDeclaration,
    is.CallExpression,
    is.NewExpression,
    is.Decorator,
  ]);
  const canBeAmbient = new Set([is.ClassDeclaration, is.ModuleDeclaration, is.VariableStatement]);
  const nodes: Node[] = [];
  walk(file, (node) => {
    const { kind } = node;
    if (canBeAmbient.has(kind) && hasModifier(node, is.DeclareKeyword)) return false;
    if (wanted.has(kind)) nodes.push(node);
    return true;
  });
  return nodes;
}

function surveyOf(
  program: Program,
  roles: Roles,
  file: TypeScript.SourceFile,
  nodes: readonly Node[],
): Survey {
  const { ts } = program;
  const path = fileOf(file);
  const classes: Class[] = [];
  const functions: TypeScript.VariableDeclaration[] = [];
  const symbols: TypeScript.VariableDeclaration[] = [];
  const declarations = new Map<Declaration, Role>();
  const tests: TypeScript.CallExpression[] = [];
  const calls: Call[] = [];
  const [eager, lazy]: Node[][] = [[], []];
  for (const node of nodes) {
    if (ts.isClassLike(node)) classes.push(node);
    else if (ts.isNewExpression(node)) calls.push(node);
    else if (ts.isVariableDeclaration(node)) {
      const call = callHeldBy(program, node);
      const type = call && program.checker.getTypeAtLocation(call);
      if (type && type.flags & ts.TypeFlags.UniqueESSymbol) symbols.push(node);
      else if (type && roles.isTraitFunction(type)) functions.push(node);
    } else if (isRunTimeImport(program, node))
      eager.push(...(node.moduleSpecifier ? [node.moduleSpecifier] : []));
    else if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
      lazy.push(...Array.from(node.arguments).slice(0, 1));
    } else if (ts.isCallExpression(node) || ts.isDecorator(node)) {
      const role = roles.of(node);
      if (isDeclaring(role)) declarations.set(node, role!);
      else if (ts.isCallExpression(node) && !role) calls.push(node);
      else if (ts.isCallExpression(node) && role === 'hasTrait' && node.arguments.length > 1)
        tests.push(node);
    }
  }
  const filesOf = (specifiers: Node[]): string[] =>
    specifiers.flatMap((one) =>
      program
        .declarationsOf(symbolOf(program, one))
        .filter((found) => ts.isSourceFile(found))
        .map(fileOf),
    );
  return {
    ...{ path, file, program, roles, classes, functions, symbols, declarations, tests, calls },
    lazyImports: () => filesOf(lazy),
    imports: () => filesOf([...eager, ...lazy]),
  };
}

export function surveysOf(program: Program, files: readonly TypeScript.SourceFile[]): Survey[] {
  const { ts } = program;
  const roles = new Roles(program);
  const nodes = files.map((file) => nodesToSurvey(program, file));
  const typed = nodes
    .flat()
    .flatMap((node) =>
      ts.isCallExpression(node) || ts.isDecorator(node)
        ? node.expression
        : (callHeldBy(program, node) ?? []),
    );
  program.expect('getTypeAtLocation', typed);
  program.expectOfTypes(
    'getCallSignatures',
    typed.map((node) => program.checker.getTypeAtLocation(node)),
  );
  return files.map((file, n) => surveyOf(program, roles, file, nodes[n]));
}
