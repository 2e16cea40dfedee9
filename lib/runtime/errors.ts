// The errors of mistaken declarations. Where the door gives no text, they keep their codes and fields.
import { developmentOnly } from './development';
import type { SourceLocation } from './location';
import { TraitError } from './trait-error';

export type Explanation = readonly [problem: string, help: string];

export const RUNTIME_MESSAGES = {
  'loaded twice': (): Explanation => [
    'these are one declaration: its module was loaded twice, or its function was called twice',
    'run it once; for hot reload, use binary-traits/vite or binary-traits/next, or let the module start with registryOf().dispose()',
  ],
};

const say = developmentOnly(RUNTIME_MESSAGES);

export function invalid(problem: string, help?: string): TraitError {
  return new TraitError('invalid-declaration', problem, { help });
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
  const repeat = isRepeat(places) ? say('loaded twice') : undefined;
  const lines = [problem, ...notes, ...(repeat ? [repeat[0]] : [])];
  return new TraitError('conflict', lines, { locations, help: repeat?.[1] ?? help });
}
