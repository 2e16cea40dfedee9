// What the commands share: a scratch folder, the compiler's work, and the running of a unit.
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import type { Examiner } from '../calls/questions';
import { Compilation } from '../compiler/compilation';
import { defuse } from '../formats/github';
import { DEFAULT_SECONDS, type Options } from '../options';
import { COMPONENT } from '../project/markup';
import type { Project, Unit } from '../project/project';
import { tsconfigsFor, writeForLoader } from '../project/tsconfig';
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

  static async open(
    { files, units }: Project,
    options: Options,
    checksTypes: boolean,
  ): Promise<Session> {
    const unrun = options.calls && checksTypes ? units.flatMap((unit) => unit.unrun) : [];
    const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'binary-traits-')));
    process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
    const compilation = await Compilation.open({
      files: [...new Set([...files, ...units.flatMap(({ entries }) => entries)])],
      components: [...new Set(unrun.filter((file) => COMPONENT.test(file)))],
      chosenTsconfig: options.tsconfig,
      scratch,
      checksTypes,
    });
    return new Session(compilation, options, scratch);
  }

  /** `ask` turns the result into whoever asks about calls, for the program that still runs. */
  async run<Name extends Command>(
    command: Name,
    { files, preloads }: Pick<Unit, 'files' | 'preloads'>,
    {
      locateAll = false,
      ask,
      meanwhile,
    }: {
      locateAll?: boolean;
      meanwhile?: () => void;
      ask?: (result: Results[Name]) => Promise<Examiner>;
    } = {},
  ): Promise<Run<Results[Name]>> {
    const { compilation, scratch, options } = this;
    const [main] = tsconfigsFor(files, options.tsconfig)[0] ?? [];
    const job = {
      ...{ command, files, preloads, scratch, locateAll },
      chosenTsconfig: options.tsconfig && resolve(options.tsconfig),
      mainTsconfig: main?.path,
      prepared: Object.fromEntries(compilation.prepared),
      emitted: [...compilation.emitted.keys()],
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
        { seconds: options.timeout ?? DEFAULT_SECONDS, terminal, loaderTsconfig, meanwhile },
        ask,
      );
    } finally {
      terminal.close();
    }
  }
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
