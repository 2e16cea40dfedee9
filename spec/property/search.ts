import fc from 'fast-check';

const { PROPERTY_SEED = 20, PROPERTY_RUNS } = process.env;

/** Random programs throw thousands of expected errors, and Jest maps each one's trace to the source. */
function withoutTraces(act) {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 0;
  try {
    return act();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
  }
}

/** Searches for a counterexample. One that is found runs again, to fail with its stack trace. */
export function assertProperty(property, runs: number): void {
  const parameters = { seed: Number(PROPERTY_SEED), numRuns: Number(PROPERTY_RUNS ?? runs) };
  const details = withoutTraces(() => fc.check(property, parameters));
  if (!details.failed) return;
  const examples = details.counterexample ? [details.counterexample] : [];
  const again = fc.check(property, { examples, numRuns: examples.length, endOnFailure: true });
  throw new Error(fc.defaultReportMessage(details), {
    cause: again.errorInstance ?? details.errorInstance,
  });
}
