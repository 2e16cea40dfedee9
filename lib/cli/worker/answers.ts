// Answers the questions of `--calls`: with every module, and then as each program would have it.
import { describeTrait, registries } from 'binary-traits';
import type { TraitClass } from 'binary-traits';
import { remembered } from '../../support/maps';
import type { Answer, Answers, Question, Questions, Verdict } from '../calls/questions';
import { distinct } from '../format';
import type { Job } from '../protocol';
import { ANYTHING, Candidates } from './candidates';
import { begin } from './channel';
import { markedClasses } from './facts';
import { toPlace } from './findings';
import { GuardFacts } from './guard-facts';
import { Rounds } from './rounds';
import { Trial, type Tried } from './trial';
import type { Values } from './values';
import { failingOf, groupsOf, hasFailed, sift, succeeds } from './verdicts';

/** The time limit is for so many questions. */
const QUESTIONS_A_STEP = 500;

const PROVED: Verdict = { failing: [], diverted: [], ties: [] };

class Answerer {
  readonly candidates: Candidates;
  private readonly facts: GuardFacts;
  readonly contracts = new Set<unknown>();
  /** What is declared now. A static member of a trait may be no contract, and a declaration withdrawn. */
  private readonly subjects: ReadonlySet<unknown>;
  /** For a function and a count of arguments, the classes for which it succeeds whatever they hold. */
  private readonly served = new Map<unknown, Map<number, Set<unknown>>>();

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
  const programs = new Rounds(answerer.candidates, answerer.contracts);
  const later = rounds.map(({ hidden, asked }) => {
    step();
    const open = asked.filter((n) => trials[n] instanceof Trial);
    const verdicts = programs.without(
      hidden,
      new Map(open.map((n) => [trials[n] as Trial, first[n]!])),
    );
    return asked.map((n) => verdicts.get(trials[n] as Trial) ?? first[n]);
  });
  return [first, ...later];
}
