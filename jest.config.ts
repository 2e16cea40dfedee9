import type { Config } from 'jest';

function project(displayName: string, tsconfig: string, extra: Config = {}): Config {
  return {
    displayName,
    testMatch: ['<rootDir>/spec/**/*.spec.ts'],
    testPathIgnorePatterns: ['/node_modules/', '<rootDir>/spec/e2e/'],
    modulePathIgnorePatterns: ['<rootDir>/spec/bench/', '<rootDir>/spec/matrix/'],
    transform: { '\\.ts$': ['ts-jest', { tsconfig }] },
    moduleNameMapper: {
      '^binary-traits$': '<rootDir>/lib/index.ts',
      '^binary-traits/(.+)$': '<rootDir>/lib/$1/index.ts',
    },
    globals: { SPEC_MODE: displayName },
    ...extra,
  };
}

const config: Config = {
  testTimeout: 120_000,
  projects: [
    project('standard', 'spec/tsconfig.json'),
    project('legacy', 'spec/tsconfig.legacy.json'),
    project('no-codegen', 'spec/tsconfig.json', {
      setupFiles: ['<rootDir>/spec/support/forbid-codegen.ts'],
    }),
    // These start compilers and processes, and choose the dialect of each program themselves.
    project('e2e', 'spec/tsconfig.json', {
      testMatch: ['<rootDir>/spec/e2e/**/*.spec.ts'],
      testPathIgnorePatterns: ['/node_modules/'],
    }),
  ],
};

export default config;
