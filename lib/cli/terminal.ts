import { createInterface } from 'node:readline';
import { printable } from '../support/text';
import { counted } from './format';
import { activityOf, BATCH, fileOf, type Progress, type Step } from './protocol';

const QUIET_MS = 1000;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** Standard error: what the project's code prints and, on a terminal, a line of progress. */
export class Terminal {
  private step?: Step;
  private progress?: Progress;
  private drawn = '';
  private isMidLine = false;
  private readonly timer?: NodeJS.Timeout;

  /** `rewrite` gets each whole line that the project's code prints. */
  constructor(
    private readonly rewrite?: (line: string) => string,
    private readonly isQuiet = false,
  ) {
    if (!process.stderr.isTTY || process.env.TERM === 'dumb') return;
    const from = Date.now() + QUIET_MS;
    this.timer = setInterval(() => Date.now() >= from && this.draw(), REDRAW_MS);
  }

  advance(step: Step, progress = this.progress): void {
    this.step = step;
    this.progress = progress;
  }

  relay(stream: NodeJS.ReadableStream): void {
    const { rewrite } = this;
    if (this.isQuiet) return void stream.resume();
    if (!rewrite) return void stream.on('data', (chunk: Buffer) => this.write(chunk));
    createInterface({ input: stream }).on('line', (line) =>
      this.write(Buffer.from(`${rewrite(line)}\n`)),
    );
  }

  close(): void {
    clearInterval(this.timer);
    this.erase();
    if (this.isMidLine) process.stderr.write('\n');
  }

  private write(bytes: Buffer): void {
    this.erase();
    process.stderr.write(bytes);
    this.isMidLine = bytes.at(-1) !== 0x0a;
  }

  private draw(): void {
    if (this.isMidLine) return;
    const { step, progress } = this;
    const isLoading = progress && (fileOf(step) || step?.id === BATCH.id);
    const count = isLoading ? `${progress[0]} of ${counted(progress[1], 'module')}, ` : '';
    const line = printable(count + activityOf(step));
    if (line === this.drawn) return;
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    this.drawn = line;
  }

  private erase(): void {
    if (this.drawn) process.stderr.write(CLEAR_LINE);
    this.drawn = '';
  }
}
