import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { Finding, Outcome, Place } from '../outcome';
import { UsageError } from '../usage-error';
import { counted, relativePath, showPlace, WORKING_FOLDER } from '../format';
import { isInDeclaration } from './declaration-spans';
import { readManifest } from './manifest';

const DIAGNOSTIC = /^(?:(.+?)\((\d+),(\d+)\): )?error TS(\d+): ([^]*)/;
/** A class lacks an abstract member, as a class that extends a trait may. */
const ABSTRACT_MEMBER = [2515, 2650, 2653, 2654, 2655, 2656];
/** A member does not fit the one that it overrides. For a static, the name is in the detail. */
const BAD_OVERRIDE = [2416, 2417];
const MEMBER = /(?:[Pp]roperty|types of|returned by) '([^'(.]+)/;

interface Diagnostic {
  readonly code: number;
  readonly text: string;
  readonly location?: Required<Place>;
}

export interface Compiler {
  readonly tsconfig: string;
  readonly script: string;
  readonly version: string;
}

export interface Compilation extends Pick<Outcome, 'compiler'> {
  readonly findings: readonly Finding[];
  /** The errors outside trait declarations. */
  readonly others?: readonly Diagnostic[];
  /** The classes that `tsc` itself found to lack an abstract member. */
  readonly lackingClasses?: readonly Place[];
}

/** The `tsc` that the project installed. This package brings none. */
export function compilerFor(tsconfig: string): Compiler {
  let manifest: string;
  try {
    manifest = createRequire(tsconfig).resolve('typescript/package.json');
  } catch {
    throw new UsageError(
      `--types needs TypeScript, but none is installed for ${relativePath(tsconfig)}`,
      'npm install --save-dev typescript',
    );
  }
  const { bin, version } = readManifest(manifest).fields;
  const script = join(dirname(manifest), (bin as { tsc?: string })?.tsc ?? 'bin/tsc');
  return { tsconfig, script, version: String(version) };
}

function run({ script, tsconfig }: Compiler, buildInfo: string): Promise<[string, Error | null]> {
  // An incremental project would otherwise write its build information beside the sources.
  const flags = '--noEmit --noCheck false --pretty false --listFiles --incremental'.split(' ');
  const args = [script, '--project', tsconfig, ...flags, '--tsBuildInfoFile', buildInfo];
  return new Promise((done) => {
    const stop = (): void => void child.kill();
    const child = execFile(process.execPath, args, { maxBuffer: Infinity }, (error, output) => {
      process.off('exit', stop);
      done([output, error]);
    });
    process.once('exit', stop);
  });
}

function parse(entry: string): Diagnostic[] {
  const [, file, line, column, code, text] = DIAGNOSTIC.exec(entry) ?? [];
  const location = file
    ? { file: resolve(WORKING_FOLDER, file), line: +line, column: +column }
    : undefined;
  return code ? [{ code: +code, text: text.trimEnd(), location }] : [];
}

function isAtDeclaration({ code, text, location }: Diagnostic): boolean {
  if (ABSTRACT_MEMBER.includes(code) || /['"]binary-traits\b/.test(text)) return true;
  const source = readFileSync(location!.file, 'utf8').replace(/^\ufeff/, '');
  return isInDeclaration(source, location!.line, location!.column);
}

function toFinding({ code, text, location }: Diagnostic, severity: Finding['severity']): Finding {
  const [first, ...rest] = text.split(/\r?\n/);
  const detail = rest.map((line) => line.slice(2)).join('\n') || undefined;
  return { kind: 'compiler', severity, message: `TS${code}: ${first}`, location, detail };
}

/** After an error in the settings or the syntax, tsc checks no types. */
function blockers(diagnostics: readonly Diagnostic[]): Diagnostic[] {
  const inSettings = diagnostics.filter(({ location }) => !/[jt]sx?$/.test(location?.file ?? ''));
  if (inSettings.length > 0) return inSettings;
  const isSyntax = ({ code }: Diagnostic): boolean =>
    code < 1192 || (code >= 1434 && code <= 1443) || code === 17002 || code === 17008;
  const sawTypes = diagnostics.some(({ code }) => code >= 2000 && code < 8000);
  return sawTypes ? [] : diagnostics.filter(isSyntax);
}

function summariseOthers(others: readonly Diagnostic[]): Finding {
  const [{ code, text, location }] = others;
  return {
    kind: 'compiler',
    severity: 'warning',
    message: `tsc found ${counted(others.length, 'error')} outside trait declarations`,
    detail: `the first: ${showPlace(location!)} TS${code}: ${text.split(/\r?\n/)[0]}`,
    help: 'run tsc to see them all',
  };
}

/** Runs each project's compiler, and keeps the errors that are about traits. */
export async function compile(
  compilers: readonly Compiler[],
  files: readonly string[],
  scratch: string,
): Promise<Compilation> {
  const entries = new Set<string>();
  const crashes: Finding[] = [];
  for (const [index, compiler] of compilers.entries()) {
    const [output, error] = await run(compiler, join(scratch, `${index}.tsbuildinfo`));
    for (const entry of output.split(/\r?\n(?=\S|$)/)) entries.add(entry);
    if (error && !/error TS\d+/.test(output)) {
      const message = `tsc failed on ${relativePath(compiler.tsconfig)}`;
      crashes.push({ kind: 'compiler', severity: 'fatal', message, detail: error.message });
    }
  }
  const diagnostics = [...entries].flatMap(parse);
  const fatal = [...crashes, ...blockers(diagnostics).map((one) => toFinding(one, 'fatal'))];
  if (fatal.length > 0) return { findings: fatal };

  const ours = new Set(diagnostics.filter(isAtDeclaration));
  const others = diagnostics.filter((one) => !ours.has(one));
  const listed = new Set([...entries].map((entry) => resolve(WORKING_FOLDER, entry)));
  return {
    compiler: { version: compilers[0].version, unseen: files.filter((file) => !listed.has(file)) },
    findings: Array.from(ours, (one) => toFinding(one, 'error')),
    others,
    lackingClasses: diagnostics.flatMap(({ code, location }) =>
      ABSTRACT_MEMBER.includes(code) ? location! : [],
    ),
  };
}

/**
 * A bad override of a member that is named like a trait's fails too, and so does an error in a place
 * that the compiler's API showed to be about traits. The rest make a warning.
 */
export function findingsOf(
  { findings, others = [] }: Compilation,
  contracts: readonly string[],
  isAboutTraits: (place: Required<Place>) => boolean,
): Finding[] {
  const breaksContract = ({ code, text, location }: Diagnostic): boolean =>
    (BAD_OVERRIDE.includes(code) && contracts.includes(MEMBER.exec(text)?.[1] ?? '')) ||
    isAboutTraits(location!);
  const unrelated = others.filter((one) => !breaksContract(one));
  return [
    ...findings,
    ...others.filter(breaksContract).map((one) => toFinding(one, 'error')),
    ...(unrelated.length > 0 ? [summariseOthers(unrelated)] : []),
  ];
}
