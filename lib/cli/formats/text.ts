import { printable } from '../../support/text';
import { counted, firstFew, relativePath, showPlace } from '../format';
import type { Options } from '../options';
import { EXIT, exitCodeOf, ownMissesOf } from '../outcome';
import type { CheckedType, Finding, MissFinding, Note, Outcome } from '../outcome';

const INDENT = '   ';
const FOLDED_SHOWN = 3;
const NEEDS_API =
  'by-name methods, abstract members behind an interface or in reify, and classes that are not exported or never ran (this tsc has no API)';

export type Style = Pick<Options, 'verbose' | 'quiet'>;

/** Everything that a finding says after its message, a line each. */
export function detailsOf(finding: Partial<MissFinding>): string[] {
  const { location, detail, nearMiss, contract, stub, help, folded = [] } = finding;
  return [
    location && `at ${showPlace(location)}`,
    detail,
    nearMiss && `near miss: it has ${nearMiss}; did you mean ${contract}?`,
    stub && `add: ${stub}`,
    help && `help: ${help}`,
    ...(folded.length > 0
      ? [`${counted(folded.length, 'finding follows', 'findings follow')} from this:`]
      : []),
    ...folded
      .slice(0, FOLDED_SHOWN)
      .map((one) => `  ${one.location ? `${showPlace(one.location)}  ` : ''}${one.message}`),
    folded.length > FOLDED_SHOWN && `  and ${folded.length - FOLDED_SHOWN} more`,
  ].flatMap((note) => (note ? note.split(/\r?\n/).map((line) => printable(line, '\t')) : []));
}

function entry(label: string, finding: Finding | Note): string {
  return [`${label} ${printable(finding.message)}`, ...detailsOf(finding)].join(`\n${INDENT}`);
}

export function showFinding(finding: Finding): string {
  const mark = finding.severity === 'warning' ? '⚠️' : '❌';
  const { kind, location } = finding;
  return kind === 'call' || kind === 'unproved'
    ? entry(`${mark} ${showPlace(location!)} `, { ...finding, location: undefined })
    : entry(mark, finding);
}

export function showNote(note: Note): string {
  return entry('ℹ️', note);
}

export function showConforming(type: CheckedType, verbose = false): string {
  const { name, location, traits, implemented, upheld, untried, untriedReturns } = type;
  const where = location ? ` (${showPlace(location)})` : '';
  const gaps = [
    ...some(untried.length, 'law'),
    ...some(untriedReturns.length, 'result'),
    ...some(type.uncheckedMembers.length, 'member'),
  ];
  const gap = gaps.length > 0 ? ` (${gaps.join(' and ')} untried)` : '';
  const details = [
    ...implemented.map((contract) => `implements ${contract}`),
    ...upheld.map((law) => `upholds ${law}`),
    ...untried.map((law) => `untried: ${law}`),
    ...untriedReturns.map((contract) => `untried: the result of ${contract}`),
    ...type.uncheckedMembers.map((member) => `not checked: ${member}`),
  ];
  const line = `✅ ${name}${where}: ${traits.join(', ')}${gap}`;
  return [line, ...(verbose ? details : [])].map((text) => printable(text)).join(`\n${INDENT}`);
}

function showFailing(type: CheckedType): string {
  const items = ownMissesOf(type).map((miss, index) => entry(`${index + 1}.`, miss));
  return items[0] ? [`❌ ${type.name} is missing these implementations:`, ...items].join('\n') : '';
}

function some(count: number, one: string, many?: string, remark = ''): string[] {
  return count > 0 ? [counted(count, one, many) + remark] : [];
}

function someNamed(names: readonly string[], one: string, many?: string): string[] {
  return some(names.length, one, many, ` (${printable(firstFew(names))})`);
}

