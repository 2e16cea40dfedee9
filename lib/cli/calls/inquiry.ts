// `--calls` for one running program: the questions that its modules raise, and what the answers mean.
import type TypeScript from 'typescript';
import type { Compilation } from '../compiler/compilation';
import { Origins } from '../compiler/origins';
import type { Class, Program } from '../compiler/program';
import type { Survey } from '../compiler/survey';
import { instanceTypeOf, memoised, placeOf, symbolOf } from '../compiler/syntax';
import { callsThatNeverRan, modulesBehindImport } from '../compiler/unchecked';
import { showPlace } from '../format';
import type { CallCount, Facts, Finding } from '../outcome';
import { Arguments } from './arguments';
import { AssignableClasses, ClassSets, type KnownClass } from './assignable';
import { againstExpectations } from './expectations';
import { Guards } from './guards';
import { callFails, unionHasGaps } from './messages';
import type { Answer, Failing, Question, Questions } from './questions';
import { calleeNamedBy, type Context } from './references';
import { Sites, type CallSite, type Demand, type UnionSite } from './sites';

export interface CallReport extends CallCount {
  readonly findings: readonly Finding[];
}

interface Module {
  readonly survey: Survey;
  readonly calls: readonly CallSite[];
  readonly unions: readonly UnionSite[];
}

/** A declaration that never ran, with the function that it adds to or the class that it is for, if known. */
interface Unrun {
  readonly place: string;
  readonly subject?: string;
  readonly className?: string;
}

export class Inquiry {
  readonly questions: Questions;
  private readonly origins: Origins;
  private readonly modules: Module[];
  private readonly unrun: Unrun[];
  private readonly indexes = new Map<string, number>();

  /** `files` are the modules whose calls are checked, and `unloaded` those that were meant to run or are known not to. */
  constructor(
    private readonly compilation: Compilation,
    facts: Facts,
    files: readonly string[],
    unloaded: readonly string[],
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
    this.unrun = surveysOf([...facts.loaded, ...unloaded, ...lazy]).flatMap((survey) =>
      callsThatNeverRan(survey, this.origins).map((call) => this.describeUnrun(survey, call)),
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
      const found = calls.flatMap(({ call, demands }) => {
        const results = demands.flatMap((demand) => {
          const answer = demand.question
            ? answerTo(demand.question)
            : { isProved: false, failing: [] };
          return answer
            ? {
                demand,
                isProved: answer.isProved,
                failing: answer.failing.filter((one) => !isRuledOut(one, demand)),
              }
            : [];
        });
        const failed = results.filter(({ failing }) => failing.length > 0);
        const worst =
          failed.find(({ failing }) => failing.some(({ isCertain }) => isCertain)) ?? failed[0];
        if (worst)
          return callFails(
            survey.program,
            call,
            worst.demand,
            worst.failing,
            this.unrunFor(worst.demand.question!, worst.failing),
          );
        if (results.length > 0)
          count[results.every(({ isProved }) => isProved) ? 'proved' : 'unproved']++;
        return [];
      });
      const all = [...unions.flatMap((site) => gapsIn(site, answerTo)), ...found];
      return againstExpectations(survey, all).sort((a, b) => a.location!.line! - b.location!.line!);
    });
    return { ...count, findings };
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

  private describeUnrun(survey: Survey, call: TypeScript.CallExpression): Unrun {
    const { program, declarations } = survey;
    const place = showPlace(placeOf(call));
    if (declarations.get(call) === 'method') {
      let root: TypeScript.Expression = call;
      while (
        program.ts.isCallExpression(root) &&
        program.ts.isPropertyAccessExpression(root.expression)
      )
        root = root.expression.expression;
      const subject = calleeNamedBy(this.contextOf(survey), root);
      return { place, subject: JSON.stringify(subject ?? null) };
    }
    const symbol = symbolOf(
      program,
      call.arguments[declarations.get(call) === 'implement' ? 1 : 0],
    );
    const [node] = program.declarationsOf(symbol).filter((one) => program.ts.isClassLike(one));
    return {
      place,
      className: node && !this.origins.isTrait(node, survey) ? symbol!.name : undefined,
    };
  }

  private unrunFor({ subject }: Question, failing: readonly Failing[]): string | undefined {
    const mayMend = (one: Unrun): boolean =>
      one.subject
        ? one.subject === JSON.stringify(subject)
        : !one.className || failing.every(({ lineage }) => lineage.includes(one.className!));
    return this.unrun.find(mayMend)?.place;
  }
}

/** An argument that passed a test which is not understood may never be what the failure needs. */
function isRuledOut({ ways: [way] }: Failing, { args }: Demand): boolean {
  return args.some(({ isTested }, position) => isTested && way[position] !== null);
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
