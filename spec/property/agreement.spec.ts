import { generatedCode, hasTrait, registryOf, setCodeGeneration, TraitError } from 'binary-traits';
import fc from 'fast-check';
import { Library } from './library';
import { Model } from './model';
import { programs, TRAITS } from './program';

const RUNS = Number(process.env.PROPERTY_RUNS ?? 80);
const SEED = Number(process.env.PROPERTY_SEED ?? 20);
/** Enough calls for `hasTrait` to generate its code. */
const HOT = 60;

function outcomeOf(action, onError = (error) => error.code) {
  try {
    return action();
  } catch (error) {
    if (error instanceof TraitError) return onError(error);
    throw error;
  }
}

/** A value as the model reads it. */
function described({ type, contents = [], classOf }) {
  return {
    type,
    contents: type === 'Array' ? contents.map(described) : undefined,
    instances: classOf && { type: classOf },
  };
}

function expectAgreement(program, tally) {
  const model = new Model(program);
  const library = new Library(program, model.traits);
  const [Runs] = library.traits;
  const calls = program.calls.map((call) => call.map((value) => library.value(value)));
  const values = calls.flat();
  const answers = () => ({
    calls: calls.map((args) => outcomeOf(() => library.fn(...args))),
    runs: values.map((value) => outcomeOf(() => Runs.run(value))),
    traits: values.map((value) => library.traits.map((Trait) => hasTrait(value, Trait))),
  });

  const subjects = program.calls.map((call) => call.map(described));
  const expectedNow = () => ({
    calls: subjects.map((args) => model.call(args)),
    runs: subjects.flat().map((value) => model.run(value)),
    traits: subjects.flat().map((value) => TRAITS.map((trait) => model.holds(trait, value))),
  });

  for (const [round, steps] of program.rounds.entries()) {
    for (const [index, step] of steps.entries()) {
      if (!model.covers(step)) continue;
      const id = `${step.kind} ${round}.${index}`;
      const accepted = outcomeOf(
        () => library[step.kind](step, id),
        () => 'rejected',
      );
      expect([id, accepted]).toEqual([id, model[step.kind](step, id)]);
      // Each declaration must empty the caches that it concerns, with no help from the next.
      if (round > 0) expect(answers()).toEqual(expectedNow());
    }
    const expected = expectedNow();
    expect(answers()).toEqual(expected);
    for (const fn of [library.fn, Runs.run]) {
      tally.add(generatedCode(fn).startsWith('// Not running') ? 'table' : 'generated');
    }
    for (let turn = 0; turn < HOT && values.length > 0; turn++) {
      for (const Trait of library.traits) hasTrait(values[turn % values.length], Trait);
    }
    expect(answers()).toEqual(expected);
    for (const outcome of [...expected.calls, ...expected.runs]) tally.add(outcome.split(' ')[0]);
  }
}

describe.each([
  ['generated code', true],
  ['the fallback', false],
])('%s', (_, generates) => {
  afterAll(() => setCodeGeneration(true));

  test('answers random programs as the naive model does, errors included', () => {
    const tally = new Set();
    setCodeGeneration(generates);
    fc.assert(
      fc.property(programs, (program) => {
        try {
          expectAgreement(program, tally);
        } finally {
          registryOf(require.resolve('./library')).dispose();
        }
      }),
      { seed: SEED, numRuns: RUNS },
    );
    expect(tally.has('generated')).toBe(generates && SPEC_MODE !== 'no-codegen');
    expect([...tally]).toEqual(
      expect.arrayContaining([
        ...['method', 'implement', 'blanket', 'default'],
        ...['no-method', 'ambiguous', 'missing-trait', 'missing-implementation'],
      ]),
    );
  });
});
