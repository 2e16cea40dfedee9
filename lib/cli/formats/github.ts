// The workflow commands of GitHub Actions, which show a finding beside its line of a pull request.
import { printable } from '../../support/text';
import { relativePath } from '../format';
import { isFailure, type Finding, type Note, type Outcome } from '../outcome';
import { detailsOf, showConforming, summaryOf } from './text';

function escape(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}

/** The runner obeys a line that starts with `::`, or that holds `##[` anywhere. */
export function defuse(line: string): string {
  return line.replace(/^([\s\x85]*)::/, '$1: :').replaceAll('##[', '## [');
}

function annotation(finding: Finding | Note, outcome: Outcome, title: string): string {
  const { location, message } = finding;
  // Annotations name a file from the repository's root, wherever the step runs.
  const file = location && relativePath(location.file, process.env.GITHUB_WORKSPACE || undefined);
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

export function github(outcome: Outcome): string {
  const { types, findings, notes } = outcome;
  return [
    ...types.flatMap((type) => (type.ok ? defuse(showConforming(type)) : [])),
    ...types.flatMap(({ name, misses }) =>
      misses.map((miss) => annotation(miss, outcome, `${name} does not conform`)),
    ),
    ...[...findings, ...notes].map((finding) => annotation(finding, outcome, 'binary-traits')),
    summaryOf(outcome),
  ].join('\n');
}
