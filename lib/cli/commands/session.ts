// What the commands share: a scratch folder, the compiler's work, and the running of a unit.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Questions } from '../calls/questions';
import { Compilation } from '../compiler/compilation';
import { counted, groupBy, listed } from '../format';
import { defuse } from '../formats/github';
import { DEFAULT_SECONDS, type Options } from '../options';
import type { Finding, Note } from '../outcome';
import type { Project, Unit } from '../project/project';
import { tsconfigsFor, writeForLoader } from '../project/tsconfig';
import { sourceOf } from '../project/twins';
import type { Command, Results } from '../protocol';
import { supervise, type Run } from '../supervisor';
import { Terminal } from '../terminal';
import { UsageError } from '../usage-error';

export class Session {
  private constructor(
    readonly compilation: Compilation,
    private readonly options: Options,
    private readonly scratch: string,
  ) {}

  static async open({ files }: Project, options: Options, checksTypes: boolean): Promise<Session> {
    const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'binary-traits-')));
    process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
    const compilation = await Compilation.open({
      files,
      chosenTsconfig: options.tsconfig,
      scratch,
      checksTypes,
    });
    return new Session(compilation, options, scratch);
  }

  /** `ask` turns the result into questions about calls, for the program that still runs. */
  async run<Name extends Command>(
    command: Name,
    { files, preloads }: Omit<Unit, 'entries'>,
    {
      locateAll = false,
      ask,
    }: { locateAll?: boolean; ask?: (result: Results[Name]) => Questions | undefined } = {},
  ): Promise<Run<Results[Name]>> {
    const { compilation, scratch, options } = this;
    const [main] = tsconfigsFor(files, options.tsconfig)[0] ?? [];
    const job = {
      ...{ command, files, preloads, scratch, locateAll },
      chosenTsconfig: options.tsconfig && resolve(options.tsconfig),
      mainTsconfig: main?.path,
      prepared: Object.fromEntries(compilation.prepared),
      marks: compilation.marks.all,
      verbose: !!options.verbose,
      types: compilation.checked.length > 0,
      calls: !!ask,
    };
    const isCheck = command === 'check';
    const terminal = new Terminal(
      isCheck && options.format === 'github' ? defuse : undefined,
      isCheck && options.quiet && !options.verbose,
    );
    const loaderTsconfig = main && writeForLoader(main, files, scratch);
    try {
      return await supervise(
        job,
        { seconds: options.timeout ?? DEFAULT_SECONDS, terminal, loaderTsconfig },
        ask,
      );
    } finally {
      terminal.close();
    }
  }
}

function repeatsIn(files: readonly string[]): string[] {
  return [...groupBy(files, (file) => file)].flatMap(([file, { length }]) =>
    length > 1 ? file : [],
  );
}

/** The modules that ran more than once, and the notes that say why. */
export function repeatsOf(runs: readonly Run<unknown>[]): { repeated: string[]; notes: Note[] } {
  const restarted = runs.flatMap(({ ran }) => repeatsIn(ran));
  const shared =
    runs.length > 1
      ? repeatsIn(
          runs.flatMap(({ ran }) => [...new Set(ran.map((file) => sourceOf(file) ?? file))]),
        )
      : [];
  const note = (files: string[], reason: string): Note[] =>
    files.length > 0
      ? [{ message: `${counted(files.length, 'module')} ran ${reason}`, detail: listed(files) }]
      : [];
  return {
    repeated: [...new Set([...restarted, ...shared])],
    notes: [
      ...note(restarted, 'more than once, since the check had to start again'),
      ...note(shared, 'once for each package that uses them, from source or as built'),
    ],
  };
}

export function write(report: string, file?: string): void {
  if (file === undefined) return void process.stdout.write(`${report}\n`);
  try {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, `${report}\n`);
  } catch (error) {
    throw new UsageError(`${file} cannot be written: ${(error as Error).message}`);
  }
}

export function nothingFound({ files }: Project, verb: string, lack: string): Finding {
  return {
    kind: 'setup',
    severity: 'fatal',
    message: `Nothing to ${verb}: found no ${lack} in ${counted(files.length, 'module')}`,
    help: 'name the modules that assign traits, or one that imports them',
  };
}

export function hasFatal(findings: readonly Finding[]): boolean {
  return findings.some(({ severity }) => severity === 'fatal');
}
