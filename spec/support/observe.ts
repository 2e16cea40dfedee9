import { setVerbose } from 'binary-traits';
import { errorOf } from './messages';
import { outcomeOf } from './outcome';

/** The report with `@` for each location, so that a spec can move without changing what it pins. */
export function placeless(report: unknown): string {
  return String(report).replace(/[^\s(]+\.ts:\d+( {3,})?/g, (_, gap) => (gap ? '@   ' : '@'));
}

/** The whole text of the `TraitError` that `act` throws. */
export function failureOf(act: () => unknown): string {
  return placeless(errorOf(act));
}

/** What verbose mode prints during `act`. */
export function loggedBy(act: () => unknown): string {
  let log = '';
  setVerbose(true, { write: (block) => void (log += block) });
  try {
    act();
  } finally {
    setVerbose(false);
  }
  return placeless(log).trimEnd();
}

/**
 * Each call gives its answer, or throws that error code: at first, and still once the calls have
 * taken turns for long enough to run through a generated dispatcher.
 */
export function expectColdAndHot(...cases: [call: () => unknown, answer: unknown][]): void {
  const answers = cases.map(([, answer]) => answer);
  for (let round = 0; round < 300; round++) {
    expect(cases.map(([call]) => outcomeOf(call))).toEqual(answers);
  }
}

/** The lines of a template, without the indentation that they share with the code around them. */
export function text({ raw: [source] }: TemplateStringsArray): string {
  const [margin] = /\n */.exec(source)!;
  return source.replaceAll(margin, '\n').slice(1);
}
