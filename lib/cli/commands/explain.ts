// `tables` and `docs`. A page is about all the modules, so the packages of a workspace run together.
import { dirname, resolve } from 'node:path';
import { hasFatal, nothingFound, repeatsOf } from '../findings/runs';
import { distinct, WORKING_FOLDER } from '../format';
import { markdown } from '../formats/markdown';
import { showFinding, showNote } from '../formats/text';
import type { Options } from '../options';
import { EXIT } from '../outcome';
import type { Project } from '../project/project';
import type { Results } from '../protocol';
import type { Run } from '../supervisor';
import { Session, write } from './session';

async function run<Name extends 'tables' | 'docs'>(
  command: Name,
  project: Project,
  options: Options,
): Promise<Run<Results[Name]>> {
  const session = await Session.open(project, options, false);
  session.compilation.close();
  const preloads = distinct(project.units.flatMap((unit) => unit.preloads));
  return session.run(command, { files: project.files, preloads });
}

/** A page that lacks some modules' part is shown, but replaces no file. */
function publish(page: string | undefined, found: Run<unknown>, { output }: Options): number {
  const isComplete = !hasFatal(found.problems);
  if (page && (isComplete || output === undefined)) write(page, output);
  const notes = [...found.notes, ...repeatsOf([found]).notes];
  for (const text of [...notes.map(showNote), ...found.problems.map(showFinding)]) {
    process.stderr.write(`${text}\n`);
  }
  return isComplete ? EXIT.conforms : EXIT.couldNotCheck;
}

export async function tables(project: Project, options: Options): Promise<number> {
  const found = await run('tables', project, options);
  const { result, problems } = found;
  if (!result && !hasFatal(problems)) {
    problems.push(nothingFound(project, 'show', 'trait and no trait function'));
  }
  return publish(result, found, options);
}

export async function docs(project: Project, options: Options): Promise<number> {
  const found = await run('docs', project, options);
  const { result, problems } = found;
  const folder = options.output ? dirname(resolve(options.output)) : WORKING_FOLDER;
  const page = result?.traits.length ? markdown(result, folder) : undefined;
  if (!page && !hasFatal(problems)) problems.push(nothingFound(project, 'document', 'trait'));
  return publish(page, found, options);
}
