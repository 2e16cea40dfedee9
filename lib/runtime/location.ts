import { framesOf, normaliseFile, type Frame } from '../support/stack';
import { Printable } from '../support/text';
import { running, type ModuleRun } from './running';

/**
 * Where a declaration was written. It prints as `file:line`, relative to the working folder.
 *
 * @example const { file, line }: SourceLocation = describeTrait(Fly).location;
 */
export interface SourceLocation {
  /** An absolute path, a URL in a browser, or `<unknown>`. */
  readonly file: string;
  readonly line: number;
  readonly column: number;
  toString(): string;
}

// Babel and swc apply a class's decorators in a getter named `c`. A bundler may number a name.
const HELPER_NAME =
  /(^|[ .])(__(es)?[dD]ecorate(Class|Element)?|_ts_decorate|_?apply_?[dD]ec(s\w*|oratedDescriptor)?|Decorate(Constructor|Property)|get c)[\d$]*( \[as \w+])?( \(|@)/;
// The names of bun's helpers are minified.
const HELPER_FILE =
  /^bun:wrap|node_modules\/(tslib|reflect-metadata|@swc\/helpers|@babel\/runtime)\//;

function isOfHelper({ text, file }: Frame): boolean {
  return HELPER_NAME.test(text) || HELPER_FILE.test(file);
}

export function relativeFile(file: string): string {
  try {
    const folder = `${normaliseFile(globalThis.process.cwd())}/`;
    return file.startsWith(folder) ? file.slice(folder.length) : file;
  } catch {
    return file; // A browser has no working folder.
  }
}

/** Applying source maps to a trace is slow, so a location is read from it on first use. */
export class DeclarationLocation extends Printable implements SourceLocation {
  private origin: { stack?: unknown } | [string, number, number] = {};
  /** The module that was running, where a plugin says so. */
  declare readonly evaluation?: ModuleRun;

  /** Records who called `entry`. A compiler's helpers may stand between a decorator and its user. */
  constructor(entry: (...args: never[]) => unknown, isDecorator?: boolean) {
    super();
    if (running.evaluation) this.evaluation = running.evaluation;
    const { stackTraceLimit } = Error;
    Reflect.set(Error, 'stackTraceLimit', isDecorator ? 7 : 1);
    Error.captureStackTrace?.(this.origin, entry);
    Reflect.set(Error, 'stackTraceLimit', stackTraceLimit);
  }

  private read(): [string, number, number] {
    if (Array.isArray(this.origin)) return this.origin;
    const frames = framesOf(this.origin.stack);
    const caller = frames[frames.findLastIndex(isOfHelper) + 1];
    const { file = '<unknown>', line = 0, column = 0 } = caller ?? frames[0] ?? {};
    return (this.origin = [file, line, column]);
  }

  get file(): string {
    return this.read()[0];
  }

  get line(): number {
    return this.read()[1];
  }

  get column(): number {
    return this.read()[2];
  }

  toString(): string {
    return `${relativeFile(this.file)}:${this.line}`;
  }

  toJSON(): object {
    return { file: this.file, line: this.line, column: this.column };
  }
}
