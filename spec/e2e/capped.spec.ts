import { spawnSync } from 'node:child_process';

// The caps turn a runaway into a failure. They are far above what the specs need.
test('every limit is met within a cap on memory and time', () => {
  const jest = [require.resolve('jest/bin/jest'), '--runInBand', '--selectProjects', 'standard'];
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=384', ...jest, '--json', '--testPathPatterns', '/limits\\.spec\\.ts$'],
    { encoding: 'utf8', timeout: 100_000 },
  );
  expect(status === 0 || stderr).toBe(true);
  const { numPassedTests, numTotalTests } = JSON.parse(stdout);
  expect(numPassedTests).toBe(numTotalTests);
});
