// Small questions about nodes and types, which need nothing but the program.
import { resolve } from 'node:path';
import type TypeScript from 'typescript';
import { remembered } from '../../support/maps';
import type { Place } from '../outcome';
import { writtenFileOf } from './components';
import type { Class, Node, Program, Type } from './program';

/** A constant can lead to another, but not for ever. */
export const MOST_CONSTANTS = 20;

export function placeAt(file: TypeScript.SourceFile, position: number): Required<Place> {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { file: fileOf(file), line: line + 1, column: character + 1 };
}

export function placeOf(node: Node): Required<Place> {
  return placeAt(node.getSourceFile(), node.getStart());
}

export function fileOf(node: Node): string {
  return writtenFileOf(resolve(node.getSourceFile().fileName));
}

/** Visits the nodes under one, in order. To pass over a node's children, return false. */
export function walk(node: Node, visit: (node: Node) => boolean | void): void {
  node.forEachChild((child) => {
    if (visit(child) !== false) walk(child, visit);
  });
}

/** The nodes that hold an offset, the innermost first. */
export function nodesAt(node: Node, position: number): Node[] {
  const child = node.forEachChild((one) =>
    one.pos <= position && position < one.end ? one : undefined,
  );
  return child ? [...nodesAt(child, position), child] : [];
}

export function hasModifier(node: Node, kind: TypeScript.SyntaxKind): boolean {
  return !!(node as Class).modifiers?.some((one) => one.kind === kind);
}

export function decoratorsOf({ ts }: Program, node: Node): TypeScript.Decorator[] {
  return Array.from((node as Class).modifiers ?? []).filter((one) => ts.isDecorator(one));
}

/** An expression less its parentheses, and the assertions that leave its value as it is. */
export function bare({ ts }: Program, node: Node): Node {
  const {
    ParenthesizedExpression,
    NonNullExpression,
    SatisfiesExpression,
    ExpressionWithTypeArguments,
  } = ts.SyntaxKind;
  const wrappers = [
    ParenthesizedExpression,
    NonNullExpression,
    SatisfiesExpression,
    ExpressionWithTypeArguments,
  ];
  while (wrappers.includes(node.kind))
    node = (node as TypeScript.ParenthesizedExpression).expression;
  return node;
}

function unaliased({ ts, checker }: Program, symbol: TypeScript.Symbol): TypeScript.Symbol {
  return symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** What a name refers to, through any imports. */
export function symbolOf(program: Program, node: Node): TypeScript.Symbol | undefined {
  const { ts, checker } = program;
  const { parent } = node;
  const symbol =
    parent && ts.isShorthandPropertyAssignment(parent) && parent.name === node
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(bare(program, node));
  return symbol && unaliased(program, symbol);
}

/** Gives nothing unless the node is an identifier. */
export function declarationOfName(program: Program, node: Node): Node | undefined {
  return program.ts.isIdentifier(node)
    ? program.declarationsOf(symbolOf(program, node))[0]
    : undefined;
}

export function functionAround({ ts }: Program, node: Node): Node {
  while (node.parent && !ts.isFunctionLike(node)) node = node.parent;
  return node;
}

export function contains(outer: Node, inner: Node): boolean {
  return outer.pos <= inner.pos && inner.end <= outer.end;
}

/** Such as `string` or `unknown`. */
export function isKeywordType({ ts: { SyntaxKind: is } }: Program, { kind }: Node): boolean {
  return kind >= is.FirstKeyword && kind <= is.LastKeyword;
}

export function isConst({ ts }: Program, node: Node): node is TypeScript.VariableDeclaration {
  return ts.isVariableDeclaration(node) && !!(node.parent.flags & ts.NodeFlags.Const);
}

/** The expression that a constant was given, and so on to the first that is no constant. */
export function valueOf(program: Program, node: Node, steps = MOST_CONSTANTS): Node {
  const expression = bare(program, node);
  const declaration = declarationOfName(program, expression);
  const initializer = declaration && isConst(program, declaration) && declaration.initializer;
  return initializer && steps > 0 ? valueOf(program, initializer, steps - 1) : expression;
}

/** The class of an instance's type, or of a constructor's. */
export function classOf(program: Program, type: Type): Class | undefined {
  return program.declarationsOf(type.getSymbol()).find((one) => program.ts.isClassLike(one));
}

/** The type of a class's instances, with `any` for its type parameters. */
export function instanceTypeOf({ ts, checker }: Program, node: Class): Type | undefined {
  const type = checker.getTypeAtLocation(node);
  if (ts.isClassDeclaration(node) && !node.typeParameters) return type;
  const symbol = type.getSymbol();
  const prototype =
    symbol && checker.getPropertyOfType(checker.getTypeOfSymbol(symbol), 'prototype');
  return prototype && checker.getTypeOfSymbol(prototype);
}

/** The type, and all that it extends or is an intersection of. */
export function ancestorsOf({ ts, checker, partsOf }: Program, type: Type): Type[] {
  const found = new Set([type]);
  for (const one of found) {
    const symbol = one.getSymbol();
    const isNamed = symbol && symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    const parts = one.flags & ts.TypeFlags.Intersection ? partsOf(one) : [];
    const bases = isNamed ? checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() : parts;
    for (const base of bases ?? []) found.add(base);
  }
  return [...found];
}

export function nameOf(node: Class): string {
  const { name } = node.parent as TypeScript.VariableDeclaration;
  const isValue = (node.parent as TypeScript.VariableDeclaration).initializer === node;
  return node.name?.text ?? (isValue ? name.getText() : 'An anonymous class');
}

const MOST_CHARACTERS = 60;

/** Source text on one line, for a message. */
export function shortened(text: string): string {
  const characters = [...text.replace(/\s+/g, ' ')];
  return (
    characters.slice(0, MOST_CHARACTERS).join('') + (characters.length > MOST_CHARACTERS ? '…' : '')
  );
}

/** Text with other text put in at some offsets. */
export function withInsertions(
  text: string,
  insertions: readonly (readonly [number, string])[],
): string {
  const sorted = insertions.toSorted(([a], [b]) => a - b);
  const parts = sorted.map(([at, added], n) => text.slice(sorted[n - 1]?.[0] ?? 0, at) + added);
  return parts.join('') + text.slice(sorted.at(-1)?.[0] ?? 0);
}

/** A function's result for each key, found once. */
export function memoised<Key, Value>(find: (key: Key) => Value): (key: Key) => Value {
  const found = new Map<Key, Value>();
  return (key) => remembered(found, key, () => find(key));
}
