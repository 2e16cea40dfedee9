// Specs that make a mistake, do what its help line says, and see that succeed.
import { registryOf } from 'binary-traits';
import { birds } from './birds';
import { errorOf } from './messages';
import { disposeNewTraits, newTrait } from './traits';

function scene() {
  return { ...birds(), Pair: newTrait({ arity: 2 }), Blank: class Blank {} };
}

type Act = (found: ReturnType<typeof scene>) => unknown;

/** A piece of the help line, the mistake, and what the line says to do, which must return `true`. */
export type Remedy = readonly [help: string, mistake: Act, mend: Act];

/** Runs a declaration, for a remedy that asks no more than that it be accepted. */
export function accepted(declare: () => unknown): true {
  declare();
  return true;
}

/** `topics` are the keys of a table of messages in lib/, so that a new one cannot go without a remedy. */
export function followHelp(
  remedies: Record<string, Remedy[]>,
  topics = Object.keys(remedies),
): void {
  afterEach(() => {
    disposeNewTraits();
    for (const file of [require.resolve('./birds'), expect.getState().testPath!]) {
      registryOf(file).dispose();
    }
  });

  describe.each(topics)('%s', (topic) => {
    test.each(remedies[topic] ?? [['has no remedy', () => {}, () => {}]])(
      '%s',
      (help, mistake, mend) => {
        const found = scene();
        expect(errorOf(() => mistake(found)).help).toContain(help);
        expect(mend(found)).toBe(true);
      },
    );
  });
}
