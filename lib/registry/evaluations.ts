// The run-time half of hot reload. hot/mark.ts writes the calls of these hooks into each module.
import type { Declaration } from '../model/declarations';
import { DeclarationLocation } from '../runtime/location';
import { state } from '../runtime/shared';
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

/** One run of a module's body. It owns all that is declared meanwhile, by whichever file's code. */
export class Evaluation {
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
    while (state.evaluation?.isOver) state.evaluation = state.evaluation.outer;
  }

  withdraw(): void {
    // What the module's code declared after an `await`, or in a callback, has only its stack trace.
    const written = (this.start && declarationsByFile().get(this.start.file)?.items()) ?? [];
    const late = written.filter(({ location }) => !location.evaluation);
    retract([...this.declarations.items(), ...late].reverse());
  }

  /**
   * Withdraws a declaration that this run repeats, if it is no true rival. A server may run one file
   * once for each of its module graphs, and a declaration may move to a file that runs first.
   */
  replaces(rival: Declaration): boolean {
    const other = rival.location.evaluation;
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
    const evaluation = (state.evaluation = new Evaluation(
      file,
      state.evaluation,
      start,
      isDeleted,
    ));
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

/** A production bundle drops this as it does `help`. */
export function installModuleHooksInDevelopment(): void {
  try {
    if (process.env.NODE_ENV !== 'production') installModuleHooks();
  } catch {
    installModuleHooks();
  }
}
