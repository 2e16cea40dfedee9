import { EXIT, exitCodeOf, type Outcome } from '../outcome';
import { relativePath } from '../format';
import { summaryOf } from './text';

/** Raised when a field is removed or changes its meaning. */
const VERSION = 1;

export function json(outcome: Outcome): string {
  const { modules, types, findings, notes, abstractBases, members, compiler } = outcome;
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
    notChecked: {
      signatures: !compiler,
      byNameSignatures: !compiler || !!members?.someByName,
      outsideTsconfig: compiler?.unseen.map((file) => relativePath(file)) ?? [],
      abstractBases,
    },
  };
  return JSON.stringify(report, (key, value) => (key === 'file' ? relativePath(value) : value), 2);
}
