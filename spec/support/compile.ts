// Jest checks no types, so specs of the types hand programs to the compiler.
// Set SPEC_TSC to the path of another version's `tsc` to run the same specs against it.

import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import type { CompilerHost, CompilerOptions, Program } from 'typescript';
import type { SharedCompiler } from './compiler-environment';
import { ROOT } from './root';

declare const sharedCompiler: () => SharedCompiler;
const { ts, parsed } = sharedCompiler();

export type Dialect = 'standard' | 'legacy';

const DIALECTS: readonly Dialect[] = ['standard', 'legacy'];

/** Error messages by file name. A file without errors has no entry. */
type Errors = Map<string, string[]>;

function configFor(dialect: Dialect, files: string[]) {
  return {
    compilerOptions: {
      target: 'es2022',
      module: 'node20',
      lib: ['es2023', 'esnext.decorators'],
      types: ['node'],
      typeRoots: [join(ROOT, 'node_modules', '@types')],
      strict: true,
      esModuleInterop: true,
      skipLibCheck: true,
      declaration: true,
      noEmit: true,
      experimentalDecorators: dialect === 'legacy',
      paths: {
        'binary-traits': [join(ROOT, 'dist', 'types', 'index.d.ts')],
        'binary-traits/*': [join(ROOT, 'dist', 'types', '*', 'index.d.ts')],
        estree: [join(ROOT, 'node_modules', '@types', 'estree', 'index.d.ts')],
        zod: [join(ROOT, 'node_modules', 'zod', 'index.d.cts')],
        valibot: [join(ROOT, 'node_modules', 'valibot', 'dist', 'index.d.cts')],
      },
    },
    files,
  };
}

function record(errors: Errors, file: string, message: string): void {
  errors.set(file, [...(errors.get(file) ?? []), message]);
}

function checkInProcess(program: Program): Errors {
  const errors: Errors = new Map();
  for (const path of program.getRootFileNames()) {
    const file = program.getSourceFile(path);
    for (const { messageText } of [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]) {
      record(errors, basename(path), ts.flattenDiagnosticMessageText(messageText, '\n'));
    }
  }
  return errors;
}

function checkByCommand(tsc: string, folder: string): Errors {
  const run = spawnSync(tsc, ['--pretty', 'false'], { cwd: folder, encoding: 'utf8' });
  if (run.error) throw run.error;
  const errors: Errors = new Map();
  for (const report of run.stdout.split(/\n(?=\S)/).filter(Boolean)) {
    const [, file, message] = /^([^/\n]+?)\(\d+,\d+\): error TS\d+: (.*)/s.exec(report) ?? [];
    if (!file) throw new Error(`${tsc} failed outside the programs under test:\n${report}`);
    record(errors, file, message);
  }
  return errors;
}

function inProject<T>(
  sources: Record<string, string>,
  dialect: Dialect,
  use: (folder: string) => T,
): T {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'binary-traits-types-')));
  try {
    const config = configFor(dialect, Object.keys(sources));
    writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
    for (const [name, text] of Object.entries(sources)) writeFileSync(join(folder, name), text);
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** It parses a library's declarations once, unless a build has changed them. */
function hostFor(options: CompilerOptions): CompilerHost {
  const host = ts.createCompilerHost(options);
  return {
    ...host,
    getSourceFile(path, ...rest) {
      const known = parsed.get(path);
      if (known && known.text === host.readFile(path)) return known;
      const file = host.getSourceFile(path, ...rest);
      if (file?.isDeclarationFile) parsed.set(path, file);
      return file;
    },
  };
}

function programIn(folder: string, overrides: CompilerOptions = {}): Program {
  const config: unknown = JSON.parse(readFileSync(join(folder, 'tsconfig.json'), 'utf8'));
  const { fileNames, options } = ts.parseJsonConfigFileContent(config, ts.sys, folder, overrides);
  return ts.createProgram(fileNames, options, hostFor(options));
}

/** Type-checks the files as one program, and gives the error messages of each. */
function compile(sources: Record<string, string>, dialect: Dialect): Errors {
  const tsc = process.env.SPEC_TSC;
  return inProject(sources, dialect, (folder) =>
    tsc ? checkByCommand(tsc, folder) : checkInProcess(programIn(folder)),
  );
}

/** The declaration file that the compiler writes for a module. */
export function declarationsOf(source: string): string {
  return inProject({ 'module.ts': source }, 'standard', (folder) => {
    const program = programIn(folder, { noEmit: false, emitDeclarationOnly: true });
    let text = '';
    const file = program.getSourceFile(join(folder, 'module.ts'));
    const { diagnostics } = program.emit(file, (_name, written) => (text = written));
    const [first] = diagnostics;
    if (first) throw new Error(ts.flattenDiagnosticMessageText(first.messageText, '\n'));
    return text;
  });
}

const IMPORTS = `
import {
  trait, required, provided, law, examples, examplesFor, assign, assignTo, implement, derive, field,
  traitfn, hasTrait, traitOf, isTrait, contentsOf, Can, Cannot, Has, Is, Not, AllOf, AnyOf, ClassOf,
  Of, Rest, HasMethod, Any, Null, Undefined, PlainObject, Self,
} from 'binary-traits';
import type { Matched, SelfClass, Side } from 'binary-traits';

type Identical<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(...proof: Identical<Actual, Expected> extends true ? [] : [never]): void;
};
`;

/**
 * Specs that each compile a module: the package's imports, then `prelude`, then their own code,
 * where `typeOf(value).is<Type>()` compiles only for that very type. One program per dialect holds
 * them all, since starting the compiler costs far more than a module does.
 */
export function compilerSpecs(prelude = '') {
  const sources: Record<string, string> = {};
  const results: Partial<Record<Dialect, Errors>> = {};

  function spec(
    title: string,
    code: string,
    dialects: readonly Dialect[],
    judge: (messages: string[]) => void,
  ): void {
    const file = `case-${Object.keys(sources).length}.ts`;
    sources[file] = `${IMPORTS}\n${prelude}\n${code}`;
    for (const dialect of dialects) {
      test(`${title} (${dialect})`, () => {
        judge((results[dialect] ??= compile(sources, dialect)).get(file) ?? []);
      });
    }
  }

  return {
    /** The code compiles. */
    accepts(title: string, code: string, dialects = DIALECTS): void {
      spec(title, code, dialects, (messages) => expect(messages).toEqual([]));
    },
    /** The code has exactly one error, whose message matches. */
    rejects(title: string, code: string, message: RegExp, dialects = DIALECTS): void {
      spec(title, code, dialects, (messages) =>
        expect(messages).toEqual([expect.stringMatching(message)]),
      );
    },
  };
}
