// For a compiler with no API, what `tsc` prints is all there is to read.
import { execFile } from 'node:child_process';
import { mkdtempSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { WORKING_FOLDER } from '../../format';
import { ABSTRACT_MEMBER, BAD_OVERRIDE, BAD_STATIC_OVERRIDE, UNRESOLVED } from '../diagnostics';
import type { Diagnostic } from '../program';
import { hasDeclarations, isInDeclaration } from '../../project/declaration-spans';
import { copyWithReferences } from './references';

const DIAGNOSTIC = /^(?:(.+?)\((\d+),(\d+)\): )?error TS(\d+): ([^]*)/;
/** For a static, the name is in the detail. */
const MEMBER = /(?:[Pp]roperty|types of|returned by) '([^'(.]+)/;
/** An import of a referenced project that has not been built. */
const NOT_BUILT = 6305;

export interface Printed {
  readonly files: readonly string[];
  /** The errors that keep it from judging some declaration, and the others. */
  readonly blockers: readonly Diagnostic[];
  readonly errors: readonly Diagnostic[];
}

function run(args: readonly string[]): Promise<string[]> {
  return new Promise((done, fail) => {
    const stop = (): void => void child.kill();
    const child = execFile(process.execPath, args, { maxBuffer: Infinity }, (error, output) => {
      process.off('exit', stop);
      if (error && !/error TS\d+/.test(output)) fail(error);
      else done(output.split(/\r?\n(?=\S|$)/));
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

function sourceAt({ location }: Diagnostic): string {
  return readFileSync(location!.file, 'utf8').replace(/^\ufeff/, '');
}

async function check(script: string, tsconfig: string, scratch: string): Promise<Printed> {
  const common = [
    script,
    '--project',
    tsconfig,
    ...'--noEmit --pretty false --incremental'.split(' '),
  ];
  // An incremental project would otherwise write its build information beside the sources.
  common.push('--tsBuildInfoFile', join(scratch, 'tsbuildinfo'));
  const entries = await run([...common, '--noCheck', 'false', '--listFiles']);
  const errors = entries.flatMap(parse);
  // What it still prints with no checking is in the settings or the syntax.
  const early = errors.length > 0 ? (await run([...common, '--noCheck'])).flatMap(parse) : [];
  const isBlinding = (one: Diagnostic): boolean =>
    !one.location || (UNRESOLVED.includes(one.code) && hasDeclarations(sourceAt(one)));
  return {
    files: entries
      .filter((entry) => entry && !DIAGNOSTIC.test(entry))
      .map((entry) => resolve(WORKING_FOLDER, entry)),
    blockers: early.length > 0 ? early : errors.filter(isBlinding),
    errors,
  };
}

export async function runTsc(script: string, tsconfig: string, scratch: string): Promise<Printed> {
  const printed = await check(script, tsconfig, scratch);
  if (!printed.errors.some(({ code }) => code === NOT_BUILT)) return printed;
  const copy = copyWithReferences(tsconfig, mkdtempSync(join(scratch, 'references-')));
  await run([
    script,
    '--build',
    ...copy.references,
    ...'--emitDeclarationOnly --noCheck --pretty false'.split(' '),
  ]);
  const again = await check(script, copy.tsconfig, scratch);
  return { ...again, files: again.files.filter((file) => !file.startsWith(scratch)) };
}

export function looksAboutTraits(diagnostic: Diagnostic, contracts: ReadonlySet<string>): boolean {
  const { code, text, location } = diagnostic;
  const isOverride = code === BAD_OVERRIDE || code === BAD_STATIC_OVERRIDE;
  return (
    ABSTRACT_MEMBER.includes(code) ||
    /['"]binary-traits\b/.test(text) ||
    (isOverride && contracts.has(MEMBER.exec(text)?.[1] ?? '')) ||
    isInDeclaration(sourceAt(diagnostic), location!.line, location!.column)
  );
}
