import { mkdirSync, mkdtempSync, realpathSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { defuse, github } from './formats/github';
import { json } from './formats/json';
import { junit } from './formats/junit';
import { markdown } from './formats/markdown';
import { showFinding, summaryOf, text } from './formats/text';
import { EXIT, exitCodeOf, type Finding, type Outcome } from './outcome';
import { compile, compilerFor } from './project/compiler';
import { findModules } from './project/files';
import { nearestManifest } from './project/manifest';
import { mismatches, tsconfigsFor, writeForLoader, type Tsconfig } from './project/tsconfig';
import { judgeTypes } from './project/type-findings';
import type { Command, Results } from './protocol';
import { supervise, type Run } from './supervisor';
import { Terminal } from './terminal';
import { UsageError } from './usage-error';
import { counted, groupBy, WORKING_FOLDER } from './format';

export const FORMATS = { text, json, junit, github };

export interface Options {
  readonly tsconfig?: string;
  readonly timeout: number;
  readonly output?: string;
  readonly verbose?: boolean;
  readonly format?: keyof typeof FORMATS;
  readonly types?: boolean;
  readonly strict?: boolean;
}

interface Project {
  readonly files: string[];
  readonly tsconfigs: [Tsconfig, string[]][];
  /** A folder that lasts as long as the command. */
  readonly scratch: string;
}

function openProject(paths: readonly string[], { tsconfig, output }: Options): Project {
  const files = findModules(paths, tsconfig);
  if (output !== undefined) {
    if (statSync(resolve(output), { throwIfNoEntry: false })?.isDirectory()) {
      throw new UsageError(`--output needs a file, but ${output || '.'} is a folder`);
    }
    if (files.includes(resolve(output))) {
      throw new UsageError(`--output would overwrite the module ${output}`);
    }
  }
  // A broken package.json is one clear error here, rather than one for each of its modules.
  for (const file of files) nearestManifest(dirname(file));
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'binary-traits-')));
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  return { files, tsconfigs: tsconfigsFor(files, tsconfig), scratch };
}

async function run<Name extends Command>(
  command: Name,
  { files, tsconfigs, scratch }: Project,
  { timeout, verbose = false, types = false, format }: Options,
  alongside?: Promise<unknown>,
): Promise<Run<Results[Name]>> {
  const tsconfig = tsconfigs[0] && writeForLoader(tsconfigs[0][0], files, scratch);
  const locateAll = format === 'json' || format === 'junit';
  const terminal = new Terminal(format === 'github' ? defuse : undefined);
  try {
    const job = { command, files, tsconfig, scratch, verbose, locateAll, types };
    const { result, problems } = await supervise(job, { seconds: timeout, terminal });
    terminal.advance({ id: 'tsc', activity: 'waiting for tsc' });
    await alongside;
    return { result, problems: [...mismatches(tsconfigs), ...problems] };
  } finally {
    terminal.close();
  }
}

function write(report: string, file?: string): void {
  if (file === undefined) return void process.stdout.write(`${report}\n`);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${report}\n`);
  } catch (error) {
    throw new UsageError(`${file} cannot be written: ${(error as Error).message}`);
  }
}

function nothingFound({ files }: Project, verb: string, lack: string): Finding {
  return {
    kind: 'setup',
    severity: 'fatal',
    message: `Nothing to ${verb}: found no ${lack} in ${counted(files.length, 'module')}`,
    help: 'name the modules that assign traits, or one that imports them',
  };
}

function hasFatal(findings: readonly Finding[]): boolean {
  return findings.some(({ severity }) => severity === 'fatal');
}

export async function check(paths: readonly string[], options: Options): Promise<number> {
  const { format = 'text', output, verbose = false, strict = false } = options;
  const project = openProject(paths, options);
  const compilers = options.types ? project.tsconfigs.map(([{ path }]) => compilerFor(path)) : [];
  if (options.types && compilers.length === 0) {
    throw new UsageError('--types needs a tsconfig.json', 'add one, or name it with --tsconfig');
  }
  const compiling = options.types ? compile(compilers, project.files, project.scratch) : undefined;
  const { result, problems } = await run('check', project, options, compiling);
  const compilation = await compiling;
  if (!result?.hasSubjects && !hasFatal(problems)) {
    problems.push(
      nothingFound(project, 'check', 'type with a trait and no trait function with two methods'),
    );
  }
  const typed = compilation && (await judgeTypes(compilers, compilation, project.files, result));
  const notes = [...(typed?.notes ?? []), ...(result?.notes ?? [])];
  const outcome: Outcome = {
    modules: project.files.length,
    strict,
    compiler: compilation?.compiler,
    types: result?.types ?? [],
    members: result?.members,
    sawAbstractMembers: typed?.sawAbstractMembers,
    functions: result?.functions,
    // The compiler's comes first, since it knows the field's own line.
    notes: [...groupBy(notes, ({ message }) => message).values()].map(([first]) => first),
    abstractBases: result?.abstractBases ?? [],
    findings: [...(result?.findings ?? []), ...(typed?.findings ?? []), ...problems],
  };
  write(FORMATS[format](outcome, verbose), output);
  // A log should say why its step failed, wherever the report went.
  if (output !== undefined) write(format === 'text' ? summaryOf(outcome) : text(outcome, verbose));
  return exitCodeOf(outcome);
}

/** A page that lacks some modules' part is shown, but replaces no file. */
function publish(page: string | undefined, problems: Finding[], { output }: Options): number {
  const isComplete = !hasFatal(problems);
  if (page && (isComplete || output === undefined)) write(page, output);
  for (const problem of problems) process.stderr.write(`${showFinding(problem)}\n`);
  return isComplete ? EXIT.conforms : EXIT.couldNotCheck;
}

export async function tables(paths: readonly string[], options: Options): Promise<number> {
  const project = openProject(paths, options);
  const { result, problems } = await run('tables', project, options);
  if (!result && !hasFatal(problems)) {
    problems.push(nothingFound(project, 'show', 'trait and no trait function'));
  }
  return publish(result, problems, options);
}

export async function docs(paths: readonly string[], options: Options): Promise<number> {
  const project = openProject(paths, options);
  const { result, problems } = await run('docs', project, options);
  const folder = options.output ? dirname(resolve(options.output)) : WORKING_FOLDER;
  const page = result?.traits.length ? markdown(result, folder) : undefined;
  if (!page && !hasFatal(problems)) problems.push(nothingFound(project, 'document', 'trait'));
  return publish(page, problems, options);
}
