// The findings of `--calls`.
import { dirname, extname } from 'node:path';
import { counted, distinct, firstFew, relativePath, showPlace } from '../format';
import type { Finding, Note, Place } from '../outcome';
import { isEsModule, isProjectFile } from '../project/manifest';
import { tsconfigOf } from '../project/tsconfig';
import { packageOf } from '../project/workspace';
import type { Lacks } from './outcomes';
import type { Cases, Failing } from './questions';
import { A_BRAND, REASONS, type Reason } from './reasons';
import type { UnionSite } from './signatures';
import type { Demand, Site } from './demands';

const EXAMPLES_SHOWN = 3;
const MEMBERS_SHOWN = 12;

function conditionOf({ names }: Demand, all: readonly Cases[]): string {
  const examples = distinct(all.flatMap((one) => one.examples));
  const positions = names.flatMap((name, n) => (name && examples.some((one) => one[n]) ? n : []));
  if (positions.length === 0) return '';
  const cases = distinct(
    examples.map((one) => positions.map((n) => one[n] ?? 'anything').join(', ')),
  );
  const untold = all.reduce((total, { count, examples: { length } }) => total + count - length, 0);
  const more = cases.length + untold - EXAMPLES_SHOWN;
  const wrap = (text: string): string => (positions.length > 1 ? `(${text})` : text);
  const shown = cases.slice(0, EXAMPLES_SHOWN).map(wrap).join(' or ');
  return ` when ${wrap(positions.map((n) => names[n]).join(', '))} is ${shown}${more > 0 ? ` or ${more} more` : ''}`;
}

function subjectOf({ text, isValue }: Site): string {
  return isValue ? `${text}, passed as a value,` : text;
}

function linesOf({ parameter }: Demand, { failure }: Failing): readonly string[] {
  return parameter
    ? [`${failure!.lines[0]}, which the type of ${parameter} demands`]
    : failure!.lines;
}

function helpFor(
  site: Site,
  { names }: Demand,
  { failure, examples: [example], lineage }: Failing,
): string {
  const { help, lacked } = failure!;
  const position = names.findIndex((name, n) => name && example[n]);
  const name = site.isValue ? undefined : names[position];
  if (lineage[0] === 'Promise') return `await the promise, or ${help}`;
  const missing = /^(null|undefined)$/.exec(example[position] ?? '')?.[0];
  if (missing) {
    const test = name
      ? `test that ${name} is not ${missing} first`
      : `leave out the ${missing} values first`;
    return lacked ? test : `${test}, or ${help}`;
  }
  if (!lacked || position < 0) return help;
  if (!name) return `${help}, or leave out the values that lack it`;
  return /^[\w$.]+$/.test(name)
    ? `${help}, or test with hasTrait(${name}, ${lacked}) first`
    : `${help}, or put ${name} in a constant, and test that with hasTrait(…, ${lacked}) first`;
}

function strangerLines({ stranger }: Failing): string[] {
  return stranger?.at
    ? [
        `${stranger.names[0]} is passed as ${stranger.as} at ${showPlace(stranger.at)}, where the compiler compares only members`,
      ]
    : [];
}

/** `unrun` is a declaration that never ran, and that might have mended the call. */
export function callFails(
  site: Site,
  demand: Demand,
  failing: readonly Failing[],
  unrun?: Place,
): Finding {
  const [first] = failing;
  const isSure = first.standing === 'allowed';
  const help = helpFor(site, demand, first);
  const place = unrun && showPlace(unrun);
  const isMiss = failing.every(({ failure }) => failure!.code === 'missing-implementation');
  const at = first.stranger?.at;
  const isPlain = first.lineage[0] === 'PlainObject' && first.stranger?.isForClass;
  const other = at && `pass another value at ${showPlace(at)}`;
  const before = place
    ? `run the code at ${place} as a module that your program imports is loaded`
    : other;
  return {
    kind: 'call',
    severity: isSure && !unrun ? 'error' : 'warning',
    message: `${subjectOf(site)} ${isSure ? 'fails' : 'can fail'}${conditionOf(demand, failing)}`,
    location: site.location,
    detail: [
      ...linesOf(demand, first),
      ...strangerLines(first),
      ...(place ? [`unless this runs first: ${place}`] : []),
    ].join('\n'),
    help:
      at && isPlain
        ? `a literal or a spread has no class: make an instance at ${showPlace(at)}, and give ${first.stranger!.as} ${A_BRAND} so that the compiler refuses one`
        : before
          ? `${before}, or ${help}`
          : help,
    related: first.tied[0] ? first.tied : first.stranger?.at && [first.stranger.at],
    follows: unrun
      ? { unrun }
      : isMiss
        ? { missing: first.lineage[0] }
        : at && { same: showPlace(at) },
  };
}

