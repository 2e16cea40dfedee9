// From a name in the source to the class or the function that it stands for as the program runs.
import type TypeScript from 'typescript';
import type { Origins } from '../compiler/origins';
import type { Class, Node, Program } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import {
  fileOf,
  hasModifier,
  isConst,
  symbolOf,
  valueOf,
  MOST_CONSTANTS,
} from '../compiler/syntax';
import type { Reference } from './questions';

export interface Context extends Pick<Survey, 'program' | 'roles'> {
  readonly origins: Origins;
}

function isGlobal({ ts }: Program, declaration: Node): boolean {
  const file = declaration.getSourceFile();
  const { parent } = topOf(declaration);
  const isInGlobalBlock = ts.isModuleBlock(parent) && parent.parent.name.getText() === 'global';
  return (
    file.isDeclarationFile &&
    (isInGlobalBlock || (!ts.isExternalModule(file) && ts.isSourceFile(parent)))
  );

  function topOf(node: Node): Node {
    return ts.isVariableDeclaration(node) ? node.parent.parent : node;
  }
}

export function referenceToDeclaration(
  { program, origins }: Context,
  node: Node,
): Reference | undefined {
  const mark = origins.reachedMarkOf(node);
  const name = ((node as Class).name as TypeScript.Identifier | undefined)?.text;
  if (mark !== undefined) return { mark };
  return name
    ? isGlobal(program, node)
      ? { global: name }
      : { file: fileOf(node), name }
    : undefined;
}

/** A class, or a built-in that is declared as an interface and a variable. */
export function referenceToClass(
  context: Context,
  symbol: TypeScript.Symbol | undefined,
): Reference | undefined {
  const { program } = context;
  const { ts } = program;
  const declarations = program.declarationsOf(symbol);
  const isBuiltIn = (node: Node): boolean =>
    ts.isVariableDeclaration(node) &&
    isGlobal(program, node) &&
    !!(symbol!.flags & ts.SymbolFlags.Interface);
  const node = declarations.find((one) => ts.isClassLike(one) || isBuiltIn(one));
  return node && referenceToDeclaration(context, node);
}

/** The constant or the static member that holds a symbol. A well-known one is a member of `Symbol`. */
export function referenceToSymbol(
  context: Context,
  symbol: TypeScript.Symbol | undefined,
): Reference | undefined {
  const { program } = context;
  const { ts } = program;
  const [node] = program.declarationsOf(symbol);
  if (!node) return undefined;
  if (ts.isVariableDeclaration(node)) return referenceToDeclaration(context, node);
  const owner = hasModifier(node, ts.SyntaxKind.StaticKeyword)
    ? referenceToDeclaration(context, node.parent)
    : program.isDefaultLibrary(node.getSourceFile()) && { global: 'Symbol' };
  return owner ? { ...owner, member: symbol!.name } : undefined;
}

/** The class that an expression names. `this` and `super` name none, as they may be a subclass. */
export function classNamedBy(context: Context, node: Node): Reference | undefined {
  const value = valueOf(context.program, node);
  const { ts } = context.program;
  if (ts.isClassExpression(value)) return referenceToDeclaration(context, value);
  if (!ts.isIdentifier(value) && !ts.isPropertyAccessExpression(value)) return undefined;
  return referenceToClass(context, symbolOf(context.program, value));
}

export function calleeOfSymbol(
  context: Context,
  symbol: TypeScript.Symbol | undefined,
  steps = MOST_CONSTANTS,
): Reference | undefined {
  const { program, roles, origins } = context;
  const { ts, checker } = program;
  const [node] = program.declarationsOf(symbol);
  if (!node || steps === 0) return undefined;
  const isTraitFunction = (): boolean => roles.isTraitFunction(checker.getTypeOfSymbol(symbol!));
  if (hasModifier(node, ts.SyntaxKind.StaticKeyword)) {
    const isWanted = origins.isTrait(node.parent as Class, context) || isTraitFunction();
    const owner = isWanted && referenceToDeclaration(context, node.parent);
    return owner ? { ...owner, member: symbol!.name } : undefined;
  }
  if (ts.isBindingElement(node) && isConst(program, node.parent.parent)) {
    const key = (node.propertyName ?? node.name).getText();
    return calleeOfSymbol(
      context,
      checker.getPropertyOfType(checker.getTypeAtLocation(node.parent), key),
      steps - 1,
    );
  }
  if (ts.isShorthandPropertyAssignment(node))
    return calleeOfSymbol(context, symbolOf(program, node.name), steps - 1);
  if (ts.isPropertyAssignment(node))
    return calleeOfSymbol(context, symbolOf(program, node.initializer), steps - 1);
  if (ts.isExportAssignment(node))
    return calleeOfSymbol(context, symbolOf(program, node.expression), steps - 1);
  if (!isConst(program, node)) return undefined;
  if (origins.marks.numberOf(node) !== undefined || (!node.initializer && isTraitFunction()))
    return referenceToDeclaration(context, node);
  return (
    node.initializer && calleeOfSymbol(context, symbolOf(program, node.initializer), steps - 1)
  );
}

/** The trait function that an expression names, or the static member of a trait, which may be a contract. */
export function calleeNamedBy(context: Context, node: Node): Reference | undefined {
  const { program } = context;
  const name =
    program.ts.isElementAccessExpression(node) &&
    program.ts.isStringLiteral(node.argumentExpression)
      ? node.argumentExpression
      : node;
  const symbol = symbolOf(program, name);
  const [member] = program.declarationsOf(symbol);
  const mayBeOverridden =
    member &&
    hasModifier(member, program.ts.SyntaxKind.StaticKeyword) &&
    program.ts.isPropertyAccessExpression(node) &&
    !context.origins.isTrait(member.parent as Class, context) &&
    !classNamedBy(context, node.expression);
  return mayBeOverridden ? undefined : calleeOfSymbol(context, symbol);
}
