// The cases that every change must pass. They need no Node but 20.
import { RELEASES } from './support/projects.mjs';

export const IN_CI = [
  'browser: a minified Vite build, standard decorators',

  // One for each API of the compiler: the classic one, the native one, and none.
  'command: a Vite React project, unconfigured, with tsc 5.9',
  'command: a Vite React project, unconfigured, with tsc 7',
  'command: with TypeScript 7.0, which has no API',

  ...RELEASES.map((release) => `released: the programs of ${release}, by tsc 6`),

  'compilers: swc, legacy decorators',
  'minifiers: small programs, each in a production webpack build of its own',
  'package: arethetypeswrong is clean',
  'test-runners: Vitest, standard decorators',
  'types: tsc 7, node16, without @types/node',
];
