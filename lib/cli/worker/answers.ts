// Answers the questions of `--calls`, by asking the resolver about each thing that the arguments can be.
import { describeTrait, predictCall, registries, TraitError } from 'binary-traits';
import type { Prediction, TraitClass } from 'binary-traits';
import type { Answer, Failing, Member, Question, Questions } from '../calls/questions';
import { ANYTHING, Candidates, type Candidate } from './candidates';
import { ancestorsOf, showType } from './classes';
import type { Values } from './values';

type Subject = Parameters<typeof predictCall>[0];

/** Beyond these, a call is left unproved. */
const MOST_CHOICES = 10_000;
const MOST_TRIALS = 20_000;
/** From here on, it pays to find out first whether an argument matters at all. */
const MANY = 16;
const WAYS_KEPT = 3;

function countOf(lists: readonly (readonly unknown[])[]): number {
  return lists.reduce((total, { length }) => total * length, 1);
}

function product<Item>(lists: readonly (readonly Item[])[]): Item[][] {
  return lists.reduce<Item[][]>(
    (ways, list) => ways.flatMap((way) => list.map((item) => [...way, item])),
    [[]],
  );
}

class Trials {
  constructor(
    private readonly subject: Subject,
    private readonly candidates: Candidates,
  ) {}

  answer(args: Question['args']): Answer {
    if (countOf(args) > MOST_CHOICES) return { isProved: false, failing: [] };
    const results = product(args).flatMap((members) => this.tryMembers(members) ?? []);
    return {
      isProved: results.length > 0 && results.every((result) => result === true),
      failing: results.filter((result) => typeof result === 'object'),
    };
  }

  /** Whether the call is proved for these members, or how it fails. Gives nothing if they cannot occur. */
  private tryMembers(members: readonly Member[]): boolean | Failing | undefined {
    const vouched = members.map((member) => this.candidates.byFacts(member));
    const listAt = (position: number): Candidate[] => this.candidates.of(members[position]);
    if (vouched.some(Boolean)) {
      const ways = this.waysOf(vouched.map((one, position) => (one ? [one] : listAt(position))));
      if (ways?.length && ways.every((way) => this.predict(way).verdict === 'succeeds'))
        return true;
    }
    const ways = this.waysOf(members.map((_, position) => listAt(position)));
    if (!ways) return false;
    if (ways.length === 0) return undefined;
    const verdicts = ways.map((way) => this.predict(way).verdict);
    if (verdicts.every((verdict) => verdict === 'succeeds')) return true;
    const isKnown = (way: readonly Candidate[]): boolean =>
      way.length === 0 || way.some(({ name }) => name);
    const failures = ways.map((way, n) =>
      verdicts[n] === 'depends'
        ? this.failingSplits(way)
        : verdicts[n] === 'fails' && isKnown(way)
          ? [way]
          : [],
    );
    const failed = failures.flat();
    return (
      failed.length > 0 &&
      this.describe(
        failed,
        failures.every(({ length }) => length > 0),
      )
    );
  }

  /** Every way to choose, where an argument that makes no difference counts once. */
  private waysOf(given: readonly Candidate[][]): Candidate[][] | undefined {
    let lists = given;
    const isWide = (list: readonly Candidate[]): boolean => list.length > 1;
    for (let position = lists.length - 1; position >= 0; position--) {
      if (countOf(lists) < MANY || lists.filter(isWide).length < 2 || !isWide(lists[position]))
        continue;
      const without = lists.with(position, [ANYTHING]);
      const isDecided =
        countOf(without) <= MOST_TRIALS &&
        product(without).every((way) => this.predict(way).verdict !== 'depends');
      if (isDecided) lists = without;
    }
    return countOf(lists) <= MOST_TRIALS ? product(lists) : undefined;
  }

  /** The literals of a tag that fail, where others of its union do not. */
  private failingSplits(way: readonly Candidate[]): Candidate[][] {
    for (const [position, { splits }] of way.entries()) {
      for (const parts of splits?.() ?? []) {
        const failed = parts
          .map((part) => way.with(position, part))
          .filter((one) => this.predict(one).verdict === 'fails');
        if (failed.length > 0) return failed;
      }
    }
    return [];
  }

  private describe(failed: readonly Candidate[][], isCertain: boolean): Failing {
    const [first] = failed;
    const failure = this.predict(first).failure!;
    const matters = first.map(
      (_, position) => this.predict(first.with(position, ANYTHING)).failure?.code !== failure.code,
    );
    const ways = failed
      .slice(0, WAYS_KEPT)
      .map((way) =>
        way.map(({ name }, n) => ((matters[n] || !matters.includes(true)) && name) || null),
      );
    const lineage = first.flatMap(({ type }) =>
      type ? [type, ...ancestorsOf(type)].map(showType) : [],
    );
    return { isCertain, ways, count: failed.length, lineage, failure };
  }

  private predict(way: readonly Candidate[]): Prediction {
    return predictCall(this.subject, ...way.map(({ pattern }) => pattern));
  }
}

/** What is declared now. A static member of a trait may be no contract, and a declaration withdrawn. */
function declaredSubjects(): Set<unknown> {
  const contractsOf = (trait: TraitClass): unknown[] =>
    describeTrait(trait).contracts.map(({ fn }) => fn);
  return new Set(
    registries().flatMap(({ functions, traits }) => [
      ...functions,
      ...traits,
      ...traits.flatMap(contractsOf),
    ]),
  );
}

export function answer({ classSets, questions }: Questions, values: Values): Answer[] {
  const candidates = new Candidates(values, classSets);
  const subjects = declaredSubjects();
  return questions.map(({ subject, args }) => {
    const [value, other] = values.at(subject);
    if (value && !subjects.has(value)) return null;
    try {
      if (value && !other) return new Trials(value as Subject, candidates).answer(args);
    } catch (error) {
      // A rule that throws, or a limit, leaves the call unproved.
      if (!(error instanceof TraitError)) throw error;
    }
    return { isProved: false, failing: [] };
  });
}
