// The API of TypeScript 7.1 and later. Its declarations come only with it, so what is used is typed here.
import { resolve } from 'node:path';
import type TypeScript from 'typescript';
import { writtenFileOf } from './components';
import {
  CHECKING,
  type Changes,
  type Diagnostic,
  type Program,
  type Session,
  type Type,
} from './program';
import { inBatches, remembering } from './remembering';
import { memoised } from './syntax';

interface NativeDiagnostic {
  readonly code: number;
  readonly category: number;
  readonly text: string;
  readonly fileName?: string;
  readonly pos: number;
  readonly startPosition?: { readonly line: number; readonly character: number };
  readonly messageChain?: readonly NativeDiagnostic[];
}

type Stage = 'Syntactic' | 'Program' | 'Global' | 'Semantic';

interface Project {
  readonly checker: TypeScript.TypeChecker;
  readonly program: Record<`get${Stage}Diagnostics`, () => readonly NativeDiagnostic[]> & {
    getCompilerOptions(): Program['options'];
    getSourceFileNames(): readonly string[];
    getSourceFile: Program['sourceFile'];
    isSourceFileDefaultLibrary: Program['isDefaultLibrary'];
    getJavaScriptEmit(files: string[]): { outputFiles: ReadonlyMap<string, { text: string }> };
  };
}

interface Api {
  readConfigFile(file: string): { config: { compilerOptions?: object }; error?: NativeDiagnostic };
  parseConfigFile(file: string): {
    options: TypeScript.CompilerOptions;
    errors: NativeDiagnostic[];
  };
  createSnapshot(request: object): { getConfiguredProject(tsconfig: string): Project | undefined };
  batch(...requests: unknown[]): unknown[];
  close(): void;
}

export interface NativeModule {
  readonly API: new (options: { cwd: string }) => Api;
  readonly DiagnosticCategory: { readonly Error: number };
  readonly isErrorType: Program['isErrorType'];
}

interface Handle<Declaration> {
  resolve(project: Project): Declaration | undefined;
}

function flatten({ text, messageChain = [] }: NativeDiagnostic, depth = 0): string {
  return ['  '.repeat(depth) + text, ...messageChain.map((next) => flatten(next, depth + 1))].join(
    '\n',
  );
}

function toDiagnostic(found: NativeDiagnostic): Diagnostic {
  const { code, fileName, pos, startPosition: { line = 0, character = 0 } = {} } = found;
  const location = fileName
    ? { file: writtenFileOf(resolve(fileName)), line: line + 1, column: character + 1 }
    : undefined;
  return { code, text: flatten(found), location, position: pos };
}

function openProject(
  api: Api,
  tsconfig: string,
  { texts = new Map(), added = new Map(), options }: Changes,
): Project {
  const files = Object.fromEntries([...added, ...texts]);
  const { noCheck, allowJs, checkJs } = api.parseConfigFile(tsconfig).options;
  // The tsconfig is replaced only where that matters, as its errors then lose their lines.
  if (options || noCheck || allowJs || checkJs) {
    const { config } = api.readConfigFile(tsconfig);
    const compilerOptions = { ...config.compilerOptions, ...CHECKING, ...options };
    files[tsconfig] = JSON.stringify({ ...config, compilerOptions });
  }
  const snapshot = api.createSnapshot({
    openProjects: [tsconfig],
    fileSystem: { kind: 'layer', files },
  });
  const project = snapshot.getConfiguredProject(tsconfig);
  if (project) return project;
  throw new Error('it makes no project of that file');
}

/** Parsing reports the syntax errors of the files that it extends, but not its own. */
function configErrorsIn(api: Api, tsconfig: string): NativeDiagnostic[] {
  const { error } = api.readConfigFile(tsconfig);
  return [...(error ? [error] : []), ...api.parseConfigFile(tsconfig).errors];
}

function adapt(
  api: Api,
  sync: NativeModule,
  ts: typeof TypeScript,
  project: Project,
  configErrors: readonly NativeDiagnostic[],
): Program {
  const { program } = project;
  const { checker, expect } = remembering(project.checker, (requests) => api.batch(...requests));
  const { gen: isAssignable } = project.checker.isTypeAssignableTo as unknown as {
    gen(from: Type, to: Type): unknown;
  };
  const errorsIn = (stages: Stage[], others: readonly NativeDiagnostic[] = []): Diagnostic[] =>
    [...others, ...stages.flatMap((stage) => program[`get${stage}Diagnostics`]())]
      .filter(({ category }) => category === sync.DiagnosticCategory.Error)
      .map(toDiagnostic);
  return {
    ts,
    checker,
    options: program.getCompilerOptions(),
    files: program
      .getSourceFileNames()
      .map((name) => (name.includes('://') ? name : resolve(name))),
    isRemote: true,
    expect,
    expectOfTypes(question, types) {
      const objects = [...new Set(types)].filter(({ flags }) => flags & ts.TypeFlags.Object);
      for (const some of inBatches(objects))
        api.batch(...some.map((type) => (type[question] as unknown as { gen(): unknown }).gen()));
    },
    areAlike: (pairs) =>
      inBatches(pairs).flatMap((some) => {
        const answers = api.batch(
          ...some.flatMap(([a, b]) => [isAssignable(a, b), isAssignable(b, a)]),
        );
        return some.map((_, n) => !!(answers[2 * n] && answers[2 * n + 1]));
      }),
    sourceFile: memoised((path) => program.getSourceFile(path)),
    // Asking costs a round trip, and only a file of declarations can be one.
    isDefaultLibrary: (file) => file.isDeclarationFile && program.isSourceFileDefaultLibrary(file),
    blockers: () => errorsIn(['Syntactic', 'Program'], configErrors),
    // To find the global errors, this compiler checks every type.
    typeErrors: () => errorsIn(['Global', 'Semantic']),
    emit(file) {
      const emitted = { code: '', map: '' };
      for (const [name, { text }] of program.getJavaScriptEmit([file]).outputFiles) {
        emitted[name.endsWith('.map') ? 'map' : 'code'] = text;
      }
      return emitted.map ? emitted : undefined;
    },
    declarationsOf: (symbol) =>
      ((symbol?.declarations ?? []) as unknown as Handle<TypeScript.Declaration>[]).flatMap(
        (handle) => handle.resolve(project) ?? [],
      ),
    declarationOf: (signature) =>
      (signature?.declaration as Handle<TypeScript.SignatureDeclaration> | undefined)?.resolve(
        project,
      ),
    partsOf: (type) => (type as unknown as { getTypes(): TypeScript.Type[] }).getTypes(),
    valueTypeOf: (info) => (info as unknown as { valueType: Type }).valueType,
    isErrorType: sync.isErrorType,
  };
}

export function startNative(sync: NativeModule, ast: Record<string, unknown>): Session {
  const api = new sync.API({ cwd: process.cwd() });
  const renamed = {
    isClassLike: ast.isClassLikeDeclaration,
    isFunctionLike: ast.isFunctionLikeDeclaration,
    isParameter: ast.isParameterDeclaration,
  };
  const ts = { ...sync, ...ast, ...renamed } as unknown as typeof TypeScript;
  return {
    open: (tsconfig, changes = {}) =>
      adapt(api, sync, ts, openProject(api, tsconfig, changes), configErrorsIn(api, tsconfig)),
    close: () => api.close(),
  };
}
