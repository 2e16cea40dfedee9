// What the answers about one call mean, over all the programs that make it.
import type { View } from './programs';
import type { Cases, Failing, Verdict } from './questions';
import type { Reason } from './reasons';

/** It fails, whatever is imported. `view` is the first program in which it does. */
export interface Fails {
  readonly kind: 'fails';
  readonly failing: readonly Failing[];
  readonly view?: View;
}

/** It needs a module that a program never imports, or may not have imported yet. */
export interface Lacks {
  readonly kind: 'lacks';
  readonly severity: 'error' | 'warning';
  readonly entries: readonly string[];
  readonly module: string;
  /** The other modules that it needs. */
  readonly others: readonly string[];
  readonly isLazy: boolean;
  /** It has no failure if another method runs instead. */
  readonly cases: readonly (Cases | Failing)[];
}

interface Passes {
  readonly kind: 'passes';
  readonly unproved?: Reason;
  readonly lookalikes: readonly Failing[];
}

export type CallOutcome = Fails | Lacks | Passes;

/** Gives the verdict with some modules hidden. */
export type VerdictWithout = (hidden: readonly string[]) => Verdict;

interface Seen {
  readonly view?: View;
  readonly isLazy: boolean;
  readonly failing: readonly Failing[];
  readonly diverted: readonly Cases[];
  readonly unproved?: Reason;
}

function seenFrom(view: View, verdict: Verdict, isLazy: boolean): Seen {
  // A value whose class is behind the same import() cannot come before the declaration.
  const canOccur = ({ modules, needs }: Cases): boolean =>
    modules.every((one) => view.has(one)) &&
    (!isLazy || (!!needs && !modules.some((one) => view.precedes(needs, one))));
  const { failing, diverted, unproved } = verdict;
  return {
    view,
    isLazy,
    failing: failing.filter(canOccur),
    diverted: diverted.filter(canOccur),
    unproved,
  };
}

function lacksIn(
  all: readonly Seen[],
  casesOf: (seen: Seen) => readonly Cases[],
  severity: Lacks['severity'],
): Lacks | undefined {
  const needy = all
    .map((seen) => ({ ...seen, cases: casesOf(seen).filter(({ needs }) => needs) }))
    .filter(({ cases }) => cases.length > 0);
  if (needy.length === 0) return undefined;
  const [{ cases, isLazy }] = needy;
  const [module, ...others] = new Set(cases.map(({ needs }) => needs!));
  const lacking = needy
    .filter((one) => one.cases.some(({ needs }) => needs === module))
    .map(({ view }) => view!.entry);
  const own = cases.filter(({ needs }) => needs === module);
  return {
    kind: 'lacks',
    severity,
    entries: [...new Set(lacking)],
    module,
    others,
    isLazy,
    cases: own,
  };
}

export function outcomeOf(
  verdictWithout: VerdictWithout,
  views: readonly View[],
  areNamed: boolean,
): CallOutcome {
  const whole: Seen = { ...verdictWithout([]), isLazy: false };
  const inPrograms = views.map((view) => seenFrom(view, verdictWithout(view.hidden), false));
  const atFirst = views.flatMap((view) =>
    view.hiddenAtFirst ? seenFrom(view, verdictWithout(view.hiddenAtFirst), true) : [],
  );
  const isNamed = !!views[0]?.isNamed;
  const named = inPrograms.filter(({ view }) => view!.isNamed);
  // Where the entries are named, a module that none of them reaches may be no program at all.
  const guessed = inPrograms.filter(({ view }) => !areNamed || view!.isUnlisted);
  const decisive = isNamed ? named : [whole];
  const failingAs = (seen: Seen, wanted: Failing['standing']): Failing[] =>
    seen.failing.filter(({ standing }) => standing === wanted);
  const allowed = (seen: Seen): Failing[] => failingAs(seen, 'allowed');
  const failsFor = (pick: (seen: Seen) => Failing[]): Fails | undefined => {
    const seen = decisive.find((one) => pick(one).length > 0);
    return seen && { kind: 'fails', failing: pick(seen), view: seen.view };
  };
  const all = [...decisive, ...inPrograms, ...atFirst];
  return (
    failsFor((seen) => allowed(seen).filter(({ needs }) => !needs)) ??
    lacksIn(named, allowed, 'error') ??
    lacksIn(guessed, allowed, 'warning') ??
    failsFor((seen) => failingAs(seen, 'passed')) ??
    lacksIn(atFirst, allowed, 'warning') ??
    lacksIn(named, ({ diverted }) => diverted, 'warning') ??
    lacksIn(atFirst, ({ diverted }) => diverted, 'warning') ?? {
      kind: 'passes',
      lookalikes: decisive.flatMap((seen) => failingAs(seen, 'lookalike')),
      unproved:
        all.find(({ unproved }) => unproved)?.unproved ??
        all.flatMap(({ failing }) =>
          failing.map(({ needs }): Reason => (needs && !isNamed ? 'no entry' : 'lookalike')),
        )[0],
    }
  );
}
