import { Inquiry, type CallReport } from '../calls/inquiry';
import type { Questions } from '../calls/questions';
import { rejectLackOfApi } from '../compiler/installed';
import { judge, type Inspected } from '../compiler/judgement';
import { distinct } from '../format';
import { github } from '../formats/github';
import { json } from '../formats/json';
import { junit } from '../formats/junit';
import { summaryOf, text } from '../formats/text';
import type { Options } from '../options';
import { exitCodeOf, type Finding, type Inspection, type Outcome } from '../outcome';
import type { Project, Unit } from '../project/project';
import type { Run } from '../supervisor';
import { mergeTypes } from './merge-types';
import { hasFatal, nothingFound, repeatsOf, Session, write } from './session';

const FORMATS = { text, json, junit, github };

interface Checked extends Run<Inspection> {
  readonly calls?: CallReport;
}

async function checkUnit(
  session: Session,
  unit: Unit,
  project: Project,
  options: Options,
): Promise<Checked> {
  const { compilation } = session;
  const others = new Set(project.units.flatMap((other) => (other === unit ? [] : other.files)));
  let inquiry: Inquiry | undefined;
  const ask = ({ facts }: Inspection): Questions => {
    const named = [...unit.files, ...unit.entries];
    const files = [...named, ...facts!.loaded.filter((file) => !others.has(file))];
    return (inquiry = new Inquiry(compilation, facts!, files, named)).questions;
  };
  const run = await session.run('check', unit, {
    // Namesakes in different packages are told apart by their places.
    locateAll: options.format === 'json' || options.format === 'junit' || project.units.length > 1,
    ask: options.calls && compilation.surveys.size > 0 ? ask : undefined,
  });
  return { ...run, calls: run.answers && inquiry?.report(run.answers) };
}

function callsNeedApi(version: string): Finding {
  return {
    kind: 'unchecked',
    severity: 'warning',
    message: `--calls needs the compiler's API, which TypeScript ${version} lacks`,
    help: 'npm install --save-dev typescript@latest',
  };
}

function outcomeOf(
  { compilation }: Session,
  runs: readonly Checked[],
  project: Project,
  options: Options,
): Outcome {
  const results = runs.flatMap(({ result }) => result ?? []);
  const problems = distinct(runs.flatMap((run) => run.problems));
  const reports = runs.flatMap(({ calls }) => calls ?? []);
  const sum = (key: 'proved' | 'unproved'): number =>
    reports.reduce((total, report) => total + report[key], 0);
  const hasCalls = reports.some(({ proved, findings }) => proved + findings.length > 0);
  if (!results.some(({ hasSubjects }) => hasSubjects) && !hasCalls && !hasFatal(problems)) {
    problems.push(
      nothingFound(project, 'check', 'type with a trait and no trait function with two methods'),
    );
  }
  const canJudge =
    compilation.checked.length > 0 && compilation.blockers.length === 0 && results.length > 0;
  const judged = canJudge ? judge(compilation, results as Inspected[], project.files) : undefined;
  const { repeated, notes: repeats } = repeatsOf(runs);
  const showsPlaces = options.format === 'json' || options.format === 'junit';
  const types = mergeTypes(judged?.types ?? results.map((result) => result.types), showsPlaces);
  const lacksApi = options.calls && judged && !judged.coverage.hasApi;
  const findings = [
    ...results.flatMap((result) => result.findings),
    ...compilation.blockers,
    ...(judged?.findings ?? []),
    ...reports.flatMap((report) => report.findings),
    ...(lacksApi ? [callsNeedApi(judged.coverage.version)] : []),
  ];
  // The compiler's note on a field comes first, since it knows the field's own line.
  const notes = [
    ...(judged?.notes ?? []),
    ...results.flatMap((result) => result.notes),
    ...runs.flatMap((run) => run.notes),
    ...repeats,
  ];
  const told = new Set([...problems, ...notes].map(({ location }) => location?.file));
  return {
    stopped: runs.flatMap(({ unfinished }) => unfinished.filter((file) => !told.has(file))),
    modules: project.files.length,
    entries: project.entries,
    repeated,
    strict: !!options.strict,
    compiler: judged?.coverage,
    calls: reports.length > 0 ? { proved: sum('proved'), unproved: sum('unproved') } : undefined,
    wantsCalls: !!options.calls,
    lacksMetadata: compilation.lacksMetadata,
    types,
    functions:
      types.length > 0
        ? undefined
        : results.reduce((total, { functions = 0 }) => total + functions, 0),
    notes: distinct(notes, ({ message }) => message),
    abstractBases:
      runs.length > 1
        ? distinct(results.flatMap((result) => result.abstractBases))
        : (results[0]?.abstractBases ?? []),
    findings: [...(runs.length > 1 ? distinct(findings) : findings), ...problems],
  };
}

export async function check(project: Project, options: Options): Promise<number> {
  const { format = 'text', output } = options;
  const session = await Session.open(project, options, !!(options.types || options.calls));
  let outcome: Outcome;
  try {
    if (options.calls) session.compilation.checked.forEach((one) => rejectLackOfApi(one.compiler));
    const runs: Checked[] = [];
    for (const unit of project.units) runs.push(await checkUnit(session, unit, project, options));
    outcome = outcomeOf(session, runs, project, options);
  } finally {
    session.compilation.close();
  }
  write(FORMATS[format](outcome, options), output);
  // A log should say why its step failed, wherever the report went.
  if (output !== undefined) write(format === 'text' ? summaryOf(outcome) : text(outcome, options));
  return exitCodeOf(outcome);
}
