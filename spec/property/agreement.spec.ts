import { generatedCode, hasTrait } from 'binary-traits';
import { outcomeOf } from '../support/outcome';
import { Library } from './library';
import { Model } from './model';
import { testInBothModes } from './modes';
import { programs, TRAITS } from './program';

/** Enough calls for `hasTrait` to generate its code. */
const HOT = 60;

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

testInBothModes('answers random programs as the naive model does, errors included', {
  programs,
  runs: 80,
  file: require.resolve('./library'),
  expectAgreement,
  outcomes: [
    ...['method', 'implement', 'blanket', 'default'],
    ...['no-method', 'ambiguous', 'missing-trait', 'missing-implementation'],
  ],
});