/** As the entry's own settings want an import written. */
function specifierOf(module: string, entry: string): string {
  const path = relativePath(module, dirname(entry)).replace(/^(?!\.\.\/)/, './');
  const extension = extname(path);
  const { module: kind = '' } = tsconfigOf(entry, undefined)?.config.compilerOptions ?? {};
  const needsExtension = isEsModule(entry) && (/^node/i.test(kind) || /js$/.test(entry));
  const stem = path.slice(0, -extension.length);
  if (/^\.[cm]/.test(extension)) return stem + extension.replace('ts', 'js');
  return needsExtension ? stem + extension.replace(/tsx?$/, 'js') : stem;
}

/** `byPackage` is how other packages than its own import the module. */
function importOf(module: string, entry: string, byPackage: string | undefined): string {
  const specifier =
    (packageOf(module) !== packageOf(entry) && byPackage) || specifierOf(module, entry);
  const literal = /['\\]/.test(specifier) ? JSON.stringify(specifier) : `'${specifier}'`;
  return `add import ${literal}; to ${relativePath(entry)}`;
}

/** `place` is a declaration in a module that was not run, so that it is not sure to mend the call. */
export function withModuleToTry(
  finding: Finding,
  entry: string,
  place: Place,
  byPackage: string | undefined,
): Finding {
  const cause = `${relativePath(entry)} never imports ${relativePath(place.file)}`;
  return {
    ...finding,
    detail: `${finding.detail}\n${cause}, where line ${place.line} may be what it needs`,
    help: `${importOf(place.file, entry, byPackage)}, or ${finding.help}`,
  };
}

export function lacksModule(
  site: Site,
  demand: Demand,
  lacks: Lacks,
  byPackage: string | undefined,
): Finding {
  const { severity, entries, module, others, isLazy, cases } = lacks;
  const name = isProjectFile(module) ? relativePath(module) : (byPackage ?? relativePath(module));
  const [entry, ...rest] = entries.map((one) => relativePath(one));
  const [first] = cases;
  const result =
    'failure' in first
      ? isLazy
        ? 'can fail'
        : 'fails'
      : `${isLazy ? 'can run' : 'runs'} another method`;
  const cause = isLazy ? `reaches ${name} only through import()` : `never imports ${name}`;
  return {
    kind: 'call',
    severity,
    message: `${entry} ${cause}, so ${subjectOf(site)} ${result}${conditionOf(demand, cases)}`,
    location: site.location,
    detail:
      [
        ...('failure' in first ? [linesOf(demand, first)[0]] : []),
        ...(others[0] ? [`it needs other modules too, such as ${relativePath(others[0])}`] : []),
        ...(rest[0]
          ? [`the same goes for ${counted(rest.length, 'other program')}: ${firstFew(rest)}`]
          : []),
      ].join('\n') || undefined,
    help:
      importOf(module, entries[0], byPackage) +
      (isLazy && others[0]
        ? ', or give { eager: true } to an import.meta.glob that loads them'
        : ''),
    related: [entries[0], module].map((file) => ({ file })),
    follows: { same: JSON.stringify([severity, entry, module]) },
  };
}

export function callIsUnproved(site: Site, reason: Reason, severity: Finding['severity']): Finding {
  const [detail, help] = REASONS[reason];
  const message = `${subjectOf(site)} is not proved`;
  return { kind: 'unproved', severity, message, location: site.location, detail, help };
}

export function lookalikesOf(type: string, names: readonly string[], sites: readonly Site[]): Note {
  const calls =
    sites.length > 1
      ? `${sites[0].text} and ${counted(sites.length - 1, 'other call')}`
      : sites[0].text;
  return {
    message: `${calls} would fail for ${firstFew(names)}, which the compiler accepts as ${type}`,
    location: sites[0].location,
    detail: 'no code that was checked passes one there',
    help: `to rule it out, make ${type} a class with ${A_BRAND}`,
  };
}

export function unionHasGaps(
  { name, location, parameter }: UnionSite,
  names: readonly string[],
  help: string,
): Finding {
  return {
    kind: 'call',
    severity: 'warning',
    message: `${name} has no method for ${firstFew(distinct(names), MEMBERS_SHOWN)}, which its parameter ${parameter} accepts`,
    location,
    help: `${help}, or narrow the type of ${parameter}`,
  };
}
