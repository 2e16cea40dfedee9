// The errors of misused declarations. A production bundle has only the name of each mistake.
import type { SourceLocation } from '../../model/location';
import { invalid } from '../invalid';
import { TraitError } from '../trait-error';
import type { Explanation } from './explanation';
import { MISUSES, type Misuses } from './texts';

export type Mistake = keyof Misuses;

/** See `help` for how a bundler drops these. */
function texts(): Misuses | undefined {
  try {
    if (process.env.NODE_ENV !== 'production') return MISUSES;
  } catch {
    return MISUSES;
  }
  return undefined;
}

function explain(mistake: Mistake, details: unknown[]): Explanation | [problem: string] {
  const text = texts()?.[mistake] as ((...details: unknown[]) => Explanation) | undefined;
  return text?.(...details) ?? [`${mistake} (a development build says more)`];
}

export function misuse<Name extends Mistake>(
  mistake: Name,
  ...details: Parameters<Misuses[Name]>
): TraitError {
  const [problem, help] = explain(mistake, details);
  return invalid(problem, help);
}

/** A mistake that the declarations at `places` make together. */
export function conflict<Name extends Mistake>(
  places: readonly SourceLocation[],
  mistake: Name,
  ...details: Parameters<Misuses[Name]>
): TraitError {
  const [problem, help] = explain(mistake, details);
  const locations = places.map(String);
  const notes = locations.map((place, index) => `${index ? 'and:  ' : 'here: '}${place}`);
  return new TraitError('conflict', [problem, ...notes], { locations, help });
}
