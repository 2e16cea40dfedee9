// Answers the questions of `--calls`: with every module, and then as each program would have it.
import { describeTrait, registries } from 'binary-traits';
import type { TraitClass } from 'binary-traits';
import { without, type Extension } from '../../inspect/check/extensions';
import { remembered } from '../../support/maps';
import type {
  Answer,
  Answers,
  Cases,
  Failing,
  Question,
  Questions,
  Verdict,
} from '../calls/questions';
import { distinct } from '../format';
import type { Job } from '../protocol';
import { authors } from './authors';
import { ANYTHING, Candidates } from './candidates';
import { begin } from './channel';
import { markedClasses } from './facts';
import { toPlace } from './findings';
import { GuardFacts } from './guard-facts';
import { Trial, type Played, type Tried } from './trial';
import type { Values } from './values';
import { casesOf, failingOf, groupsOf, hasFailed, sift, standingOf, type Failed } from './verdicts';

/** For how many values of one call the missing module is looked for. */
const MOST_TRACED = 8;
/** The time limit is for so many questions. */
const QUESTIONS_A_STEP = 500;

const PROVED: Verdict = { failing: [], diverted: [], ties: [] };

function succeeds({ ending }: Played): boolean {
  return ending?.verdict === 'succeeds';
}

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

class Answerer {
  private readonly candidates: Candidates;
  private readonly facts: GuardFacts;
  private readonly contracts = new Set<unknown>();
  /** What is declared now. A static member of a trait may be no contract, and a declaration withdrawn. */
  private readonly subjects: ReadonlySet<unknown>;
  private readonly extensions = authors.extensions();
  /** For a function and a count of arguments, the classes for which it succeeds whatever they hold. */
  private readonly served = new Map<unknown, Map<number, Set<unknown>>>();
  private readonly wholes = new Map<Trial, Tried>();
  private readonly culprits = new Map<Trial, Map<string, string | undefined>>();

  constructor(
    private readonly values: Values,
    job: Job,
  ) {
    this.candidates = new Candidates(values, new Set(markedClasses(job)));
    this.facts = new GuardFacts(values, this.candidates);
    const all = registries();
    const traits: TraitClass[] = all.flatMap((registry) => registry.traits);
    for (const { fn } of traits.flatMap((one) => describeTrait(one).contracts))
      this.contracts.add(fn);
    this.subjects = new Set([
      ...all.flatMap(({ functions }) => functions),
      ...traits,
      ...this.contracts,
    ]);
  }

  /** Gives the answer itself where there is nothing to try. */
  trialOf(question: Question): Trial | Answer {
    const [value, other] = this.values.at(question.subject);
    if (value && !this.subjects.has(value)) return null;
    if (!value || other) return { failing: [], diverted: [], unproved: 'callee' };
    return new Trial(value, question, this.candidates, this.facts);
  }

  withEveryModule(trial: Trial): Verdict {
    if (this.holdsForAnything(trial)) return PROVED;
    const tried = this.tryUnserved(trial);
    const [failures, unproved] = sift(trial, tried);
    const tied = tried.played.filter(hasFailed).map(({ ending }) => ending.tied);
    const ties = distinct(tied.map((all) => all.flatMap((one) => toPlace(one) ?? [])));
    const isWhole =
      tried.isComplete && tried.played.every((one) => succeeds(one) || hasFailed(one));
    return {
      failing: groupsOf(failures).map((group) => failingOf(trial, group)),
      unproved,
      diverted: [],
      ties: isWhole ? ties : undefined,
    };
  }

  without(hidden: readonly string[], trials: readonly Trial[]): Verdict[] {
    const wholes = trials.map((trial) => remembered(this.wholes, trial, () => trial.tryAll()));
    const drafts = this.hiding(hidden, () =>
      trials.map((trial, n) => this.draft(trial, wholes[n])),
    );
    return drafts.map(({ failing, diverted, unproved }, n) => {
      const traced = <Found extends Cases>(one: Traced<Found>): Found => ({
        ...one.found,
        needs: this.culpritOf(trials[n], one, hidden),
      });
      return { failing: failing.map(traced), diverted: diverted.map(traced), unproved };
    });
  }

  private hiding<Result>(hidden: readonly string[], ask: () => Result): Result {
    return without(
      hidden.flatMap((author): Extension[] => this.extensions.get(author) ?? []),
      ask,
    );
  }

  /** What holds of any value that passed the tests needs no class to be tried. */
  private holdsForAnything(trial: Trial): boolean {
    const { args } = trial.question;
    const isOpen = args.map(
      (domain) => domain[1] && domain.some(({ shape }) => shape.kind === 'unknown'),
    );
    if (!trial.positions.some((position) => isOpen[position])) return false;
    const { played, isComplete } = trial.tryAll(
      args.map((domain, position) => (isOpen[position] ? [ANYTHING] : this.candidates.of(domain))),
    );
    return isComplete && played.every(succeeds);
  }

  /** Many calls of one function have the same lookalikes, so each of those is tried once. */
  private tryUnserved(trial: Trial): Tried {
    const [position, other] = trial.positions;
    if (position === undefined || other !== undefined) return trial.tryAll();
    const { args } = trial.question;
    const byCount = remembered(this.served, trial.subject, () => new Map<number, Set<unknown>>());
    const served = remembered(byCount, args.length, () => new Set());
    const tried = trial.tryAll(
      args.map((domain, n) =>
        n === position ? this.candidates.without(domain, served) : this.candidates.of(domain),
      ),
    );
    for (const { scene } of tried.played.filter(succeeds)) {
      const { candidate, properties } = scene.args[position]!;
      const isByClass = properties.size + scene.guesses.length === 0;
      if (isByClass && candidate.mark !== undefined) served.add(candidate.type);
    }
    return tried;
  }

  /** Run while the modules are hidden. Each value gets an entry of its own, as each may need another module. */
  private draft(trial: Trial, whole: Tried): Draft {
    const [failures, unproved] = sift(trial, trial.tryAll());
    const failing = groupsOf([...failures, ...this.missesOf(trial)])
      .flatMap((group) => group.slice(0, standingOf(group[0]) === 'lookalike' ? 1 : MOST_TRACED))
      .map((played) => ({ found: failingOf(trial, [played]), played, isMended: succeeds }));
    const isDiverted = (played: Played): boolean =>
      succeeds(played) &&
      played.reached === 'yes' &&
      standingOf(played) === 'allowed' &&
      trial.replay(played).every((one) => succeeds(one) && winnerOf(one) !== winnerOf(played)) &&
      !trial.question.doubts?.some((doubt) => trial.restsOn(played, doubt));
    const diverted = groupsOf(whole.played.filter(isDiverted))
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

export function answer({ questions, rounds }: Questions, values: Values, job: Job): Answers {
  const step = (): void => begin({ id: 'calls', activity: 'checking the calls' });
  step();
  const answerer = new Answerer(values, job);
  const trials = questions.map((question) => answerer.trialOf(question));
  const first = trials.map((trial, n) => {
    if (n % QUESTIONS_A_STEP === 0) step();
    return trial instanceof Trial ? answerer.withEveryModule(trial) : trial;
  });
  const later = rounds.map(({ hidden, asked }) => {
    step();
    const open = asked.map((n) => trials[n]).filter((trial) => trial instanceof Trial);
    const verdicts = answerer.without(hidden, open).values();
    return asked.map((n) => (trials[n] instanceof Trial ? verdicts.next().value! : first[n]));
  });
  return [first, ...later];
}
