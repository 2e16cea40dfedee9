// The errors of misused declarations. A production bundle keeps their codes and fields, and no text.
import type { SourceLocation } from './location';
import { invalid } from '../resolve/messages';
import { TraitError } from './trait-error';
import type { Explanation } from '../api/messages/explanation';
import { MISUSES, type Misuses } from '../api/messages';

type Text = (...details: unknown[]) => Explanation;

/** The text about a mistake. A production bundle drops it as it does `help`. */
export function because<Mistake extends keyof Misuses>(
  mistake: Mistake,
  ...details: Parameters<Misuses[Mistake]>
): Explanation | undefined;
export function because(
  mistake: keyof Misuses,
  a?: unknown,
  b?: unknown,
  c?: unknown,
  d?: unknown,
): Explanation | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return (MISUSES[mistake] as Text)(a, b, c, d);
  } catch {
    return (MISUSES[mistake] as Text)(a, b, c, d);
  }
}

const UNEXPLAINED: readonly [problem: string, help?: string] = [
  'run a development build for the reason',
];

export function misuse(explanation: Explanation | undefined): TraitError {
  const [problem, help] = explanation ?? UNEXPLAINED;
  return invalid(problem, help);
}

/** A declaration leaves out something that a trait demands. */
export function incomplete(trait: string, explanation: Explanation | undefined): TraitError {
  const [problem, help] = explanation ?? UNEXPLAINED;
  return new TraitError('missing-implementation', problem, { trait, help });
}

/** Whether two declarations were written at one spot. */
function isRepeat([first, second]: readonly SourceLocation[]): boolean {
  if (!second || first === second || first.line === 0) return false;
  return first.file === second.file && first.line === second.line && first.column === second.column;
}

/** A mistake that the declarations at `places` make together. */
export function conflict(
  places: readonly SourceLocation[],
  explanation: Explanation | undefined,
): TraitError {
  const [problem, help] = explanation ?? UNEXPLAINED;
  const locations = places.map(String);
  const notes = locations.map((place, index) => `${index ? 'and:  ' : 'here: '}${place}`);
  const repeat = isRepeat(places) ? because('loaded twice') : undefined;
  const lines = [problem, ...notes, ...(repeat ? [repeat[0]] : [])];
  return new TraitError('conflict', lines, { locations, help: repeat?.[1] ?? help });
}
