import { printable } from '../../support/text';
import { counted, showPlace } from '../format';
import { EXIT, exitCodeOf } from '../outcome';
import type { CheckedType, Finding, MissFinding, Note, Outcome } from '../outcome';

const INDENT = '   ';
const NAMES_SHOWN = 3;
const HIDDEN_MEMBERS = 'abstract members behind an interface or in reify (this tsc has no API)';
const BY_NAME =
  'signatures of by-name methods unless their own class has @assign of that very trait (add @implement)';

/** Everything that a finding says after its message, a line each. */
export function detailsOf(finding: Partial<MissFinding>): string[] {
  const { location, detail, nearMiss, contract, stub, help } = finding;
  return [
    location && `at ${showPlace(location)}`,
    detail,
    nearMiss && `near miss: it has ${nearMiss}; did you mean ${contract}?`,
    stub && `add: ${stub}`,
    help && `help: ${help}`,
  ].flatMap((note) => (note ? note.split(/\r?\n/).map((line) => printable(line, '\t')) : []));
}

function entry(label: string, finding: Finding | Note): string {
  return [`${label} ${printable(finding.message)}`, ...detailsOf(finding)].join(`\n${INDENT}`);
}

export function showFinding(finding: Finding): string {
  return entry(finding.severity === 'warning' ? '⚠️' : '❌', finding);
}

export function showNote(note: Note): string {
  return entry('ℹ️', note);
}

export function showConforming(type: CheckedType, verbose = false): string {
  const { name, location, traits, implemented, upheld, untried, untriedReturns } = type;
  const where = location ? ` (${showPlace(location)})` : '';
  const gaps = [...some(untried.length, 'law'), ...some(untriedReturns.length, 'result')];
  const gap = gaps.length > 0 ? ` (${gaps.join(' and ')} untried)` : '';
  const details = [
    ...implemented.map((contract) => `implements ${contract}`),
    ...upheld.map((law) => `upholds ${law}`),
    ...untried.map((law) => `untried: ${law}`),
    ...untriedReturns.map((contract) => `untried: the result of ${contract}`),
  ];
  const line = `✅ ${name}${where}: ${traits.join(', ')}${gap}`;
  return [line, ...(verbose ? details : [])].map((text) => printable(text)).join(`\n${INDENT}`);
}

function showFailing({ name, misses }: CheckedType): string {
  const items = misses.map((miss, index) => entry(`${index + 1}.`, miss));
  return [`❌ ${name} is missing these implementations:`, ...items].join('\n');
}

function some(count: number, one: string, many?: string, remark = ''): string[] {
  return count > 0 ? [counted(count, one, many) + remark] : [];
}

function firstFew(names: readonly string[]): string {
  return [...names.slice(0, NAMES_SHOWN), ...(names.length > NAMES_SHOWN ? ['…'] : [])].join(', ');
}

function gapsOf(outcome: Outcome): string[] {
  const { types, abstractBases, members, compiler, findings, sawAbstractMembers } = outcome;
  const untried = types.reduce((total, type) => total + type.untried.length, 0);
  const results = types.reduce((total, type) => total + type.untriedReturns.length, 0);
  const wasAsked = findings.some(({ kind }) => kind === 'compiler');
  return [
    ...(compiler
      ? some(compiler.unseen.length, 'module', undefined, ' outside the tsconfig (signatures)')
      : [`signatures and abstract members (${wasAsked ? 'tsc could not' : 'add --types'})`]),
    ...(compiler && members && !sawAbstractMembers ? [HIDDEN_MEMBERS] : []),
    ...(compiler && members?.someByName ? [BY_NAME] : []),
    ...some(untried, 'law', undefined, ' (no examples to try)'),
    ...some(results, 'result', undefined, ' (no examples to try returns on)'),
    ...some(abstractBases.length, 'abstract base', undefined, ` (${firstFew(abstractBases)})`),
  ];
}

export function summaryOf(outcome: Outcome): string {
  const { types, functions = 0, findings, notes, modules, compiler, strict } = outcome;
  const count = (severity: Finding['severity'], kind?: Finding['kind']): number =>
    findings.filter((one) => one.severity === severity && (!kind || one.kind === kind)).length;
  const faults = [
    ...some(types.flatMap(({ misses }) => misses).length, 'miss', 'misses'),
    ...some(count('error', 'tie'), 'tie'),
    ...some(count('error', 'unclaimed'), 'unclaimed @implement'),
    ...some(count('error', 'compiler'), 'type error'),
    ...some(count('fatal'), 'problem'),
  ];
  const found = [
    ...(faults.length > 0 ? faults : ['no misses', 'no ties']),
    ...some(count('warning'), 'warning', undefined, strict ? ' (--strict)' : ''),
    ...some(notes.length, 'note'),
  ];
  const code = exitCodeOf(outcome);
  const verdict = code === EXIT.conforms ? 'Passed' : code === EXIT.fails ? 'Failed' : 'Incomplete';
  const subjects = [counted(types.length, 'type'), ...some(functions, 'trait function')];
  const scope = `${subjects.join(' and ')} in ${counted(modules, 'module')}`;
  const gaps = gapsOf(outcome);
  return (
    `${verdict}: checked ${scope}${compiler ? `, with tsc ${compiler.version}` : ''}; ` +
    `${found.join(', ')}.${gaps.length > 0 ? ` Not checked: ${gaps.join(', ')}.` : ''}`
  );
}

/** Faults come last, where a long log ends. */
export function text(outcome: Outcome, verbose: boolean): string {
  const { types, findings, notes } = outcome;
  return [
    types.flatMap((type) => (type.ok ? showConforming(type, verbose) : [])).join('\n'),
    ...notes.map(showNote),
    ...types.filter(({ ok }) => !ok).map(showFailing),
    ...findings.map(showFinding),
    summaryOf(outcome),
  ]
    .filter(Boolean)
    .join('\n\n');
}
