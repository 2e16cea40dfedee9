import { constants } from 'node:os';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { check } from './commands/check';
import { docs, tables } from './commands/explain';
import { init } from './commands/init';
import { list } from './commands/list';
import { WORKING_FOLDER } from './format';
import { combine, DEFAULT_SECONDS, FORMAT_NAMES, isTimeLimit, MOST_SECONDS } from './options';
import { settingsIn, toPreload, UNPROVED_LEVELS, type Options, type PathList } from './options';
import { EXIT } from './outcome';
import { nearestManifest } from './project/manifest';
import { openProject, type Project } from './project/project';
import type { Preload } from './protocol';
import { UsageError } from './usage-error';

const RUNS_CODE = 'It runs the modules that it loads, so use it only on code that you trust.';
const PATHS = `
${RUNS_CODE}

With no paths, it reads "binary-traits": { "include": [...] } from package.json.
With --entry, paths are optional: a program is an entry and all that it imports.
Each option can be set there too, in camel case. The key for --entry is "entries".
In a folder it skips node_modules, build output, declarations and tests.
A path that starts with ! is left out.`;
const EXIT_CODES = `
Exit codes:
  0  everything conforms
  1  a missing implementation, a broken law, an ambiguous or failing call, or a type error
  2  it could not check, or found nothing to check`;

function seconds(text: string): number {
  const value = Number(text);
  if (isTimeLimit(value)) return value;
  throw new InvalidArgumentError(`Give a number of seconds, above 0 and up to ${MOST_SECONDS}.`);
}

function preloads(name: string, earlier: Preload[] = []): Preload[] {
  return [...earlier, toPreload(name, WORKING_FOLDER)];
}

function entries(path: string, earlier?: PathList): PathList {
  return { paths: [...(earlier?.paths ?? []), path], from: WORKING_FOLDER };
}

function define(): Command {
  const program = new Command('binary-traits')
    .description(`Checks and explains the traits of a project.\n${RUNS_CODE}`)
    .version(String(nearestManifest(__dirname)?.fields.version))
    .exitOverride();
  const command = (
    name: string,
    description: string,
    action: (project: Project, options: Options) => Promise<number>,
  ): Command =>
    program
      .command(name)
      .description(description)
      .argument('[paths...]', 'files, folders or globs to load')
      .option('--list', 'print what would be run and skipped, and run nothing')
      .option('--entry <path>', 'a module where a program starts (repeatable)', entries)
      .option('--skip-entries', "do not run scripts, such as a server's main.ts")
      .option('--import <module>', 'load this first (repeatable)', preloads)
      .option('--tsconfig <file>', "compile with this tsconfig (default: each file's nearest)")
      .option(
        '--timeout <seconds>',
        `limit for each module to load (default: ${DEFAULT_SECONDS})`,
        seconds,
      )
      .option('-o, --output <file>', 'write to a file')
      .option('--verbose', 'show what each declaration expands to')
      .addHelpText('after', PATHS)
      .action(async (paths: string[], { entry, ...given }: Options & { entry?: PathList }) => {
        const flags = { ...given, ...(entry && { entries: entry }) };
        const settings = settingsIn(nearestManifest(WORKING_FOLDER));
        // The file that package.json names is for the check's report.
        const options = combine(
          name === 'check' ? settings : { ...settings, output: undefined },
          flags,
        );
        const project = await openProject(paths, options);
        process.exitCode = await (options.list ? list(project, options) : action(project, options));
      });

  program
    .command('init')
    .description('print what this project needs, and add the "binary-traits" key to package.json')
    .action(async () => void (process.exitCode = await init()));
  command('check', 'report every broken contract, broken law and ambiguous call', check)
    .option('--types', "also ask the project's TypeScript, for signatures and abstract members")
    .option('--calls', 'also find the calls that would fail; implies --types')
    .addOption(
      new Option(
        '--unproved <level>',
        'report each call that is not proved; implies --calls',
      ).choices(UNPROVED_LEVELS),
    )
    .option('--strict', 'fail on warnings too')
    .option('--quiet', 'print only what is wrong, and the last line')
    .addOption(
      new Option('-f, --format <format>', 'the form of the report (default: text)').choices(
        FORMAT_NAMES,
      ),
    )
    .addHelpText('after', EXIT_CODES);
  command('tables', 'print the dispatch tables, and a matrix of types by traits', tables);
  command('docs', 'write a Markdown page about the traits, with a diagram', docs);
  return program;
}

/** Ends by running out of work, since `process.exit` would cut off a report in a pipe. */
export async function main(): Promise<void> {
  process.exitCode = EXIT.couldNotCheck;
  // Exiting runs the handlers that stop the worker, which a signal's default would not.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.once(signal, () => process.exit(128 + constants.signals[signal]));
  }
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', ({ code }: NodeJS.ErrnoException) => {
      // A reader such as `head` may leave early; the verdict stands.
      if (code !== 'EPIPE') process.exit(EXIT.couldNotCheck);
    });
  }
  try {
    await define().parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      if (error.exitCode === 0) process.exitCode = 0;
    } else {
      const isExpected = error instanceof UsageError || 'syscall' in Object(error);
      console.error('error:', isExpected ? (error as Error).message : error);
    }
  }
}
