// Whether a mode can make a difference to a spec. It can to one that names it, to test SPEC_MODE.
import ts from 'typescript';
import { mayReach } from './reach';

/** notice-codegen.ts fails a spec that comes to generate code without any of these. */
const DISPATCHING = [
  ...['traitfn', 'required', 'provided', 'hasTrait', 'derive'],
  ...['binary-traits/std', 'binary-traits/algebra'],
];

function isOneOf(words: readonly string[], node: ts.Node): boolean {
  return (ts.isIdentifier(node) || ts.isStringLiteralLike(node)) && words.includes(node.text);
}

function importsWholePackage(node: ts.Node): boolean {
  if (!ts.isImportDeclaration(node) || !isOneOf(['binary-traits'], node.moduleSpecifier))
    return false;
  const bindings = node.importClause?.namedBindings;
  return !!bindings && ts.isNamespaceImport(bindings);
}

export function hasDecorators(spec: string): boolean {
  return mayReach(spec, (node) => ts.isDecorator(node) || isOneOf(['legacy'], node));
}

export function dispatchesOrDerives(spec: string): boolean {
  const words = [...DISPATCHING, 'no-codegen'];
  return mayReach(spec, (node) => isOneOf(words, node) || importsWholePackage(node));
}
