// The compiler's errors, as findings.
import { counted, relativePath, showPlace } from '../format';
import type { Finding } from '../outcome';
import type { Diagnostic } from './program';

/** A class lacks an abstract member, as a class that extends a trait may. */
export const ABSTRACT_MEMBER = [2515, 2650, 2653, 2654, 2655, 2656];
export const BAD_OVERRIDE = 2416;
export const BAD_STATIC_OVERRIDE = 2417;
/** A module, its types or one of its exports was not found. */
export const UNRESOLVED = [2305, 2306, 2307, 2614, 2724, 2792, 2834, 2835, 6142, 6305, 7016];

export function toFinding(
  { code, text, location }: Diagnostic,
  severity: Finding['severity'],
): Finding {
  const [first, ...rest] = text.split(/\r?\n/);
  const detail = rest.map((line) => line.slice(2)).join('\n') || undefined;
  return { kind: 'compiler', severity, message: `TS${code}: ${first}`, location, detail };
}

/** The errors that are not about traits make one warning. */
export function summariseOthers(
  others: readonly Diagnostic[],
  checked: readonly { tsconfig: string; errors: readonly Diagnostic[] }[],
): Finding[] {
  if (others.length === 0) return [];
  const { tsconfig } = checked.find(({ errors }) => errors.includes(others[0]))!;
  const [{ code, text, location }] = others;
  const warning: Finding = {
    kind: 'compiler',
    severity: 'warning',
    message: `tsc found ${counted(others.length, 'error')} outside trait declarations`,
    detail: `the first: ${showPlace(location!)} TS${code}: ${text.split(/\r?\n/)[0]}`,
    help: `run tsc --noEmit -p ${relativePath(tsconfig)} to see them all`,
  };
  return [warning];
}
