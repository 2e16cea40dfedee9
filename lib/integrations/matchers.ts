// The matchers that jest/ and vitest/ add to `expect`.
import { Can, check, checkAsync, TraitError, traitOf } from 'binary-traits';
import type { Review, Side, TraitLike, TypeLike } from 'binary-traits';

/**
 * The matchers that this package adds to `expect`.
 *
 * @example const assertion: TraitMatchers = expect(Duck);
 */
export interface TraitMatchers<Result = void> {
  /**
   * Passes if a type implements every contract and obeys every law of its traits. Otherwise it fails
   * with the report of `check`.
   * The type must also have each trait that is named. An async law is an error: see `toConformAsync`.
   *
   * @example expect(Duck).toConform(Fly, Swim);
   */
  toConform(...traits: TraitLike[]): Result;
  /**
   * As `toConform`, but it awaits async laws and contracts.
   *
   * @example await expect(Store).toConformAsync();
   */
  toConformAsync(...traits: TraitLike[]): Promise<void>;
}

interface Verdict {
  readonly pass: boolean;
  message(): string;
}

/** The named sides that the type is not on. */
function lackedBy(type: unknown, traits: readonly unknown[]): Side[] {
  const types = [type].flat() as TypeLike[];
  const sides = traits.map((trait) => Can(trait as Side));
  return sides.filter((side) => traitOf(side, ...types) !== side);
}

function verdictOn(review: Review, lacked: readonly Side[]): Verdict {
  const { name, misses } = review;
  const ok = review.ok && lacked.length === 0;
  const lacks = lacked.map((side) => `❌ ${name} does not have ${side}.`);
  const advice = (): string[] =>
    misses.map(({ contract, location, nearMiss, stub }) =>
      [
        `${contract.name}, at ${location}`,
        ...(nearMiss ? [`near miss: it has ${nearMiss}`] : []),
        ...(stub ? [`add: ${stub}`] : []),
      ].join('\n  '),
    );
  return {
    pass: ok,
    message: () =>
      [`Expected ${name} ${ok ? 'not ' : ''}to conform.`, ...lacks, review, ...advice()].join(
        '\n\n',
      ),
  };
}

/** A law that was not awaited is neither upheld nor broken, so `.not` must not pass on it. */
function rejectUnawaited({ name, misses }: Review): void {
  const miss = misses.find(({ unawaited }) => unawaited);
  if (!miss) return;
  const problem = `${miss.contract} is async, and toConform cannot wait`;
  throw new TraitError('invalid-declaration', problem, {
    help: `write await expect(${name}).toConformAsync()`,
  });
}

/**
 * The matchers, for a test runner that has no global `expect`.
 *
 * @example expect.extend(matchers);
 */
export const matchers = {
  toConform(type: unknown, ...traits: unknown[]): Verdict {
    const review = check(type as TypeLike);
    rejectUnawaited(review);
    return verdictOn(review, lackedBy(type, traits));
  },
  async toConformAsync(type: unknown, ...traits: unknown[]): Promise<Verdict> {
    return verdictOn(await checkAsync(type as TypeLike), lackedBy(type, traits));
  },
};
