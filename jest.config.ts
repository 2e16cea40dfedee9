/** @jest-config-loader esbuild-register */
import type { Config } from 'jest';
import { globSync } from 'tinyglobby';
import { dispatchesOrDerives, hasDecorators } from './spec/support/modes/needs';

type Project = Exclude<NonNullable<Config['projects']>[number], string> & { globals?: object };

const NO_UNIT_SPECS = ['spec/e2e/', 'spec/bench/', 'spec/matrix/'];
const unitSpecs = globSync('spec/**/*.spec.ts', {
  cwd: __dirname,
  ignore: NO_UNIT_SPECS.map((folder) => `${folder}**`),
});

/** A mode lists the specs that it leaves out, so that it runs any that were not examined. */
const undecorated = unitSpecs.filter((spec) => !hasDecorators(spec));
const undispatched = unitSpecs.filter((spec) => !dispatchesOrDerives(spec));

function ignoring(paths: string[]): string[] {
  return [...NO_UNIT_SPECS, ...paths].map((path) => `<rootDir>/${path.replace(/[^\w/]/g, '[$&]')}`);
}

/** The specs run what ships: Jest finds `binary-traits` through package.json, in dist/. */
function project(displayName: string, extra: Project, tsconfig = 'spec/tsconfig.json'): Project {
  return {
    displayName,
    roots: ['<rootDir>/spec'],
    testMatch: ['<rootDir>/spec/**/*.spec.ts'],
    modulePathIgnorePatterns: ['<rootDir>/spec/bench/', '<rootDir>/spec/matrix/'],
    transform: { '\\.ts$': ['ts-jest', { tsconfig }] },
    ...extra,
    globals: { SPEC_MODE: displayName, ...extra.globals },
  };
}

/** The property spec once more, with the module in spec/property/builds/ as the package. */
function propertyOn(build: string): Project {
  return project(build, {
    testMatch: ['<rootDir>/spec/property/**/*.spec.ts'],
    moduleNameMapper: { '^binary-traits$': `<rootDir>/spec/property/builds/${build}.ts` },
  });
}

const config: Config = {
  // Jest would keep one core for its main process, which only waits.
  maxWorkers: '100%',
  testTimeout: 120_000,
  projects: [
    project('standard', {
      testPathIgnorePatterns: ignoring([]),
      setupFilesAfterEnv: ['<rootDir>/spec/support/modes/notice-codegen.ts'],
      globals: { UNDISPATCHED_SPECS: undispatched },
    }),
    project(
      'legacy',
      { testPathIgnorePatterns: ignoring(undecorated) },
      'spec/tsconfig.legacy.json',
    ),
    project('no-codegen', {
      testPathIgnorePatterns: ignoring(undispatched),
      setupFiles: ['<rootDir>/spec/support/modes/forbid-codegen.ts'],
    }),
    propertyOn('production'),
    propertyOn('two-copies'),
    // These start compilers and processes, and choose the dialect of each program themselves.
    project('e2e', {
      testMatch: ['<rootDir>/spec/e2e/**/*.spec.ts'],
      testEnvironment: '<rootDir>/spec/support/compiler-environment.ts',
    }),
  ],
};

export default config;
