import { readOptions } from '../../api/input/options';
import { say, unexpected } from '../../api/messages';
import { announceChange } from '../../registry/changes';
import { verbose, type Observer } from '../../registry/observer';
import { allDeclaredOn } from '../../registry/store';
import type { DeclarationLocation } from '../../runtime/location';
import { running } from '../../runtime/running';
import { palette } from './colour';
import { expand, expandHeir } from './expansion';
import { tableLines } from './table';

/**
 * The options of `setVerbose`.
 *
 * @example const toConsole: VerboseOptions = { write: (text) => console.log(text) };
 */
export interface VerboseOptions {
  /** Receives each block, ending in a newline, in place of standard error. */
  readonly write?: (text: string) => void;
}

function writeToStandardError(text: string): void {
  if (globalThis.process?.stderr) globalThis.process.stderr.write(text);
  else console.error(text.trimEnd());
}

/** A program must not fail only because it is being watched. */
function linesOrFailure(render: () => string[]): string[] {
  try {
    return render();
  } catch (error) {
    return `not shown: ${error}`.split('\n');
  }
}

function code(pieces: readonly string[]): string[] {
  const lines = pieces.flatMap((piece) => piece.split(/\r?\n/));
  return lines.length > 0 ? ['code =', ...lines.map((line) => ` ${line}`)] : [];
}

function logger(write: (text: string) => void): Observer {
  let isPrinting = false;
  const print = (
    title: string,
    render: () => string[],
    location: DeclarationLocation | undefined,
  ): void => {
    // A rule that rendering runs, or the user's writer, may itself call a trait function.
    if (isPrinting || running.isAddOn) return;
    isPrinting = true;
    try {
      const lines = linesOrFailure(render);
      if (lines.length === 0) return;
      const { frame, faint } = palette(write === writeToStandardError);
      const body = lines.map((line) => `${frame('│')}   ${line}\n`).join('');
      write(`${frame('┌ Info:')} ${title}\n${body}${frame('└')} ${faint(`@ ${location}`)}\n`);
    } finally {
      isPrinting = false;
    }
  };
  return {
    declared: (declarations, location) =>
      print('Generated code', () => code(expand(declarations)), location),
    met: (type, made) =>
      print('Generated code', () => code(expandHeir(type, made)), allDeclaredOn(made)[0]?.location),
    dispatched: (callable) =>
      print('Dispatch table', () => tableLines(callable), callable.location),
    compiled: (source, location) =>
      print('Generated code', () => (location ? code([source]) : []), location),
  };
}

/**
 * Switches verbose mode on or off. It prints what each declaration expands to, and each function's
 * dispatch table and generated code as they are built. `BINARY_TRAITS_VERBOSE=1` switches it on
 * from the start.
 *
 * @example
 * setVerbose(true);
 * assignTo(Dog, Swim); // prints traitOf(Swim, Dog) = Can(Swim)
 */
export function setVerbose(on: boolean, options: VerboseOptions = {}): void {
  if (typeof on !== 'boolean') throw unexpected('setVerbose', 'a boolean', on, say('setVerbose'));
  const { write = writeToStandardError } = readOptions<VerboseOptions>('setVerbose', options, {
    write: 'function',
  });
  verbose.observer = on ? logger(write) : undefined;
  // Functions that were called before must build their tables again to show them.
  if (on) announceChange();
}
