// The code that a spec can run: its own, and that of the TypeScript files that it leads to.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../root';

interface Module {
  readonly nodes: readonly ts.Node[];
  readonly imports: readonly string[];
}

const RESOLUTION = { moduleResolution: ts.ModuleResolutionKind.Bundler };
const modules = new Map<string, Module>();

/** Any relative path in a string counts, since Jest has several ways to load one. */
function filesNamedBy(nodes: readonly ts.Node[], path: string): string[] {
  return nodes
    .filter(ts.isStringLiteralLike)
    .filter(({ text }) => ts.isExternalModuleNameRelative(text))
    .flatMap(
      ({ text }) => ts.resolveModuleName(text, path, RESOLUTION, ts.sys).resolvedModule ?? [],
    )
    .filter(({ extension }) => extension === ts.Extension.Ts)
    .map(({ resolvedFileName }) => resolve(resolvedFileName));
}

function moduleAt(path: string): Module {
  if (!modules.has(path)) {
    const text = readFileSync(path, 'utf8');
    const nodes: ts.Node[] = [ts.createSourceFile(path, text, ts.ScriptTarget.Latest)];
    for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
    modules.set(path, { nodes, imports: filesNamedBy(nodes, path) });
  }
  return modules.get(path)!;
}

function loadsComputedPath(node: ts.Node): boolean {
  if (!ts.isCallExpression(node) || node.arguments.every(ts.isStringLiteralLike)) return false;
  const callee = ts.isPropertyAccessExpression(node.expression)
    ? node.expression.name
    : node.expression;
  return ts.isIdentifier(callee)
    ? ['require', 'requireActual', 'requireMock', 'createRequire'].includes(callee.text)
    : callee.kind === ts.SyntaxKind.ImportKeyword;
}

/** Whether the spec may run such a node. One that loads a computed path may run anything. */
export function mayReach(spec: string, isSought: (node: ts.Node) => boolean): boolean {
  const paths = new Set([resolve(ROOT, spec)]);
  for (const path of paths) {
    const { nodes, imports } = moduleAt(path);
    if (nodes.some((node) => isSought(node) || loadsComputedPath(node))) return true;
    for (const imported of imports) paths.add(imported);
  }
  return false;
}
