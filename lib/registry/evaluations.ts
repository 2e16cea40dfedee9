// The run-time half of hot reload. integrations/mark.ts writes the calls of these hooks into each module.
import type { Declaration } from '../model/declarations';
import { developmentOnly } from '../runtime/development';
import { DeclarationLocation } from '../runtime/location';
import { running, type ModuleRun } from '../runtime/running';
import { MODULE_HOOKS, type ModuleHooks } from '../support/module-hooks';
import { WeakList } from '../support/weak-list';
import { announceChange } from './changes';
import { declarationsByFile } from './listing';
import { withdrawAll } from './store';

function retract(declarations: readonly Declaration[]): void {
  if (declarations.length === 0) return;
  withdrawAll(declarations);
  for (const one of declarations) {
    if (one.kind === 'assignment' && one.params[0].kind === 'type') one.params[0].lostTraits = true;
  }
  announceChange();
}

function evaluationOf({ evaluation }: Pick<typeof running, 'evaluation'>): Evaluation | undefined {
  return evaluation as Evaluation | undefined;
}

/** One run of a module's body. It owns all that is declared meanwhile, by whichever file's code. */
class Evaluation implements ModuleRun {
  readonly declarations = new WeakList<Declaration>();
  isOutdated = false;
  isOver = false;

  constructor(
    readonly file: string,
    private readonly outer: Evaluation | undefined,
    /** Set where stack traces tell modules apart. */
    private readonly start: DeclarationLocation | undefined,
    private readonly isDeleted: (() => boolean) | undefined,
  ) {}

  end(): void {
    this.isOver = true;
    let current = evaluationOf(running);
    while (current?.isOver) current = current.outer;
    running.evaluation = current;
  }

  withdraw(): void {
    // What the module's code declared after an `await`, or in a callback, has only its stack trace.
    const written = (this.start && declarationsByFile().get(this.start.file)?.items()) ?? [];
    const late = written.filter(({ location }) => !location.evaluation);
    retract([...this.declarations.items(), ...late].reverse());
  }

  /** A server may run a file once for each module graph, and a declaration may move to an earlier file. */
  replaces(rival: Declaration): boolean {
    const other = evaluationOf(rival.location);
    if (!other || other === this) return false;
    const yields = other.isOutdated || other.file === this.file || !!other.isDeleted?.();
    if (yields) retract([rival]);
    return yields;
  }
}

function createHooks(): ModuleHooks {
  const latest = new Map<string, Evaluation>();
  function pruned(key: string): void {
    latest.get(key)?.withdraw();
    latest.delete(key);
  }
  function begin(file: string, key?: string, isDeleted?: () => boolean): Evaluation {
    if (key) pruned(key);
    const start = key ? new DeclarationLocation(begin) : undefined;
    const evaluation = new Evaluation(file, evaluationOf(running), start, isDeleted);
    running.evaluation = evaluation;
    if (key) latest.set(key, evaluation);
    // A body that throws or awaits does not reach its call of `end` in time.
    void Promise.resolve().then(() => evaluation.end());
    return evaluation;
  }
  function changed(file: string, isDeleted: boolean): void {
    for (const [key, evaluation] of latest) {
      if (evaluation.file !== file) continue;
      evaluation.isOutdated = true;
      if (isDeleted) pruned(key);
    }
  }
  return { begin, pruned, changed };
}

export function installModuleHooks(): void {
  (globalThis as Record<symbol, unknown>)[Symbol.for(MODULE_HOOKS)] ??= createHooks();
}

const SET_UP = { installModuleHooks };

export const setUpInDevelopment = developmentOnly(SET_UP);
