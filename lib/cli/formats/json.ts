import { EXIT, exitCodeOf, type Outcome } from '../outcome';
import { relativePath } from '../format';
import { summaryOf } from './text';

/** Raised when a field is removed or changes its meaning. */
const VERSION = 1;

export function json(outcome: Outcome): string {
  const { modules, types, findings, notes, abstractBases, compiler, calls, entries, repeated } =
    outcome;
  const paths = (files: readonly string[] = []): string[] =>
    files.map((file) => relativePath(file));
  const exitCode = exitCodeOf(outcome);
  const report = {
    version: VERSION,
    ok: exitCode === EXIT.conforms,
    exitCode,
    summary: summaryOf(outcome),
    modules,
    types,
    findings,
    notes,
    calls,
    programs: paths(outcome.programs),
    accepted: outcome.accepted,
    ranAgain: paths(repeated),
    notChecked: {
      signatures: !compiler,
      byNameSignatures: !compiler?.hasApi || compiler.uncompared.length > 0,
      outsideTsconfig: paths(compiler?.unseen),
      untyped: paths(compiler?.untyped),
      entries: paths(entries),
      abstractBases,
      excluded: paths(outcome.excluded),
      packages: paths(outcome.packages),
      components: paths(outcome.components),
    },
  };
  return JSON.stringify(report, (key, value) => (key === 'file' ? relativePath(value) : value), 2);
}
