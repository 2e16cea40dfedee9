// Keeps to the elements and attributes of Jenkins's junit-10.xsd, which the other readers accept.
import { printable } from '../../support/text';
import { groupBy, relativePath, showPlace } from '../format';
import { isFailure, type CheckedType, type Finding, type Outcome } from '../outcome';
import { detailsOf, showNote, summaryOf } from './text';

const PROJECT = 'binary-traits';
const ENTITIES: Record<string, string> = { '&': 'amp', '<': 'lt', '>': 'gt', '"': 'quot' };

interface Case {
  readonly name: string;
  readonly file: string | undefined;
  readonly status?: 'failure' | 'error' | 'skipped';
  readonly type?: string;
  readonly message?: string;
  readonly body?: string;
}

/** XML 1.0 has no way to write most control characters, so they are spelt out. */
function escape(text: string, keep = ''): string {
  return printable(text, keep).replace(/[&<>"]/g, (character) => `&${ENTITIES[character]};`);
}

function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escape(String(value))}"`))
    .join('');
}

function bodyOf(finding: Finding): string {
  return [finding.message, ...detailsOf(finding)].join('\n  ');
}

/** Readers show one failure for a case, so a type's misses share one. */
function caseOfType({ name, location, misses }: CheckedType): Case {
  const file = (location ?? misses[0]?.location)?.file;
  if (misses.length === 0) return { name, file };
  const message = misses.map((miss) => miss.message).join('; ');
  const body = misses.map(bodyOf).join('\n');
  return { name, file, status: 'failure', type: misses[0].reason, message, body };
}

function caseOfFinding(finding: Finding, outcome: Outcome): Case {
  const { kind, severity, message, location } = finding;
  return {
    name: location?.line ? `${message} at ${showPlace(location)}` : message,
    file: location?.file,
    status: severity === 'fatal' ? 'error' : isFailure(finding, outcome) ? 'failure' : 'skipped',
    type: kind,
    message,
    body: bodyOf(finding),
  };
}

function tally(cases: readonly Case[], wanted: Case['status']): number {
  return cases.filter(({ status }) => status === wanted).length;
}

function totals(cases: readonly Case[]): Record<string, number> {
  return { tests: cases.length, failures: tally(cases, 'failure'), errors: tally(cases, 'error') };
}

/** GitLab drops all but the first of the cases that share a name. */
function withDistinctNames(cases: readonly Case[]): Case[] {
  return [...groupBy(cases, ({ name }) => name).values()].flatMap((namesakes) =>
    namesakes.map((one, index) => (index ? { ...one, name: `${one.name} (${index + 1})` } : one)),
  );
}

function caseLines({ name, status, type, message, body = '' }: Case, classname: string): string[] {
  const open = `    <testcase${attributes({ classname, name })}`;
  if (!status) return [`${open}/>`];
  const result = `<${status}${attributes({ type, message })}>${escape(body, '\n\t')}</${status}>`;
  return [`${open}>`, `      ${result}`, '    </testcase>'];
}

export function junit(outcome: Outcome): string {
  const cases = [
    ...outcome.types.map(caseOfType),
    ...outcome.findings.map((finding) => caseOfFinding(finding, outcome)),
  ];
  const suites = groupBy(cases, ({ file }) => file && relativePath(file));
  // The summary says what was not checked, and needs a suite to stand in.
  if (!suites.has(undefined)) suites.set(undefined, []);
  const output = [...outcome.notes.map(showNote), summaryOf(outcome)].join('\n');
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites${attributes({ name: PROJECT, ...totals(cases) })}>`,
    ...[...suites].flatMap(([file, own]) => [
      `  <testsuite${attributes({ name: file ?? PROJECT, ...totals(own), skipped: tally(own, 'skipped'), file })}>`,
      ...withDistinctNames(own).flatMap((one) => caseLines(one, file ?? PROJECT)),
      ...(file ? [] : [`    <system-out>${escape(output, '\n')}</system-out>`]),
      '  </testsuite>',
    ]),
    '</testsuites>',
  ].join('\n');
}
