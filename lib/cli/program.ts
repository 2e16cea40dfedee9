import { constants } from 'node:os';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { check, docs, FORMATS, tables, type Options } from './commands';
import { EXIT } from './outcome';
import { nearestManifest } from './project/manifest';
import { UsageError } from './usage-error';

const DEFAULT_SECONDS = 30;
const MOST_SECONDS = 86_400;

const RUNS_CODE = 'It runs the modules that it loads, so use it only on code that you trust.';
const PATHS = `
${RUNS_CODE}

With no paths, it reads "binary-traits": { "include": [...] } from package.json.
In a folder it skips node_modules, build output, declarations and tests.
A path that starts with ! is left out.`;
const EXIT_CODES = `
Exit codes:
  0  everything conforms
  1  a miss, a tie or a type error
  2  it could not check, or found nothing to check`;

function seconds(text: string): number {
  const value = Number(text);
  if (value > 0 && value <= MOST_SECONDS) return value;
  throw new InvalidArgumentError(`Give a number of seconds, above 0 and up to ${MOST_SECONDS}.`);
}

function define(): Command {
  const program = new Command('binary-traits')
    .description(`Checks and explains the traits of a project.\n${RUNS_CODE}`)
    .version(String(nearestManifest(__dirname)?.fields.version))
    .exitOverride();
  const command = (
    name: string,
    description: string,
    action: (paths: string[], options: Options) => Promise<number>,
  ): Command =>
    program
      .command(name)
      .description(description)
      .argument('[paths...]', 'files, folders or globs to load')
      .option('--tsconfig <file>', 'compile with this tsconfig (default: the nearest)')
      .option('--timeout <seconds>', 'limit for each module to load', seconds, DEFAULT_SECONDS)
      .option('-o, --output <file>', 'write to a file')
      .option('--verbose', 'show what each declaration expands to')
      .addHelpText('after', PATHS)
      .action(async (paths: string[], options: Options) => {
        process.exitCode = await action(paths, options);
      });

  command('check', 'report every broken contract, broken law and ambiguous call', check)
    .option('--types', "also run the project's tsc, for signatures and abstract members")
    .option('--strict', 'fail on warnings too')
    .addOption(
      new Option('-f, --format <format>', 'the form of the report')
        .choices(Object.keys(FORMATS))
        .default('text'),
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
