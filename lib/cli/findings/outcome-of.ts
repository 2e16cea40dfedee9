// Joins what the runs and the compiler found into the one value that every format renders.
import type { CallReport } from '../calls/report';
import type { Compilation } from '../compiler/compilation';
import { judge, type Inspected } from '../compiler/judgement';
import { distinct } from '../format';
import type { Options } from '../options';
import type { CheckedType, Finding, Inspection, Outcome } from '../outcome';
import { COMPONENT } from '../project/markup';
import type { Project } from '../project/project';
import type { Run } from '../supervisor';
import { tallyOf } from './calls';
import { Comments } from './comments';
import { folded } from './folding';
import { mergeTypes } from './merge-types';
import { hasFatal, nothingFound, repeatsOf } from './runs';

export interface Checked extends Run<Inspection> {
  readonly calls?: CallReport;
}

function withoutAccepted(type: CheckedType, comments: Comments): CheckedType {
  const misses = type.misses.filter((miss) => !comments.accepts(miss));
  return misses.length < type.misses.length ? { ...type, misses, ok: misses.length === 0 } : type;
}

function findingsOf({ result, calls }: Checked, comments: Comments): Finding[] {
  return (result?.findings ?? []).filter((finding) => {
    if (finding.kind !== 'tie' || !calls?.rulesOut(finding)) return true;
    // A check without `--calls` still reports it, and so may need the comment.
    for (const place of finding.related ?? []) comments.expects(place);
    return false;
  });
}

export function outcomeOf(
  compilation: Compilation,
  runs: readonly Checked[],
  project: Project,
  options: Options,
): Outcome {
  const comments = new Comments();
  const results = runs.flatMap(({ result }) => result ?? []);
  const problems = distinct(runs.flatMap((run) => run.problems));
  const reports = runs.flatMap(({ calls }) => calls ?? []);
  const calls = reports.length > 0 ? tallyOf(reports, options, comments) : undefined;
  const hasCalls = calls && calls.count.proved + calls.findings.length > 0;
  if (!results.some(({ hasSubjects }) => hasSubjects) && !hasCalls && !hasFatal(problems)) {
    problems.push(
      nothingFound(project, 'check', 'type with a trait and no trait function with two methods'),
    );
  }
  const entries = distinct(project.units.flatMap((unit) => unit.entries));
  const modules = distinct([...project.files, ...entries], String);
  const canJudge =
    compilation.checked.length > 0 && compilation.blockers.length === 0 && results.length > 0;
  const judged = canJudge
    ? judge(compilation, results as Inspected[], modules, (finding) => comments.accepts(finding))
    : undefined;
  const { repeated, notes: repeats } = repeatsOf(runs, runs.length > project.units.length);
  const showsPlaces = options.format === 'json' || options.format === 'junit';
  const types = mergeTypes(judged?.types ?? results.map((result) => result.types), showsPlaces).map(
    (type) => withoutAccepted(type, comments),
  );
  const found = [
    ...runs.flatMap((run) => findingsOf(run, comments)),
    ...compilation.blockers,
    ...(judged?.findings ?? []),
    ...(calls?.findings ?? []),
  ];
  const findings = (runs.length > 1 ? distinct(found) : found).filter(
    (one) => !comments.accepts(one),
  );
  // Only a whole check with `--calls` finds all that a comment can be for.
  const surveyed = hasFatal([...findings, ...problems])
    ? []
    : reports.flatMap((one) => one.modules);
  const unfinished = runs.flatMap((run) => run.unfinished);
  const report = folded(
    {
      types,
      findings: [...problems, ...findings, ...comments.unmetIn(distinct(surveyed, String))],
    },
    new Set([...unfinished, ...problems.flatMap(({ location }) => location?.file ?? [])]),
  );
  // The compiler's note on a field comes first, since it knows the field's own line.
  const notes = [
    ...(judged?.notes ?? []),
    ...results.flatMap((result) => result.notes),
    ...reports.flatMap((one) => one.notes),
    ...runs.flatMap((run) => run.notes),
    ...repeats,
  ];
  const told = new Set([...problems, ...notes].map(({ location }) => location?.file));
  const ran = new Set(runs.flatMap((run) => run.ran));
  const components = project.units.flatMap(({ unrun }) =>
    unrun.filter((file) => COMPONENT.test(file)),
  );
  return {
    ...report,
    stopped: unfinished.filter((file) => !told.has(file)),
    modules: modules.length,
    entries: project.scripts.filter((file) => !ran.has(file)),
    programs: entries,
    excluded: project.excluded.filter((file) => !ran.has(file)),
    packages: project.packages,
    components: distinct(components).filter((file) => !compilation.surveys.has(file)),
    accepted: comments.accepted,
    repeated,
    strict: !!options.strict,
    compiler: judged?.coverage,
    calls: calls?.count,
    wantsCalls: !!options.calls,
    lacksMetadata: compilation.lacksMetadata,
    functions:
      types.length > 0
        ? undefined
        : results.reduce((total, { functions = 0 }) => total + functions, 0),
    notes: distinct(notes, ({ message }) => message),
    abstractBases:
      runs.length > 1
        ? distinct(results.flatMap((result) => result.abstractBases))
        : (results[0]?.abstractBases ?? []),
  };
}
