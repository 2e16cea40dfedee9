// What is said of the runs themselves.
import { counted, groupBy, listed } from '../format';
import type { Finding, Note } from '../outcome';
import type { Project } from '../project/project';
import { sourceOf } from '../project/twins';
import type { Run } from '../supervisor';

function repeatsIn(files: readonly string[]): string[] {
  return [...groupBy(files, (file) => file)].flatMap(([file, { length }]) =>
    length > 1 ? file : [],
  );
}

/** The modules that ran more than once, and the notes that say why. */
export function repeatsOf(
  runs: readonly Run<unknown>[],
  isByProgram = false,
): { repeated: string[]; notes: Note[] } {
  const restarted = runs.flatMap(({ ran }) => repeatsIn(ran));
  const shared =
    runs.length > 1
      ? repeatsIn(
          runs.flatMap(({ ran }) => [...new Set(ran.map((file) => sourceOf(file) ?? file))]),
        )
      : [];
  const note = (files: string[], reason: string): Note[] =>
    files.length > 0
      ? [{ message: `${counted(files.length, 'module')} ran ${reason}`, detail: listed(files) }]
      : [];
  return {
    repeated: [...new Set([...restarted, ...shared])],
    notes: [
      ...note(restarted, 'more than once, since the check had to start again'),
      ...note(
        shared,
        isByProgram
          ? 'more than once, since some programs declare things that conflict'
          : 'once for each package that uses them, from source or as built',
      ),
    ],
  };
}

export function nothingFound({ files }: Project, verb: string, lack: string): Finding {
  return {
    kind: 'setup',
    severity: 'fatal',
    message: `Nothing to ${verb}: found no ${lack} in ${counted(files.length, 'module')}`,
    help: 'name the modules that assign traits, or one that imports them',
  };
}

export function hasFatal(findings: readonly Finding[]): boolean {
  return findings.some(({ severity }) => severity === 'fatal');
}
