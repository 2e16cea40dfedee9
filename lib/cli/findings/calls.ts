// The calls of all the runs, as findings and a count.
import { callIsUnproved } from '../calls/messages';
import type { CallReport, Judged } from '../calls/report';
import { groupBy } from '../format';
import type { Options } from '../options';
import type { CallCount, Finding } from '../outcome';
import type { Comments } from './comments';

function rankOf({ finding, unproved }: Judged): number {
  return finding ? (finding.severity === 'error' ? 3 : 2) : Number(!!unproved);
}

export function tallyOf(
  reports: readonly CallReport[],
  { unproved: level }: Options,
  comments: Comments,
): { count: CallCount; findings: Finding[] } {
  // A module that several packages import has its calls checked with each, and the worst result counts.
  const same = groupBy(
    reports.flatMap(({ calls }) => calls),
    ({ site }) => JSON.stringify([site.location, site.text]),
  );
  const calls = Array.from(same.values(), (all) =>
    all.reduce((a, b) => (rankOf(b) > rankOf(a) ? b : a)),
  );
  const unproved = calls.filter((call) => call.unproved);
  // A comment that is there for `--unproved` is no mistake without it.
  for (const { site } of unproved) comments.expects(site.location);
  const severity = level === 'error' ? 'error' : 'warning';
  const reasons = groupBy(unproved, (call) => call.unproved!);
  return {
    count: {
      proved: calls.filter((call) => rankOf(call) === 0).length,
      unproved: unproved.length,
      reasons: Object.fromEntries(Array.from(reasons, ([reason, { length }]) => [reason, length])),
    },
    findings: [
      ...reports.flatMap(({ findings }) => findings),
      ...calls.flatMap(({ finding }) => finding ?? []),
      ...(level ? unproved.map((call) => callIsUnproved(call.site, call.unproved!, severity)) : []),
    ],
  };
}
