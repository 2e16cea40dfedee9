// `--calls` for one running worker: the questions that its modules raise, and the rounds to ask them in.
import { remembered } from '../../support/maps';
import type { Compilation } from '../compiler/compilation';
import { Origins } from '../compiler/origins';
import type { Survey } from '../compiler/survey';
import { memoised } from '../compiler/syntax';
import { modulesBehindImport } from '../compiler/unchecked';
import type { Facts } from '../outcome';
import { isTest } from '../project/files';
import { ClassSets } from './assignable';
import { callsIn, type ModuleCalls } from './modules';
import type { Programs, View } from './programs';
import { Holders } from './properties';
import type { Answer, Answers, Examiner, Question, Replies, Request } from './questions';
import type { Site } from './demands';
import { unrunIn, type Unrun } from './unrun';

interface Planned {
  readonly hidden: readonly string[];
  readonly index: number;
  /** By the index of a question, its place in the round. */
  readonly asked: Map<number, number>;
}

export class Inquiry implements Examiner {
  readonly modules: readonly ModuleCalls[];
  readonly unrun: readonly Unrun[];
  /** The same for every module that the compiler has, tests aside. */
  readonly unloaded: () => readonly Unrun[];
  /** By the mark of each function that has a tie, the calls that its type allows. */
  readonly callsOfTied = new Map<number, readonly Question[]>();
  private readonly holders = new Holders();
  private readonly sets = new ClassSets();
  private readonly questions: Question[] = [];
  private readonly byText = new Map<string, number>();
  private readonly indexes = new Map<Question, number>();
  private readonly rounds = new Map<string, Planned>();
  private readonly views = new Map<string, View[]>();
  private readonly byHidden = new Map<readonly string[], Planned>();

  /** The calls of `files` are checked. `named` are the modules in the paths, whether or not they ran. */
  constructor(
    { surveys, marks }: Compilation,
    facts: Facts,
    files: readonly string[],
    named: readonly string[],
    readonly programs: Programs,
  ) {
    const origins = new Origins(marks, facts);
    const lazy = modulesBehindImport(surveys, facts.loaded).map(({ path }) => path);
    const surveysOf = (paths: readonly string[]): Survey[] =>
      [...new Set(paths)].flatMap((path) => surveys.get(path) ?? []);
    this.modules = callsIn(surveysOf([...files, ...lazy]), origins, this.holders, this.sets);
    const loaded = new Set(facts.loaded);
    this.unrun = surveysOf([...facts.loaded, ...named, ...lazy]).flatMap((one) =>
      unrunIn(one, origins, !loaded.has(one.path)),
    );
    const findUnloaded = memoised(() =>
      [...surveys.values()].flatMap((one) => (isTest(one.path) ? [] : unrunIn(one, origins))),
    );
    this.unloaded = () => findUnloaded(undefined);
    for (const { path, sites, functions } of this.modules) {
      for (const site of sites) {
        const lists = this.viewsOf(path, site).flatMap(({ hidden, hiddenAtFirst = [] }) => [
          hidden,
          hiddenAtFirst,
        ]);
        for (const { question, unproved } of site.demands)
          if (question) this.ask(question, unproved ? [] : lists);
      }
      for (const { mark, unions, calls } of functions) {
        const allowed = mark !== undefined && facts.tied.includes(mark) && calls();
        if (allowed) this.callsOfTied.set(mark, allowed);
        for (const question of [
          ...unions.flatMap(({ questions }) => questions),
          ...(allowed || []),
        ])
          this.ask(question, []);
      }
    }
  }

  reply(request: Request): Replies[Request['kind']] {
    if (request.kind === 'property') return this.holders.lookUp(request);
    if (request.kind === 'classes') return this.sets.all[request.set];
    const rounds = Array.from(this.rounds.values(), ({ hidden, asked }) => ({
      hidden,
      asked: [...asked.keys()],
    }));
    return { questions: this.questions, rounds };
  }

  /** The programs that make a call of a module. */
  viewsOf(path: string, { after = [] }: Site): View[] {
    return remembered(this.views, JSON.stringify([path, after]), () =>
      this.programs.viewsFrom(path, after),
    );
  }

  answerIn(answers: Answers, question: Question, hidden: readonly string[] = []): Answer {
    const index = this.indexes.get(question)!;
    if (hidden.length === 0) return answers[0][index];
    const round = this.roundOf(hidden);
    return answers[round.index][round.asked.get(index)!];
  }

  /** Asks with every module, and without each of some lists of them. */
  private ask(question: Question, lists: readonly (readonly string[])[]): void {
    const index = remembered(
      this.byText,
      JSON.stringify(question),
      () => this.questions.push(question) - 1,
    );
    this.indexes.set(question, index);
    for (const hidden of lists.filter(({ length }) => length > 0)) {
      const { asked } = this.roundOf(hidden);
      remembered(asked, index, () => asked.size);
    }
  }

  /** Programs that lack the same declarations share a round. */
  private roundOf(hidden: readonly string[]): Planned {
    const plan = (): Planned => ({ hidden, index: this.rounds.size + 1, asked: new Map() });
    return remembered(this.byHidden, hidden, () =>
      remembered(this.rounds, JSON.stringify(hidden), plan),
    );
  }
}
