// `--calls` for one running program: the questions that its modules raise, and what the answers mean.
import type { Compilation } from '../compiler/compilation';
import { Origins } from '../compiler/origins';
import type { Class, Program } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import { instanceTypeOf, memoised } from '../compiler/syntax';
import { modulesBehindImport } from '../compiler/unchecked';
import type { CallCount, Facts, Finding } from '../outcome';
import { Arguments } from './arguments';
import { AssignableClasses, ClassSets, type KnownClass } from './assignable';
import { againstExpectations } from './expectations';
import { Guards } from './guards';
import { callFails, unionHasGaps } from './messages';
import type { Answer, Failing, Question, Questions } from './questions';
import { type Context } from './references';
import { Sites, type CallSite, type Demand, type UnionSite } from './sites';
import { unrunIn, type Unrun } from './unrun';

export interface CallReport extends CallCount {
  readonly findings: readonly Finding[];
}

interface Module {
  readonly survey: Survey;
  readonly calls: readonly CallSite[];
  readonly unions: readonly UnionSite[];
}

export class Inquiry {
  readonly questions: Questions;
  private readonly origins: Origins;
  private readonly modules: Module[];
  private readonly unrun: Unrun[];
  private readonly indexes = new Map<string, number>();

  /** The calls of `files` are checked. `named` are the modules in the paths, whether or not they ran. */
  constructor(
    private readonly compilation: Compilation,
    facts: Facts,
    files: readonly string[],
    named: readonly string[],
  ) {
    const { surveys, marks } = compilation;
    this.origins = new Origins(marks, facts);
    const sets = new ClassSets();
    const sitesFor = memoised((program: Program) => {
      const context = this.contextOf(
        [...surveys.values()].find((survey) => survey.program === program)!,
      );
      const assignable = memoised(
        () => new AssignableClasses(program, this.knownClasses(context), sets),
      );
      return new Sites(context, new Arguments(context, () => assignable(undefined)));
    });
    const lazy = modulesBehindImport(surveys, facts.loaded).map(({ path }) => path);
    const surveysOf = (paths: readonly string[]): Survey[] =>
      [...new Set(paths)].flatMap((path) => surveys.get(path) ?? []);
    this.modules = surveysOf([...files, ...lazy]).map((survey) => {
      const sites = sitesFor(survey.program);
      return {
        survey,
        calls: sites.callsIn(survey, new Guards(this.contextOf(survey), survey)),
        unions: sites.unionsIn(survey),
      };
    });
    this.unrun = surveysOf([...facts.loaded, ...named, ...lazy]).flatMap((survey) =>
      unrunIn(survey, this.origins),
    );
    const questions: Question[] = [];
    for (const { calls, unions } of this.modules) {
      const asked = [
        ...calls.flatMap(({ demands }) => demands.flatMap(({ question }) => question ?? [])),
        ...unions.flatMap(({ members }) => members.flatMap(([, some]) => some)),
      ];
      for (const question of asked) {
        const key = JSON.stringify(question);
        if (!this.indexes.has(key)) this.indexes.set(key, questions.push(question) - 1);
      }
    }
    this.questions = { classSets: sets.all, questions };
  }

  report(answers: readonly Answer[]): CallReport {
    const answerTo = (question: Question): Answer =>
      answers[this.indexes.get(JSON.stringify(question))!];
    const count = { proved: 0, unproved: 0 };
    const findings = this.modules.flatMap(({ survey, calls, unions }) => {
      const verdicts = calls.flatMap((site) => this.judge(site, survey.program, answerTo) ?? []);
      for (const verdict of verdicts) if (typeof verdict === 'string') count[verdict]++;
      const all = [
        ...unions.flatMap((site) => gapsIn(site, answerTo)),
        ...verdicts.filter((one) => typeof one === 'object'),
      ];
      return againstExpectations(survey, all).sort((a, b) => a.location!.line! - b.location!.line!);
    });
    return { ...count, findings };
  }

  /** Gives nothing for a call of an ordinary function that has no bound. */
  private judge(
    { call, demands }: CallSite,
    program: Program,
    answerTo: (question: Question) => Answer,
  ): Finding | keyof CallCount | undefined {
    const results = demands.flatMap((demand) => {
      const answer = demand.question ? answerTo(demand.question) : { isProved: false, failing: [] };
      if (!answer) return [];
      const failing = answer.failing.filter((one) => !isRuledOut(one, demand));
      return { demand, isProved: answer.isProved, failing };
    });
    if (results.length === 0) return undefined;
    const failed = results.filter(({ failing }) => failing.length > 0);
    if (failed.length === 0)
      return results.every(({ isProved }) => isProved) ? 'proved' : 'unproved';
    const { demand, failing } =
      failed.find((one) => one.failing.some(({ isCertain }) => isCertain)) ?? failed[0];
    const unrun = this.unrun.find(({ mayMend }) => mayMend(demand.question!.subject, failing));
    return callFails(program, call, demand, failing, unrun?.place);
  }

  private contextOf({ program, roles }: Survey): Context {
    return { program, roles, origins: this.origins };
  }

  private knownClasses(context: Context): KnownClass[] {
    const { marks } = this.compilation;
    const classes = [...this.origins.reached].flatMap((mark) => {
      const [own, survey] = marks.classAt(mark) ?? [];
      if (!own || !marks.all[mark].isConcreteClass || this.origins.isTrait(own, context)) return [];
      const node =
        survey!.program === context.program
          ? own
          : this.origins.find({ mark, name: own.name?.text ?? '' }, context.program);
      return node ? { mark, node: node as Class } : [];
    });
    context.program.expect(
      'getTypeAtLocation',
      classes.map(({ node }) => node),
    );
    return classes.flatMap(({ mark, node }) => {
      const type = instanceTypeOf(context.program, node);
      return type ? { mark, type } : [];
    });
  }
}

/** A test that is not understood, or a link between two arguments, may keep the failure from ever being met. */
function isRuledOut({ ways: [way] }: Failing, { args, sources = [] }: Demand): boolean {
  const needed = sources.filter((_, position) => way[position] !== null);
  return (
    new Set(needed).size < needed.length ||
    args.some(({ isTested }, position) => isTested && way[position] !== null)
  );
}

function gapsIn(site: UnionSite, answerTo: (question: Question) => Answer): Finding[] {
  const gaps = site.members.flatMap(([member, questions]) => {
    const failings = questions.map(
      (question) =>
        answerTo(question)?.failing.filter(
          ({ isCertain, failure }) => isCertain && failure.code === 'no-method',
        ) ?? [],
    );
    return failings.every(({ length }) => length > 0)
      ? failings[0].map((failing) => ({ member, failing }))
      : [];
  });
  const names = gaps.flatMap(({ member, failing }) =>
    member.shape?.kind === 'PlainObject'
      ? failing.ways.map((way) => way.find(Boolean) ?? member.label!)
      : member.label!,
  );
  return gaps.length > 0 ? [unionHasGaps(site, names, gaps[0].failing.failure.help)] : [];
}
