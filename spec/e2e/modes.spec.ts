import { join } from 'node:path';
import { dispatchesOrDerives, hasDecorators } from '../support/modes/needs';
import { project } from './cli/project';

const HELPERS = {
  'plain.ts': "import './cycle'; export const one = 1;",
  'cycle.ts': "import './plain';",
  'birds/index.ts': "export * from '../duck.js';",
  'duck.ts': 'export class Duck { @marked fly() {} }',
  'travel.ts': "import { traitfn } from 'binary-traits'; export const travel = traitfn('travel');",
};

test.each([
  ['only speaks of both', "import './plain'; // @trait traitfn\n'@derive(Eq)';", false, false],
  ['has a decorator', '@trait class Fly {}', true, false],
  ['gets one through two helpers', "import { Duck } from './birds';", true, false],
  ['asks Jest for that helper', "jest.requireActual('./duck');", true, false],
  ['dispatches through a helper', "import { travel } from './travel';", false, true],
  ['renames what dispatches', "import { required as must } from 'binary-traits';", false, true],
  ['uses a standard trait', "import { Eq } from 'binary-traits/std';", false, true],
  ['derives by a decorator', '@derive(Json) class Point {}', true, true],
  ['requires a computed path', 'require(`./${name}`);', true, true],
  ['imports a computed path', 'import(path);', true, true],
  ['may use any export', "import * as all from 'binary-traits'; all[name]();", false, true],
  ['tests for one mode', "SPEC_MODE === 'legacy';", true, false],
  ['tests for the other', "SPEC_MODE === 'no-codegen';", false, true],
])('a spec that %s runs in the modes that can matter to it', (_, code, legacy, noCodegen) => {
  const spec = join(project({ ...HELPERS, 'one.spec.ts': code }).folder, 'one.spec.ts');
  expect([hasDecorators(spec), dispatchesOrDerives(spec)]).toEqual([legacy, noCodegen]);
});
