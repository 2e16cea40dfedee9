import type TypeScript from 'typescript';
import { COMPONENT } from '../project/markup';
import type { Diagnostic, Program } from './program';
import { nodesAt } from './syntax';

/** Only a framework's own checker knows the types of a component, and the names that it can use. */
export function isAboutComponent({ location, position }: Diagnostic, program: Program): boolean {
  if (!location || COMPONENT.test(location.file)) return !!location;
  const file = program.sourceFile(location.file);
  const [node] = file ? nodesAt(file, position ?? 0) : [];
  const isSpecifier =
    node && (node.parent as TypeScript.ImportDeclaration).moduleSpecifier === node;
  const isLazy =
    node &&
    (node.parent as TypeScript.CallExpression).expression?.kind ===
      program.ts.SyntaxKind.ImportKeyword;
  return !!(isSpecifier || isLazy) && program.ts.isStringLiteral(node) && COMPONENT.test(node.text);
}
