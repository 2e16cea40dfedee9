// Puts each finding that only follows from another under that one, and the causes first.
import type { CheckedType, Finding, MissFinding, Place } from '../outcome';

/** What keeps a project from being checked explains most, and a failing call least. */
const CAUSES_FIRST: readonly Finding['kind'][] = [
  ...(['setup', 'run', 'compiler', 'miss', 'unclaimed', 'trait'] as const),
  ...(['tie', 'call', 'unchecked', 'unproved'] as const),
];
const GRAVEST_FIRST: readonly Finding['severity'][] = ['fatal', 'error', 'warning'];

export interface Report {
  readonly types: readonly CheckedType[];
  readonly findings: readonly Finding[];
}

function isOnLine(a: Place | undefined, b: Place | undefined): boolean {
  return !!a?.line && a.file === b?.file && a.line === b.line;
}

function isSameTie(a: Finding, b: Finding): boolean {
  const shared = a.related?.filter((one) => b.related?.some((other) => isOnLine(one, other)));
  return (shared?.length ?? 0) > 1;
}

function gravityOf({ severity }: Finding): number {
  return GRAVEST_FIRST.indexOf(severity);
}

function inOrder(a: Finding, b: Finding): number {
  const rankOf = ({ kind, severity }: Finding): number =>
    CAUSES_FIRST.indexOf(kind) - (severity === 'fatal' ? CAUSES_FIRST.length : 0);
  const [ours, theirs] = [a.location!, b.location!];
  if (a.kind !== b.kind || (a.kind !== 'call' && a.kind !== 'unproved'))
    return rankOf(a) - rankOf(b);
  return ours.file === theirs.file ? ours.line! - theirs.line! : ours.file < theirs.file ? -1 : 1;
}

/** `stopped` are the modules that did not come to their end. */
export function folded({ types, findings }: Report, stopped: ReadonlySet<string>): Report {
  const ordered = findings.toSorted(inOrder);
  const failedLoads = ordered.filter(({ kind }) => kind === 'run');
  const calls = ordered.filter(({ kind }) => kind === 'call');
  const firsts = new Map<string, Finding>();
  const originOf = ({ inheritedFrom, trait, contract }: MissFinding): MissFinding | undefined =>
    types
      .filter(({ name }) => name === inheritedFrom)
      .flatMap(({ misses }) => misses)
      .find((one) => one.trait === trait && one.contract === contract && !one.inheritedFrom);
  const directCauseOf = (finding: Finding): Finding | undefined => {
    const { kind, severity, location, follows } = finding;
    // The compiler and the run tell of one faulty declaration each in its own words.
    if (kind === 'compiler' && severity === 'error')
      return failedLoads.find((one) => isOnLine(one.location, location));
    if (kind === 'tie' && severity === 'warning')
      return calls.find((call) => isSameTie(call, finding));
    if (!follows) return undefined;
    if ('unrun' in follows) {
      const { file } = follows.unrun;
      const own = failedLoads.find((one) => one.location?.file === file);
      const told = ordered.find(
        (one) => one.kind === 'unchecked' && isOnLine(one.location, follows.unrun),
      );
      return stopped.has(file) ? (own ?? failedLoads[0]) : told;
    }
    if ('missing' in follows) {
      const [miss] = types.find(({ name }) => name === follows.missing)?.misses ?? [];
      return miss && (originOf(miss) ?? miss);
    }
    if ('at' in follows) return calls.find((call) => call.location === follows.at);
    if (!firsts.has(follows.same)) firsts.set(follows.same, finding);
    return firsts.get(follows.same);
  };
  const causes = new Map<Finding, Finding>();
  for (const { name, misses } of types)
    for (const miss of misses) {
      const origin = originOf(miss);
      if (origin) causes.set({ ...miss, message: `${name} lacks it too` }, origin);
    }
  for (const finding of ordered) {
    const cause = directCauseOf(finding);
    if (cause && cause !== finding && gravityOf(cause) <= gravityOf(finding))
      causes.set(finding, cause);
  }
  const results = new Map<Finding, Finding[]>();
  for (const [finding, direct] of causes) {
    const cause = causes.get(direct) ?? direct;
    if (!results.get(cause)?.push(finding)) results.set(cause, [finding]);
  }
  const finished = <One extends Finding>(finding: One): One => ({
    ...finding,
    ...{ subject: undefined, follows: undefined },
    folded: results.get(finding)?.map(finished),
  });
  // The ancestor's miss may have been accepted, and then this one is shown.
  const finishedMiss = (miss: MissFinding): MissFinding => ({
    ...finished(miss),
    inheritedFrom: originOf(miss) && miss.inheritedFrom,
  });
  return {
    types: types.map((type) => ({ ...type, misses: type.misses.map(finishedMiss) })),
    findings: ordered.filter((finding) => !causes.has(finding)).map(finished),
  };
}
