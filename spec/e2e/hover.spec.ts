// What an editor shows for the built package.
//
// TypeScript reads a decorator in a doc comment as a tag, even in a fenced block, and ends the example
// there. So a line with a decorator is a code span: three backticks at each end of that same line.
// Editors wrap an example in a block of their own, backticks and all, unless a line starts with three.

import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { CAST } from '../support/hover-cast';
import { ROOT } from '../support/root';

const manifest = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const ENTRIES = Object.keys(manifest.exports)
  .filter((path) => !path.endsWith('.json'))
  .map((path) => manifest.name + path.slice(1));

// It is never written. As an ES module inside the package, it finds each entry point through `exports`.
const FILE = join(ROOT, 'spec', 'hover.mts');
let source = '';

const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCurrentDirectory: () => ROOT,
  getCompilationSettings: () => ({
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.Node20,
    lib: ['lib.es2023.d.ts', 'lib.esnext.decorators.d.ts'],
    types: ['node', 'jest'],
  }),
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [FILE],
  getScriptVersion: (path) => (join(path) === FILE ? source : ''),
  getScriptSnapshot: (path) =>
    ts.ScriptSnapshot.fromString(join(path) === FILE ? source : (ts.sys.readFile(path) ?? '')),
});

function open(text: string) {
  source = text;
  const program = service.getProgram()!;
  return { program, checker: program.getTypeChecker(), file: program.getSourceFile(FILE)! };
}

function nodesIn(root: ts.Node): ts.Node[] {
  const nodes = [root];
  for (const node of nodes) ts.forEachChild(node, (child) => void nodes.push(child));
  return nodes;
}

function hasExample(tags: ts.JSDocTagInfo[] = []): boolean {
  return tags.some(({ name, text }) => name === 'example' && text);
}

function lacksText(name: ts.Node): boolean {
  const { documentation, tags } = service.getQuickInfoAtPosition(FILE, name.getStart()) ?? {};
  return !documentation?.length || !hasExample(tags);
}

const { program, checker, file } = open(ENTRIES.map((entry) => `import '${entry}';`).join('\n'));

const exported = file.statements.filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier }) => {
  const module = checker.getSymbolAtLocation(moduleSpecifier);
  if (!module) throw new Error(`${moduleSpecifier.getText()} has no types`);
  return checker
    .getExportsOfModule(module)
    .map(({ name }) => ({ name, from: moduleSpecifier.getText() }));
});

const tags = program
  .getSourceFiles()
  .filter(({ fileName }) => join(fileName).startsWith(join(ROOT, 'dist')))
  .flatMap(nodesIn)
  .flatMap((node) => ts.getJSDocCommentsAndTags(node))
  .flatMap((doc) => (ts.isJSDoc(doc) ? (doc.tags ?? []) : []));

const examples = new Set(
  tags
    .filter(({ tagName }) => tagName.text === 'example')
    .map(({ comment }) => (ts.getTextOfJSDocComment(comment) ?? '').replace(/```(ts\n)?/g, '')),
);

/** One module with every export, the cast, and each example in a scope of its own. */
function openExamples() {
  const imports = exported
    .filter(({ name }) => name !== 'default' && name !== 'implements')
    .filter(({ name }, index, all) => all.findIndex((other) => other.name === name) === index)
    .map(({ name, from }) => `import { ${name} } from ${from};`);
  const blocks = [...examples].map((code) =>
    code.startsWith('declare module') ? code : `{\n${code}\n}`,
  );
  return open([...imports, CAST, ...blocks].join('\n'));
}

test('every export shows a description and an example', () => {
  const { file } = open(
    exported.map(({ name, from }, n) => `import { ${name} as $${n} } from ${from};`).join('\n'),
  );
  const names = nodesIn(file).filter(ts.isImportSpecifier);
  expect(names.length).toBeGreaterThan(0);
  expect(exported.filter((_, n) => lacksText(names[n].name))).toEqual([]);
});

test('an overload with text of its own has an example, since it hides that of its export', () => {
  const { checker, file } = openExamples();
  const bare = nodesIn(file)
    .filter(ts.isImportSpecifier)
    .filter(
      ({ name }) => checker.getAliasedSymbol(checker.getSymbolAtLocation(name)!).valueDeclaration,
    )
    .flatMap(({ name }) => checker.getTypeAtLocation(name).getCallSignatures())
    .filter(
      (call) => call.getDocumentationComment(checker).length && !hasExample(call.getJsDocTags()),
    );
  expect(bare.map((call) => call.declaration?.getFullText())).toEqual([]);
});

test('no decorator is read as a tag, which would cut an example short', () => {
  const known = ['example', 'deprecated', 'param', 'returns', 'see', 'throws'];
  const strays = tags.filter(({ tagName }) => !known.includes(tagName.text));
  expect(strays.map((tag) => tag.parent.getText())).toEqual([]);
});

test('every example compiles', () => {
  const { file } = openExamples();
  const errors = [
    ...service.getSyntacticDiagnostics(FILE),
    ...service.getSemanticDiagnostics(FILE),
  ];
  expect(
    errors.map(({ start = 0, messageText }) => [
      source.split('\n')[file.getLineAndCharacterOfPosition(start).line],
      ts.flattenDiagnosticMessageText(messageText, '\n'),
    ]),
  ).toEqual([]);
});

test('a call or a decorator shows both, for an export or a member with an example', () => {
  const { checker, file } = openExamples();
  const uses = nodesIn(file)
    .filter((node) => ts.isCallExpression(node) || ts.isNewExpression(node) || ts.isDecorator(node))
    .map(({ expression }) =>
      ts.isPropertyAccessExpression(expression) ? expression.name : expression,
    )
    .filter((name) => {
      const symbol = checker.getSymbolAtLocation(name);
      return symbol && (symbol.flags & ts.SymbolFlags.Alias || hasExample(symbol.getJsDocTags()));
    });
  expect(uses.length).toBeGreaterThan(0);
  expect(uses.filter(lacksText).map(({ parent }) => parent.getText())).toEqual([]);
});
