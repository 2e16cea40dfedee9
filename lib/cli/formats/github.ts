// The workflow commands of GitHub Actions, which show a finding beside its line of a pull request.
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { printable } from '../../support/text';
import { relativePath, WORKING_FOLDER } from '../format';
import { isFailure, ownMissesOf, type Finding, type Note, type Outcome } from '../outcome';
import { detailsOf, showConforming, summaryOf, type Style } from './text';

/** GitHub drops a step's error annotations after these. */
const MOST_ERRORS = 10;
const GRAVEST_FIRST = ['fatal', 'error', 'warning'];

function repositoryOf(path: string): string | undefined {
  if (existsSync(join(path, '.git'))) return path;
  return dirname(path) === path ? undefined : repositoryOf(dirname(path));
}

/** A step can run in any folder, and the checkout can be below the workspace. */
function root(): string {
  return repositoryOf(WORKING_FOLDER) ?? (process.env.GITHUB_WORKSPACE || WORKING_FOLDER);
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}

/** The runner obeys a line that starts with `::`, or that holds `##[` anywhere. */
export function defuse(line: string): string {
  return line.replace(/^([\s\x85]*)::/, '$1: :').replaceAll('##[', '## [');
}

function annotation(finding: Finding | Note, outcome: Outcome, title: string): string {
  const { location, message } = finding;
  const file = location && relativePath(location.file, root());
  const properties = Object.entries({ file, line: location?.line, col: location?.column, title })
    .filter(([, value]) => value)
    .map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`);
  const body = [printable(message), ...detailsOf(finding)].join('\n');
  const level = !('severity' in finding)
    ? 'notice'
    : isFailure(finding, outcome)
      ? 'error'
      : 'warning';
  return `::${level} ${properties.join(',')}::${escape(body, /[%\r\n]/g)}`;
}

export function github(outcome: Outcome, { quiet }: Style): string {
  const { types, findings, notes } = outcome;
  const titled = [
    ...types.flatMap((type) =>
      ownMissesOf(type).map((finding) => ({ finding, title: `${type.name} does not conform` })),
    ),
    ...findings.map((finding) => ({ finding, title: 'binary-traits' })),
  ].sort(
    (a, b) => GRAVEST_FIRST.indexOf(a.finding.severity) - GRAVEST_FIRST.indexOf(b.finding.severity),
  );
  const errors = titled.filter(({ finding }) => isFailure(finding, outcome)).length;
  return [
    ...types.flatMap((type) => (type.ok && !quiet ? defuse(showConforming(type)) : [])),
    ...titled.map(({ finding, title }) => annotation(finding, outcome, title)),
    ...(quiet ? [] : notes.map((note) => annotation(note, outcome, 'binary-traits'))),
    ...(errors > MOST_ERRORS
      ? [`GitHub annotates only the first ${MOST_ERRORS} of these ${errors} errors.`]
      : []),
    defuse(summaryOf(outcome)),
  ].join('\n');
}
