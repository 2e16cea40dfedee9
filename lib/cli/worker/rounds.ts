// Answers questions again as a program would have them, which lacks some modules.
import { without, withGrounds, type Extension, type RestsOn } from '../../inspect/check/extensions';
import { remembered } from '../../support/maps';
import type { Cases, Failing, Verdict } from '../calls/questions';
import { authors } from './authors';
import { ANYTHING, type Candidates } from './candidates';
import type { Played, Trial } from './trial';
import { casesOf, failingOf, groupsOf, hasFailed, sift, standingOf } from './verdicts';
import { succeeds, type Failed } from './verdicts';

/** For how many values of one call the missing module is looked for. */
const MOST_TRACED = 8;

function winnerOf({ ending }: Played): unknown {
  return ending?.verdict === 'succeeds' ? ending.winner : ending;
}

/** Some values whose outcome a hidden module may change, and how to tell that it has. */
interface Traced<Found extends Cases> {
  readonly found: Found;
  readonly played: Played;
  readonly isMended: (replayed: Played) => boolean;
}

interface Draft {
  readonly failing: readonly Traced<Failing>[];
  readonly diverted: readonly Traced<Cases>[];
  readonly unproved: Verdict['unproved'];
}

/** A verdict, which holds too wherever the modules that differ make no difference to it. */
interface Known {
  readonly hidden: ReadonlySet<string>;
  readonly verdict: Verdict;
  readonly restsOn: (author: string) => boolean;
}

export class Rounds {
  private readonly extensions = authors.extensions();
  /** What each trial gave with every module, and in the last round that had to try it. */
  private readonly known = new Map<Trial, { whole: Known; allowed: Played[]; last?: Known }>();
  private readonly culprits = new Map<Trial, Map<string, string | undefined>>();

  constructor(
    private readonly candidates: Candidates,
    private readonly contracts: ReadonlySet<unknown>,
  ) {}

  /** `trials` come with their verdicts with every module. */
  without(list: readonly string[], trials: ReadonlyMap<Trial, Verdict>): Map<Trial, Verdict> {
    const hidden = new Set(list);
    const holds = (one: Known | undefined): boolean =>
      !!one &&
      !list.some((author) => !one.hidden.has(author) && one.restsOn(author)) &&
      ![...one.hidden].some((author) => !hidden.has(author) && one.restsOn(author));
    const verdicts = new Map<Trial, Verdict>();
    for (const [trial, verdict] of trials) {
      const { whole, last } = remembered(this.known, trial, () => this.learn(trial, verdict));
      const same = [whole, last].find(holds);
      if (same) verdicts.set(trial, same.verdict);
    }
    const open = [...trials.keys()].filter((trial) => !verdicts.has(trial));
    const drafts = this.hiding(open[0] ? list : [], () =>
      open.map((trial) => withGrounds(() => this.draft(trial, this.known.get(trial)!.allowed))),
    );
    for (const [n, [{ failing, diverted, unproved }, grounds]] of drafts.entries()) {
      const traced = <Found extends Cases>(one: Traced<Found>): Found => ({
        ...one.found,
        needs: this.culpritOf(open[n], one, list),
      });
      const verdict = { failing: failing.map(traced), diverted: diverted.map(traced), unproved };
      const known = this.known.get(open[n])!;
      const restsOn = this.byAuthor(grounds);
      known.last = { hidden, verdict, restsOn: (one) => known.whole.restsOn(one) || restsOn(one) };
      verdicts.set(open[n], verdict);
    }
    return verdicts;
  }

  private learn(trial: Trial, verdict: Verdict): { whole: Known; allowed: Played[] } {
    const [[{ played }], grounds] = withGrounds(
      () => [trial.tryAll(), this.missesOf(trial)] as const,
    );
    const allowed = played.filter((one) => standingOf(one) === 'allowed');
    return { allowed, whole: { hidden: new Set(), verdict, restsOn: this.byAuthor(grounds) } };
  }

  private byAuthor(restsOn: RestsOn): Known['restsOn'] {
    return (author) => restsOn(this.extensions.get(author) ?? []);
  }

  private hiding<Result>(hidden: readonly string[], ask: () => Result): Result {
    return without(
      hidden.flatMap((author): Extension[] => this.extensions.get(author) ?? []),
      ask,
    );
  }

  /** Run while the modules are hidden. Each value gets an entry of its own, as each may need another module. */
  private draft(trial: Trial, whole: readonly Played[]): Draft {
    const [failures, unproved] = sift(trial, trial.tryAll());
    const failing = groupsOf([...failures, ...this.missesOf(trial)])
      .flatMap((group) => group.slice(0, standingOf(group[0]) === 'lookalike' ? 1 : MOST_TRACED))
      .map((played) => ({ found: failingOf(trial, [played]), played, isMended: succeeds }));
    const isDiverted = (played: Played): boolean =>
      succeeds(played) &&
      played.reached === 'yes' &&
      trial.replay(played).every((one) => succeeds(one) && winnerOf(one) !== winnerOf(played)) &&
      !trial.question.doubts?.some((doubt) => trial.restsOn(played, doubt));
    const diverted = groupsOf(whole.filter(isDiverted))
      .flatMap((group) => group.slice(0, MOST_TRACED))
      .map((played) => ({
        found: casesOf(trial, [played]),
        played,
        isMended: (one: Played) => winnerOf(one) === winnerOf(played),
      }));
    return { failing, diverted, unproved };
  }

  /** A value of an unknown class that has a trait has its contracts only if the program implements them. */
  private missesOf(trial: Trial): Failed[] {
    const [position] = trial.positions;
    const isOpen =
      this.contracts.has(trial.subject) && trial.args[position]?.some(({ type }) => !type);
    if (!isOpen) return [];
    const known = new Set(trial.args[position].map(({ type }) => type));
    const classes = this.candidates.declared
      .filter((type) => !known.has(type))
      .map((type) => ({ ...ANYTHING, type, module: authors.of(type) }));
    return trial
      .tryAll(trial.args.with(position, classes))
      .played.filter(hasFailed)
      .filter(({ ending }) => ending.code === 'missing-implementation');
  }

  /** Finds by halves the first of the hidden modules with which the outcome is mended. */
  private culpritOf(
    trial: Trial,
    traced: Traced<Cases>,
    hidden: readonly string[],
  ): string | undefined {
    const { found, played, isMended } = traced;
    if (found.examples.length === 0) return undefined;
    const known = remembered(this.culprits, trial, () => new Map<string, string | undefined>());
    const key = JSON.stringify(found);
    if (hidden.includes(known.get(key)!)) return known.get(key);
    const isMendedBy = (count: number): boolean =>
      this.hiding(hidden.slice(count), () => trial.replay(played).every(isMended));
    if (!isMendedBy(hidden.length)) return undefined;
    let [tooFew, enough] = [0, hidden.length];
    while (enough - tooFew > 1) {
      const middle = (tooFew + enough) >> 1;
      if (isMendedBy(middle)) enough = middle;
      else tooFew = middle;
    }
    known.set(key, hidden[tooFew]);
    return hidden[tooFew];
  }
}
