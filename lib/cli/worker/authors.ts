// Which module made each class and declaration. A stack trace cannot say, as a helper may do the declaring.
import { extensionsIn, type Extension, type IsOwn } from '../../inspect/check/extensions';
import { running, type ModuleRun } from '../../runtime/running';
import { WeakList } from '../../support/weak-list';

class Run implements ModuleRun {
  readonly declarations = new WeakList<object>();
  /** Absent for work that a module left running. */
  author?: string;

  replaces(): boolean {
    return false;
  }
}

class Authors {
  private readonly runs: Run[] = [];
  private readonly byValue = new Map<unknown, Run>();
  /** The place of each ES module in the order that they ended. */
  private readonly endings = new Map<string, number>();

  /** What is declared from here on belongs to no module, until one ends. */
  begin(): void {
    running.evaluation = new Run();
  }

  /** An ES module tells only when it ends. Its imports have ended before it began. */
  endEsm(file: string): void {
    this.keep(running.evaluation, file);
    this.endings.set(file, this.endings.size);
    this.begin();
  }

  runCommonJs(file: string, run: () => void): void {
    const outer = running.evaluation;
    const own = (running.evaluation = new Run());
    try {
      run();
    } finally {
      this.keep(own, file);
      running.evaluation = outer;
    }
  }

  /** What has run so far is part of every program. */
  shareAll(): void {
    this.runs.length = 0;
    this.byValue.clear();
  }

  note(value: unknown): void {
    const run = running.evaluation;
    if (run instanceof Run && !this.byValue.has(value)) this.byValue.set(value, run);
  }

  of(value: unknown): string | undefined {
    return this.byValue.get(value)?.author;
  }

  /** By author, the declarations that a program could be without. */
  extensions(): Map<string, Extension[]> {
    const found = new Map<string, Extension[]>();
    for (const run of this.runs) {
      const isOwn: IsOwn = (made) =>
        run.author === ('token' in made ? this.of(made.token) : (made.run as Run)?.author);
      for (const extension of extensionsIn(run, isOwn)) {
        const author = this.awaitingAuthorOf(extension, run) ?? run.author!;
        if (!found.get(author)?.push(extension)) found.set(author, [extension]);
      }
    }
    return found;
  }

  /** While a module awaits, another can end, and be taken for the author of what the first declared. */
  private awaitingAuthorOf({ location: { file } }: Extension, { author }: Run): string | undefined {
    const [own, credited] = [file, author!].map((one) => this.endings.get(one) ?? NaN);
    return own > credited ? file : undefined;
  }

  private keep(run: ModuleRun | undefined, file: string): void {
    if (!(run instanceof Run)) return;
    run.author = file;
    if (run.declarations.size > 0) this.runs.push(run);
  }
}

export const authors = new Authors();
