// The API of TypeScript 5.9 and 6.
import { resolve } from 'node:path';
import type TypeScript from 'typescript';
import { remembered } from '../../support/maps';
import { CHECKING, type Changes, type Diagnostic, type Program, type Session } from './program';
import { placeAt } from './syntax';

type Api = typeof TypeScript;

function errorsIn(ts: Api, diagnostics: readonly TypeScript.Diagnostic[]): Diagnostic[] {
  return ts
    .sortAndDeduplicateDiagnostics(diagnostics)
    .filter(({ category }) => category === ts.DiagnosticCategory.Error)
    .map(({ code, messageText, file, start }) => ({
      code,
      text: ts.flattenDiagnosticMessageText(messageText, '\n'),
      location: file && placeAt(file, start ?? 0),
      position: start,
    }));
}

function createProgram(
  ts: Api,
  tsconfig: string,
  changes: Changes,
  parsed: Map<string, TypeScript.SourceFile | undefined>,
  oldProgram: TypeScript.Program | undefined,
): TypeScript.Program {
  const overrides = ts.convertCompilerOptionsFromJson(
    { ...CHECKING, ...changes.options },
    '.',
  ).options;
  const config = ts.getParsedCommandLineOfConfigFile(tsconfig, overrides, {
    ...ts.sys,
    onUnRecoverableConfigFileDiagnostic({ messageText }) {
      throw new Error(ts.flattenDiagnosticMessageText(messageText, '\n'));
    },
  })!;
  const host = ts.createCompilerHost(config.options);
  const { getSourceFile } = host;
  // Before 5.3 there are no modes, and such a compiler is still asked for decorator metadata.
  host.jsDocParsingMode = ts.JSDocParsingMode?.ParseForTypeErrors;
  host.getSourceFile = (name, version, ...rest) => {
    const text = changes.texts?.get(resolve(name)) ?? changes.added?.get(resolve(name));
    if (text !== undefined) return ts.createSourceFile(name, text, version);
    const key = `${tsconfig} ${JSON.stringify(changes.options)} ${name}`;
    return remembered(parsed, key, () => getSourceFile(name, version, ...rest));
  };
  return ts.createProgram({
    oldProgram,
    rootNames: [...config.fileNames, ...(changes.added?.keys() ?? [])],
    options: config.options,
    projectReferences: config.projectReferences,
    configFileParsingDiagnostics: ts.getConfigFileParsingDiagnostics(config),
    // As in an editor, a referenced project need not be built.
    host: Object.assign(host, { useSourceOfProjectReferenceRedirect: () => true }),
  });
}

function adapt(ts: Api, program: TypeScript.Program): Program {
  const checker = program.getTypeChecker();
  return {
    ts,
    checker,
    options: program.getCompilerOptions(),
    files: program.getSourceFiles().map(({ fileName }) => resolve(fileName)),
    isRemote: false,
    expect() {},
    expectOfTypes() {},
    areAlike: (pairs) =>
      pairs.map(([a, b]) => checker.isTypeAssignableTo(a, b) && checker.isTypeAssignableTo(b, a)),
    sourceFile: (path) => program.getSourceFile(path),
    isDefaultLibrary: (file) => program.isSourceFileDefaultLibrary(file),
    blockers: () =>
      errorsIn(ts, [
        ...program.getConfigFileParsingDiagnostics(),
        ...program.getSyntacticDiagnostics(),
        ...program.getOptionsDiagnostics(),
        ...program.getGlobalDiagnostics(),
      ]),
    typeErrors: () => errorsIn(ts, program.getSemanticDiagnostics()),
    emit(file) {
      const emitted = { code: '', map: '' };
      program.emit(program.getSourceFile(file), (name, text) => {
        emitted[name.endsWith('.map') ? 'map' : 'code'] = text;
      });
      return emitted.map ? emitted : undefined;
    },
    declarationsOf: (symbol) => symbol?.declarations ?? [],
    declarationOf: (signature) =>
      signature?.declaration as TypeScript.SignatureDeclaration | undefined,
    partsOf: (type) => (type as TypeScript.UnionOrIntersectionType).types,
    valueTypeOf: ({ type }) => type,
    isErrorType: (type) =>
      ['error', 'unresolved'].includes((type as { intrinsicName?: string }).intrinsicName ?? ''),
  };
}

export function startClassic(ts: Api): Session {
  const parsed = new Map<string, TypeScript.SourceFile | undefined>();
  const unchanged = new Map<string, TypeScript.Program>();
  return {
    open(tsconfig, changes = {}) {
      // With the same options, a program's imports need not be resolved again.
      const program = createProgram(
        ts,
        tsconfig,
        changes,
        parsed,
        changes.options ? undefined : unchanged.get(tsconfig),
      );
      if (!changes.options && !changes.texts) unchanged.set(tsconfig, program);
      return adapt(ts, program);
    },
    close: () => parsed.clear(),
  };
}
