import { registryOf, setCodeGeneration } from 'binary-traits';
import fc from 'fast-check';
import { assertProperty } from './search';

/**
 * Holds each random program to `expectAgreement`, with generated code and without. That adds to a tally
 * what it met, which must include `outcomes`. `file` makes the declarations, which are then withdrawn.
 */
export function testInBothModes(title, { programs, runs, file, expectAgreement, outcomes }) {
  describe.each([
    ['generated code', true],
    ['the fallback', false],
  ])('%s', (_, generates) => {
    afterAll(() => setCodeGeneration(true));

    test(title, () => {
      const tally = new Set();
      setCodeGeneration(generates);
      assertProperty(
        fc.property(programs, (program) => {
          try {
            expectAgreement(program, tally);
          } finally {
            registryOf(file).dispose();
          }
        }),
        runs,
      );
      expect(tally.has('generated')).toBe(generates && SPEC_MODE !== 'no-codegen');
      expect([...tally]).toEqual(expect.arrayContaining(outcomes));
    });
  });
}
