import { spawnSync } from 'node:child_process';

// The caps turn a runaway into a failure. They are far above what the specs need.
test('every limit is met within a cap on memory and time', () => {
  const jest = [require.resolve('jest/bin/jest'), '--runInBand', '--selectProjects', 'standard'];
  const { status, stderr } = spawnSync(
    process.execPath,
    ['--max-old-space-size=384', ...jest, '--runTestsByPath', 'spec/runtime/limits.spec.ts'],
    { encoding: 'utf8', timeout: 100_000, env: { ...process.env, FORCE_COLOR: '0' } },
  );
  expect(stderr).toMatch(/Tests: +(\d+) passed, \1 total/);
  expect(status).toBe(0);
});
