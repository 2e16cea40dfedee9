import { Inquiry } from '../calls/inquiry';
import { lateImportsIn } from '../calls/late-imports';
import { askAhead } from '../calls/modules';
import { Programs } from '../calls/programs';
import { reportOf } from '../calls/report';
import { rejectLackOfApi } from '../compiler/installed';
import { outcomeOf, type Checked } from '../findings/outcome-of';
import { github } from '../formats/github';
import { json } from '../formats/json';
import { junit } from '../formats/junit';
import { summaryOf, text } from '../formats/text';
import type { Options } from '../options';
import { exitCodeOf, type Facts, type Inspection, type Outcome } from '../outcome';
import { rootsOf } from '../project/next';
import type { Project, Unit } from '../project/project';
import { Session, write } from './session';

const FORMATS = { text, json, junit, github };

async function programsOf(
  { compilation }: Session,
  unit: Unit,
  { graph, unlistedEntries }: Project,
  { extenders }: Facts,
): Promise<Programs> {
  const { entries, files, unrun } = unit;
  const modules = [...files, ...unrun];
  // Most modules declare only about their own classes, and then it does not matter what imports them.
  if (entries.length + extenders.length > 0) {
    await graph.read(modules.flatMap(rootsOf));
    await graph.addEmitted(compilation.emitted);
    await graph.readPackagesOf(extenders);
    for (const [path, survey] of compilation.surveys) graph.addTiming(path, lateImportsIn(survey));
  }
  return new Programs({ graph, entries, modules, unlistedEntries, extenders });
}

/** A module's calls are checked in the programs that have it, or else with its own package. */
function checkedIn(unit: Unit, { units, graph }: Project, { loaded }: Facts): string[] {
  const others = units.filter((other) => other !== unit);
  const theirs = new Set(others.flatMap(({ files }) => files));
  const inPrograms = ({ entries }: Unit): string[] => [
    ...graph.closureOf(entries.flatMap(rootsOf)),
  ];
  const [ours, elsewhere] = [[unit], others].map((some) => new Set(some.flatMap(inPrograms)));
  const own = [...unit.files, ...unit.unrun, ...loaded.filter((file) => !theirs.has(file))];
  return own.filter((file) => ours.has(file) || !elsewhere.has(file));
}

/** Gives one run, or several if its programs declare things that conflict. */
async function checkUnit(
  session: Session,
  unit: Unit,
  project: Project,
  options: Options,
): Promise<Checked[]> {
  const { compilation } = session;
  const checksCalls = options.calls && compilation.surveys.size > 0;
  let inquiry: Inquiry | undefined;
  const ask = async ({ facts }: Inspection): Promise<Inquiry> => {
    const programs = await programsOf(session, unit, project, facts!);
    const files = checkedIn(unit, project, facts!);
    return (inquiry = new Inquiry(
      compilation,
      facts!,
      files,
      [...unit.files, ...unit.unrun],
      programs,
    ));
  };
  const run = await session.run('check', unit, {
    // Namesakes in different packages are told apart by their places.
    locateAll: options.format === 'json' || options.format === 'junit' || project.units.length > 1,
    ask: checksCalls ? ask : undefined,
    meanwhile() {
      compilation.checkTypes();
      if (checksCalls) askAhead(compilation, [...unit.files, ...unit.unrun]);
    },
  });
  const halves = run.hasConflict && unit.halves?.();
  const answers = compilation.blockers.length === 0 ? run.answers : undefined;
  if (!halves) return [{ ...run, calls: inquiry && answers && reportOf(inquiry, answers) }];
  const units = project.units.flatMap((other) => (other === unit ? halves : other));
  const runs: Checked[] = [];
  for (const half of halves)
    runs.push(...(await checkUnit(session, half, { ...project, units }, options)));
  return runs;
}

export async function check(project: Project, options: Options): Promise<number> {
  const { format = 'text', output } = options;
  const session = await Session.open(project, options, !!(options.types || options.calls));
  let outcome: Outcome;
  try {
    if (options.calls) session.compilation.checked.forEach((one) => rejectLackOfApi(one.compiler));
    const runs: Checked[] = [];
    for (const unit of project.units)
      runs.push(...(await checkUnit(session, unit, project, options)));
    outcome = outcomeOf(session.compilation, runs, project, options);
  } finally {
    session.compilation.close();
  }
  write(FORMATS[format](outcome, options), output);
  // A log should say why its step failed, wherever the report went.
  if (output !== undefined) write(format === 'text' ? summaryOf(outcome) : text(outcome, options));
  return exitCodeOf(outcome);
}
