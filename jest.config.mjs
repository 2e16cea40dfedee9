/** The specs run what ships: Jest finds `binary-traits` through package.json, in dist/. */
function project(displayName, tsconfig, extra = {}) {
  return {
    displayName,
    testMatch: ['<rootDir>/spec/**/*.spec.ts'],
    testPathIgnorePatterns: ['/node_modules/', '<rootDir>/spec/e2e/'],
    modulePathIgnorePatterns: ['<rootDir>/spec/bench/', '<rootDir>/spec/matrix/'],
    transform: { '\\.ts$': ['ts-jest', { tsconfig }] },
    globals: { SPEC_MODE: displayName },
    ...extra,
  };
}

/** The property spec once more, with the module in spec/property/builds/ as the package. */
function propertyOn(build) {
  return project(build, 'spec/tsconfig.json', {
    testMatch: ['<rootDir>/spec/property/**/*.spec.ts'],
    moduleNameMapper: { '^binary-traits$': `<rootDir>/spec/property/builds/${build}.ts` },
  });
}

const config = {
  testTimeout: 120_000,
  projects: [
    project('standard', 'spec/tsconfig.json'),
    project('legacy', 'spec/tsconfig.legacy.json'),
    project('no-codegen', 'spec/tsconfig.json', {
      setupFiles: ['<rootDir>/spec/support/forbid-codegen.ts'],
    }),
    propertyOn('production'),
    propertyOn('two-copies'),
    // These start compilers and processes, and choose the dialect of each program themselves.
    project('e2e', 'spec/tsconfig.json', {
      testMatch: ['<rootDir>/spec/e2e/**/*.spec.ts'],
      testPathIgnorePatterns: ['/node_modules/'],
    }),
  ],
};

export default config;
