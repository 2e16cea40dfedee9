// `--list`: what would be run and skipped, from the source alone.
import { printable } from '../../support/text';
import { counted, relativePath } from '../format';
import type { Options } from '../options';
import { EXIT } from '../outcome';
import { outlinesOf } from '../project/scripts';
import { isProjectFile, MODULE } from '../project/manifest';
import type { Project } from '../project/project';
import { write } from './session';

/** The reason that each module runs: the named ones, and all of the project's that they import. */
async function reasonsToRun(
  { units, named }: Project,
  { tsconfig }: Options,
): Promise<Map<string, string>> {
  const reasons = new Map<string, string>();
  for (const { file, name, importer } of units.flatMap(({ preloads }) => preloads))
    reasons.set(
      file ?? name,
      importer ? `imported by ${relativePath(importer)}` : 'given to --import',
    );
  for (const file of units.flatMap(({ files }) => files))
    if (!reasons.has(file)) reasons.set(file, named.has(file) ? 'in the paths' : 'in a program');
  for (let next = [...reasons.keys()].filter(isProjectFile); next.length > 0;) {
    const importers = next;
    next = (await outlinesOf(importers, tsconfig)).flatMap(({ imports }, n) =>
      imports.filter((file) => {
        const isNew = isProjectFile(file) && MODULE.test(file) && !reasons.has(file);
        return isNew && reasons.set(file, `imported by ${relativePath(importers[n])}`);
      }),
    );
  }
  return reasons;
}

export async function list(project: Project, options: Options): Promise<number> {
  const running = await reasonsToRun(project, options);
  const skipped = [...project.skipped].filter(([file]) => !running.has(file));
  const remark = (file: string): string =>
    project.skipped.has(file) ? `, though ${project.skipped.get(file)}` : '';
  const rows = [
    ...Array.from(running, ([file, reason]) => ['run ', file, reason + remark(file)]),
    ...skipped.map(([file, reason]) => ['skip', file, reason]),
  ].map(([verb, file, reason]) =>
    [verb, isProjectFile(file) ? relativePath(file) : file, reason].map((text) => printable(text)),
  );
  const width = rows.reduce((most, [, name]) => Math.max(most, name.length), 0);
  const lines = rows.map(([verb, name, reason]) => `${verb}  ${name.padEnd(width)}  ${reason}`);
  write(
    [
      ...lines,
      '',
      `${counted(running.size, 'module')} to run, ${skipped.length} to skip. Nothing was run.`,
    ].join('\n'),
  );
  return EXIT.conforms;
}
