// Importing this module adds `toConform` to Jest's `expect`.
import type {} from 'expect';
import { matchers, type TraitMatchers } from '../matchers';

export { matchers, type TraitMatchers };

/* eslint-disable @typescript-eslint/no-empty-object-type, @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars -- Jest's types are extended by merging with them. */
declare global {
  namespace jest {
    interface Matchers<R, T = {}> extends TraitMatchers<R> {}
  }
}

declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> extends TraitMatchers<R> {}
}
/* eslint-enable */

function runnerExpect(): { extend?(added: object): void } | undefined {
  if ('expect' in globalThis) return Reflect.get(globalThis, 'expect');
  // Under `injectGlobals: false`. Jest serves this module itself, whether or not it is installed.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  return globalThis.process?.env.JEST_WORKER_ID ? require('@jest/globals').expect : undefined;
}

runnerExpect()?.extend?.(matchers);