function gapsOf(outcome: Outcome): string[] {
  const { types, abstractBases, compiler, findings, entries, calls, wantsCalls, lacksMetadata } =
    outcome;
  const untried = types.reduce((total, type) => total + type.untried.length, 0);
  const results = types.reduce((total, type) => total + type.untriedReturns.length, 0);
  const members = types.reduce((total, type) => total + type.uncheckedMembers.length, 0);
  const wasAsked = findings.some(({ kind }) => kind === 'compiler');
  const paths = (files: readonly string[]): string[] => files.map((file) => relativePath(file));
  return [
    ...(compiler
      ? [
          ...some(
            compiler.unseen.length,
            'module',
            undefined,
            ` outside the tsconfig (signatures${wantsCalls ? ' and calls' : ''})`,
          ),
          ...someNamed(
            paths(compiler.untyped),
            'module whose types tsc does not check',
            'modules whose types tsc does not check',
          ),
          ...someNamed(
            compiler.uncompared,
            'signature that tsc cannot see',
            'signatures that tsc cannot see',
          ),
          ...(compiler.hasApi ? [] : [NEEDS_API]),
        ]
      : [`signatures and abstract members (${wasAsked ? 'tsc could not' : 'add --types'})`]),
    ...(wantsCalls && !calls ? ['calls'] : []),
    ...(lacksMetadata ? ['decorator metadata (no TypeScript with an API is installed)'] : []),
    ...some(untried, 'law', undefined, ' (no examples to try)'),
    ...some(results, 'result', undefined, ' (no examples to try returns on)'),
    ...some(members, 'member', undefined, ' that may be set as a field (no examples to look at)'),
    ...someNamed(abstractBases, 'abstract base'),
    ...someNamed(
      paths(outcome.stopped),
      'module that could not load',
      'modules that could not load',
    ),
    ...someNamed(paths(entries), 'skipped entry', 'skipped entries'),
    ...someNamed(paths(outcome.excluded), 'excluded module'),
    ...someNamed(
      paths(outcome.packages),
      'package with no "include"',
      'packages with no "include"',
    ),
    ...someNamed(
      paths(calls ? outcome.components : []),
      'component outside the tsconfig',
      'components outside the tsconfig',
    ),
  ];
}

export function summaryOf(outcome: Outcome): string {
  const {
    types,
    functions = 0,
    findings,
    notes,
    modules,
    compiler,
    strict,
    calls,
    repeated,
  } = outcome;
  const count = (severity: Finding['severity'], kind?: Finding['kind']): number =>
    findings.filter((one) => one.severity === severity && (!kind || one.kind === kind)).length;
  const faults = [
    ...some(types.flatMap(ownMissesOf).length, 'miss', 'misses'),
    ...some(count('error', 'tie'), 'tie'),
    ...some(count('error', 'unclaimed'), 'unclaimed @implement'),
    ...some(count('error', 'compiler'), 'type error'),
    ...some(count('error', 'call'), 'call error'),
    ...some(count('error', 'unproved'), 'unproved call'),
    ...some(count('fatal'), 'problem'),
  ];
  const found = [
    ...(faults.length > 0 ? faults : ['no misses', 'no ties']),
    ...some(count('warning'), 'warning', undefined, strict ? ' (--strict)' : ''),
    ...some(notes.length, 'note'),
    ...some(outcome.accepted, 'finding', undefined, ' accepted by a comment'),
  ];
  const code = exitCodeOf(outcome);
  const verdict = code === EXIT.conforms ? 'Passed' : code === EXIT.fails ? 'Failed' : 'Incomplete';
  const subjects = [counted(types.length, 'type'), ...some(functions, 'trait function')];
  const scope = `${subjects.join(' and ')} in ${[counted(modules, 'module'), ...some(outcome.programs.length, 'program')].join(' of ')}`;
  const gaps = gapsOf(outcome);
  return [
    `${verdict}: checked ${scope}${compiler ? `, with tsc ${compiler.version}` : ''}; ${found.join(', ')}.`,
    ...(calls ? [`Calls: ${calls.proved} proved, ${calls.unproved} could not be.`] : []),
    ...some(repeated.length, 'module', undefined, ' ran more than once.'),
    ...(gaps.length > 0 ? [`Not checked: ${gaps.join(', ')}.`] : []),
  ].join(' ');
}

/** Faults come last, where a long log ends. Among them, what kept the check from its work comes first. */
export function text(outcome: Outcome, { verbose, quiet }: Style): string {
  const { types, findings, notes, entries } = outcome;
  const conforming = types.flatMap((type) => (type.ok ? showConforming(type, verbose) : []));
  const skipped = entries.map((file) => `⏭️ ${showPlace({ file })} is an entry, and was not run`);
  return [
    ...(quiet ? [] : [conforming.join('\n'), skipped.join('\n'), ...notes.map(showNote)]),
    ...findings.filter(({ severity }) => severity === 'fatal').map(showFinding),
    ...types.filter(({ ok }) => !ok).map(showFailing),
    ...findings.filter(({ severity }) => severity !== 'fatal').map(showFinding),
    summaryOf(outcome),
  ]
    .filter(Boolean)
    .join('\n\n');
}
