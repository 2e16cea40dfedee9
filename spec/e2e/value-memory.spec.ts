import { spawnSync } from 'node:child_process';
import { ROOT } from '../support/root';

const PROGRAM = `
  const { Any, hasTrait, setCodeGeneration, traitfn, Where } = require(${JSON.stringify(ROOT)});
  setCodeGeneration(process.argv[1] === 'generated');
  const isLong = Where(String, (text) => text.length > 9);
  const fn = traitfn('f').when(['a'], () => 1).when([{ type: 'a' }], () => 1).when([isLong], () => 0).when([Any], () => 0);
  function heapAfter(from, to) {
    for (let n = from; n < to; n++) fn('text ' + n) + fn({ type: 'tag ' + n }) + hasTrait('text ' + n, isLong);
    gc();
    return process.memoryUsage().heapUsed;
  }
  const before = heapAfter(0, 20_000);
  console.log((heapAfter(20_000, 1_020_000) - before) / 1e6);`;

test.each(['generated', 'fallback'])(
  'a million different strings leave under a byte each behind (%s)',
  (mode) => {
    const { stdout, stderr } = spawnSync(process.execPath, ['--expose-gc', '-e', PROGRAM, mode], {
      encoding: 'utf8',
    });
    expect(stderr).toBe('');
    expect(parseFloat(stdout)).toBeLessThan(1);
  },
);
