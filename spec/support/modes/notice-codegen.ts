// A spec that is spared the run without code generation must not generate any.
import { join } from 'node:path';
import { ROOT } from '../root';

declare const UNDISPATCHED_SPECS: string[];

if (UNDISPATCHED_SPECS.some((spec) => join(ROOT, spec) === expect.getState().testPath)) {
  // It is only noted here: the package would catch an error, and fall back.
  let hasGenerated = false;
  globalThis.Function = new Proxy(Function, {
    construct(...args) {
      hasGenerated = true;
      return Reflect.construct(...args);
    },
  });

  afterAll(() => {
    if (!hasGenerated) return;
    throw new Error(
      'This spec generates code, but is not run with that forbidden. ' +
        'Add the name that leads to it to DISPATCHING in spec/support/modes/needs.ts.',
    );
  });
}
