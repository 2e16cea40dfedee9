// The project's program, through its own compiler's API. This evens out TypeScript 5.9, 6 and 7.
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type TypeScript from 'typescript';
import type { Place } from '../outcome';
import type { Compiler } from './compiler';

type Api = typeof TypeScript;

/** What both APIs have under the same names. */
type Syntax = Pick<Api, 'ModifierFlags' | 'SyntaxKind' | 'SymbolFlags' | 'TypeFlags'> &
  Pick<Api, 'isCallExpression' | 'isClassDeclaration' | 'isClassExpression' | 'isIdentifier'> &
  Pick<Api, 'isImportSpecifier' | 'isInterfaceDeclaration' | 'isPropertyAccessExpression'>;

type Checker = Pick<
  TypeScript.TypeChecker,
  'getDeclaredTypeOfSymbol' | 'getPropertiesOfType' | 'getTypeAtLocation'
>;

export interface Program {
  readonly syntax: Syntax;
  readonly checker: Checker;
  /** Set for TypeScript 5.9 and 6. */
  readonly classic?: readonly [Api, TypeScript.Program];
  sourceFile(path: string): TypeScript.SourceFile | undefined;
  declarationsOf(symbol: TypeScript.Symbol): readonly TypeScript.Declaration[];
  /** The parts of a union or an intersection. */
  partsOf(type: TypeScript.Type): readonly TypeScript.Type[];
  close(): void;
}

function openClassic(ts: Api, tsconfig: string): Program | undefined {
  const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic() {} };
  const config = ts.getParsedCommandLineOfConfigFile(tsconfig, undefined, host);
  if (!config) return undefined;
  const program = ts.createProgram({ ...config, rootNames: config.fileNames });
  return {
    syntax: ts,
    checker: program.getTypeChecker(),
    classic: [ts, program],
    sourceFile: (path) => program.getSourceFile(path),
    declarationsOf: ({ declarations = [] }) => declarations,
    partsOf: (type) => (type as TypeScript.UnionOrIntersectionType).types,
    close() {},
  };
}

/** The part of `typescript/sync` that is used. Its declarations come only with TypeScript 7. */
interface Native {
  API: new (options: { cwd: string }) => {
    createSnapshot(request: { openProjects: string[] }): {
      getConfiguredProject(tsconfig: string): NativeProject | undefined;
    };
    close(): void;
  };
}

interface NativeProject {
  readonly checker: Checker;
  readonly program: { getSourceFile: Program['sourceFile'] };
}

interface Handle {
  resolve(project: NativeProject): TypeScript.Declaration | undefined;
}

async function openNative(
  paths: readonly string[],
  tsconfig: string,
): Promise<Program | undefined> {
  const [sync, ast] = await Promise.all(paths.map((path) => import(pathToFileURL(path).href)));
  const api = new (sync as Native).API({ cwd: process.cwd() });
  const project = api.createSnapshot({ openProjects: [tsconfig] }).getConfiguredProject(tsconfig);
  if (!project) return void api.close();
  return {
    syntax: { ...sync, ...ast },
    checker: project.checker,
    sourceFile: (path) => project.program.getSourceFile(path),
    declarationsOf: ({ declarations }) =>
      (declarations as unknown as Handle[]).flatMap((handle) => handle.resolve(project) ?? []),
    partsOf: (type) => (type as unknown as { getTypes(): TypeScript.Type[] }).getTypes(),
    close: () => api.close(),
  };
}

/** Gives nothing for a compiler that has no API, as 7.0 has none. */
export async function openProgram({ tsconfig }: Compiler): Promise<Program | undefined> {
  const require = createRequire(tsconfig);
  const ts: Api = require('typescript');
  if (typeof ts.createProgram === 'function') return openClassic(ts, tsconfig);
  let paths: string[];
  try {
    paths = ['typescript/sync', 'typescript/ast'].map((name) => require.resolve(name));
  } catch {
    return undefined;
  }
  return openNative(paths, tsconfig);
}

export function placeAt(file: TypeScript.SourceFile, position: number): Required<Place> {
  const { line, character } = file.getLineAndCharacterOfPosition(position);
  return { file: file.fileName, line: line + 1, column: character + 1 };
}
