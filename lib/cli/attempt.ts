// What one worker told of its run, and who is to blame if it ended early.
import type { Answers } from './calls/questions';
import { relativePath } from './format';
import type { Finding, Note } from './outcome';
import { activityOf, BATCH, fileOf } from './protocol';
import type { Command, Exit, Message, Results, Step } from './protocol';
import type { Ending } from './worker-process';

export class Attempt {
  isFinished = false;
  result?: Results[Command];
  answers?: Answers;
  hasAnswered = false;
  hasConflict = false;
  readonly problems: Finding[] = [];
  readonly notes: Note[] = [];
  readonly ran = new Set<string>();
  readonly completed = new Set<string>();
  private readonly inert = new Set<string>();
  /** The modules that it set out to load. */
  private readonly begun = new Set<string>();
  private step?: Step;
  private exit?: Exit;
  private readonly imports = new Map<string, { to: string; order: number }[]>();

  record(message: Message): void {
    switch (message.kind) {
      case 'step':
        this.step = message.step;
        if (fileOf(message.step)) this.begun.add(message.step.id);
        break;
      case 'import':
        // One that comes while code runs is an `import()`, which its module need not wait for.
        if (this.step?.id !== BATCH.id) break;
        if (!this.imports.get(message.from)?.push(message))
          this.imports.set(message.from, [message]);
        break;
      case 'ran':
        this.ran.add(message.file);
        if (!message.threw) this.completed.add(message.file);
        break;
      case 'inert':
        this.inert.add(message.file);
        break;
      case 'conflict':
        this.hasConflict = true;
        break;
      case 'exit':
        this.exit ??= message;
        break;
      case 'problem':
        this.problems.push(message.problem);
        break;
      case 'note':
        this.notes.push(message.note);
        break;
      case 'result':
        this.result = message.result;
        this.isFinished = true;
        break;
      case 'answers':
        this.answers = message.answers;
        this.hasAnswered = true;
    }
  }

  /** Whether the next worker should load a module. */
  leavesToDo(file: string): boolean {
    if (this.ran.has(file)) return !this.inert.has(file);
    // One that was begun and did not end was waiting for the culprit, and would fail without it.
    return !this.begun.has(file) || this.ran.has(this.culprit()?.id ?? '');
  }

  /** The step that ended the worker, and the problem to report. */
  blame(ending: Ending): [Step | undefined, Finding] {
    const step = this.culprit();
    const file = fileOf(step);
    const loss = { kind: 'run', severity: 'fatal' } as const;
    const { exit } = this;
    const location = exit?.places[0] ?? (file ? { file } : undefined);
    if (!exit) {
      return [
        step,
        { ...loss, message: `${activityOf(step)} ${ending.message}`, location, help: ending.help },
      ];
    }
    const caller = location ? relativePath(location.file) : 'the project';
    const help =
      file &&
      `a module that runs a program can be left out: '!${relativePath(file)}', with any that import it`;
    return [
      step,
      { ...loss, message: `${caller} called process.exit(${exit.code})`, location, help },
    ];
  }

  private culprit(): Step | undefined {
    const { step, exit } = this;
    const file = fileOf(step);
    const running = file && this.innermost([file]);
    const callers = exit?.places.map((place) => place.file) ?? [];
    // Work that an earlier module left running can exit during any step.
    const isStray =
      callers.length > 0 && !(running ? callers.includes(running) : exit!.isCalledByCheck);
    const id = isStray ? callers.at(-1) : running;
    return id ? { id } : step;
  }

  /** An ES module's imports run before it, in order, so the first that has not ended is running. */
  private innermost(path: readonly string[]): string {
    const file = path.at(-1)!;
    const next = this.imports
      .get(file)
      ?.sort((a, b) => a.order - b.order)
      .find(({ to }) => !this.ran.has(to) && !path.includes(to));
    return next ? this.innermost([...path, next.to]) : file;
  }
}
