import { COMPILER_OPTIONS, conforming, FLY, project } from './project';

const JEST = 'node_modules/jest/bin/jest.js';
const TSC = 'node_modules/typescript/bin/tsc';

const USE = `import { Duck } from './duck.js';
test('conforms', async () => {
  expect(Duck).toConform();
  await expect(Duck).toConformAsync();
  await expect(Promise.resolve(Duck)).resolves.toConform();
  // @ts-expect-error It takes only traits.
  expect(() => expect(Duck).not.toConform(1)).toThrow('needs a trait');
});`;

test.each([
  ['@types/jest and an import', "import 'binary-traits/jest';", ['jest'], {}],
  [
    '@jest/globals and setupFilesAfterEnv',
    "import { expect, test } from '@jest/globals';",
    ['binary-traits/jest'],
    { injectGlobals: false, setupFilesAfterEnv: ['binary-traits/jest'] },
  ],
])('the matchers compile and run with %s', (_, imports, types, settings) => {
  const { node } = project(
    {
      'package.json': { jest: { ...settings, testMatch: ['**/out/*.test.js'] } },
      'tsconfig.json': {
        compilerOptions: { ...COMPILER_OPTIONS, skipLibCheck: true, outDir: 'out', types },
      },
      'fly.ts': FLY,
      'duck.ts': conforming('Duck'),
      'duck.test.ts': `${imports}\n${USE}`,
    },
    ['typescript', 'jest', '@jest/globals', '@types/jest'],
  );
  expect(node([TSC])).toMatchObject({ stdout: '', status: 0 });
  expect(node([JEST, '--runInBand']).stderr).toMatch(/Tests: +1 passed, 1 total/);
});
