// From the worker's answers to findings, notes and a verdict on each call.
import { distinct, groupBy } from '../format';
import type { Finding, Note, Place } from '../outcome';
import type { Inquiry } from './inquiry';
import { callFails, lacksModule, lookalikesOf, unionHasGaps, withModuleToTry } from './messages';
import { outcomeOf, type CallOutcome, type Fails } from './outcomes';
import type { View } from './programs';
import type { Answers, Failing } from './questions';
import type { Reason } from './reasons';
import type { UnionSite } from './signatures';
import type { Demand, Site } from './demands';

export interface Judged {
  readonly site: Site;
  /** A call that has neither is proved. */
  readonly finding?: Finding;
  readonly unproved?: Reason;
}

export interface CallReport {
  /** The modules whose calls were checked. */
  readonly modules: readonly string[];
  readonly calls: readonly Judged[];
  /** Those about a function's own type. */
  readonly findings: readonly Finding[];
  readonly notes: readonly Note[];
  /** Whether no call that the types allow, in any program, can meet a tie that was found. */
  rulesOut(tie: Finding): boolean;
}

function overlapOf(a: readonly Place[], b: readonly Place[]): number {
  const texts = new Set(a.map((place) => JSON.stringify(place)));
  return b.filter((place) => texts.has(JSON.stringify(place))).length;
}

class Reporter {
  private readonly lookalikes: { readonly site: Site; readonly failing: Failing }[] = [];
  /** The calls that find no method, with the function and the values that each says so of. */
  private readonly unmatched: { subject: string; names: string[]; finding: Finding }[] = [];

  constructor(
    private readonly inquiry: Inquiry,
    private readonly answers: Answers,
  ) {}

  report(): CallReport {
    const { modules } = this.inquiry;
    const calls = modules.flatMap(({ path, sites }) =>
      sites.flatMap((site) => this.judge(site, this.inquiry.viewsOf(path, site)) ?? []),
    );
    const unions = modules.flatMap(({ functions }) => functions.flatMap((one) => one.unions));
    const byType = groupBy(this.lookalikes, ({ failing }) => failing.stranger!.as ?? 'that type');
    return {
      modules: modules.map(({ path }) => path),
      calls,
      findings: unions.flatMap((site) => this.gapsIn(site) ?? []),
      notes: Array.from(byType, ([type, all]) =>
        lookalikesOf(type, distinct(all.flatMap(({ failing }) => failing.stranger!.names)), [
          ...new Set(all.map(({ site }) => site)),
        ]),
      ),
      rulesOut: (tie) => this.rulesOut(tie),
    };
  }

  /** Gives nothing for a call of an ordinary function that has no bound. */
  private judge(site: Site, views: readonly View[]): Judged | undefined {
    const results = site.demands.flatMap((demand) => {
      const outcome = this.outcomeOf(demand, views);
      return outcome ? { demand, outcome } : [];
    });
    if (results.length === 0) return undefined;
    const findings = results.flatMap(({ demand, outcome }) => {
      if (outcome.kind === 'passes') return [];
      return outcome.kind === 'lacks'
        ? lacksModule(
            site,
            demand,
            outcome,
            this.inquiry.programs.packageSpecifierOf(outcome.module),
          )
        : this.failure(site, demand, outcome);
    });
    if (findings[0])
      return {
        site,
        finding: findings.find(({ severity }) => severity === 'error') ?? findings[0],
      };
    const passes = results.flatMap(({ outcome }) => (outcome.kind === 'passes' ? outcome : []));
    for (const failing of passes.flatMap(({ lookalikes }) => lookalikes))
      this.lookalikes.push({ site, failing });
    return { site, unproved: passes.find(({ unproved }) => unproved)?.unproved };
  }

  private outcomeOf(
    { question, unproved }: Demand,
    views: readonly View[],
  ): CallOutcome | undefined {
    const { inquiry, answers } = this;
    if (question && !inquiry.answerIn(answers, question)) return undefined;
    if (!question || unproved) return { kind: 'passes', unproved, lookalikes: [] };
    return outcomeOf(
      (hidden) => inquiry.answerIn(answers, question, hidden)!,
      views,
      inquiry.programs.areNamed,
    );
  }

  private failure(site: Site, demand: Demand, { failing, view }: Fails): Finding {
    const { subject } = demand.question!;
    const present = this.inquiry.unrun.filter(({ place }) => view?.imports(place.file) ?? true);
    const menders = failing.map((one) => present.find(({ mayMend }) => mayMend(subject, [one])));
    const unrun = menders.every(Boolean) ? menders[0] : undefined;
    const outside =
      view &&
      !unrun &&
      this.inquiry
        .unloaded()
        .find(({ place, mayMend }) => !view.imports(place.file) && mayMend(subject, failing));
    const told = callFails(site, demand, failing, unrun?.place);
    const finding = outside
      ? withModuleToTry(
          told,
          view.entry,
          outside.place,
          this.inquiry.programs.packageSpecifierOf(outside.place.file),
        )
      : told;
    const names = failing
      .filter(({ failure }) => failure!.code === 'no-method')
      .flatMap(({ examples }) => examples.flat().filter((name) => name !== null));
    this.unmatched.push({ subject: JSON.stringify(subject), names, finding });
    return finding;
  }

  private gapsIn(site: UnionSite): Finding | undefined {
    const gaps = site.questions.map((question) =>
      (this.inquiry.answerIn(this.answers, question)?.failing ?? []).filter(
        ({ standing, failure }) => standing === 'allowed' && failure!.code === 'no-method',
      ),
    );
    const [first, ...others] = gaps.map((failing) =>
      failing.flatMap(({ examples }) =>
        examples.flatMap((example) => example[site.position] ?? []),
      ),
    );
    const names = first.filter((name) => others.every((some) => some.includes(name)));
    if (names.length === 0) return undefined;
    const { subject } = site.questions[0];
    const unrun = this.inquiry.unrun.find(({ mayMend }) => mayMend(subject, gaps[0]));
    const told = this.unmatched.find(
      (call) =>
        call.subject === JSON.stringify(subject) &&
        names.every((name) => call.names.includes(name)),
    );
    const follows = told ? { at: told.finding.location! } : unrun && { unrun: unrun.place };
    return { ...unionHasGaps(site, names, gaps[0][0].failure!.help), follows };
  }

  private rulesOut({ subject, related = [] }: Finding): boolean {
    const { inquiry, answers } = this;
    const files = distinct(related.map(({ file }) => file));
    if (files.length === related.length && inquiry.programs.keepApart(files)) return true;
    const ties = inquiry.callsOfTied
      .get(subject ?? -1)
      ?.map((one) => inquiry.answerIn(answers, one)?.ties);
    return !!ties?.[0] && ties.every((some) => some?.every((tied) => overlapOf(tied, related) < 2));
  }
}

export function reportOf(inquiry: Inquiry, answers: Answers): CallReport {
  return new Reporter(inquiry, answers).report();
}
