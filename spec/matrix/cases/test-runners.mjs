import assert from 'node:assert/strict';
import { DIALECTS } from '../support/compilers.mjs';
import { assertJestPasses } from '../support/jest.mjs';
import { run } from '../support/processes.mjs';
import { script } from '../support/tools.mjs';
import { viteProject } from '../support/vite.mjs';

const cases = {};

for (const dialect of DIALECTS) {
  cases[`ts-jest, ${dialect} decorators`] = () => assertJestPasses(['program', 'jest'], dialect, 3);

  cases[`Vitest, ${dialect} decorators`] = async () => {
    const cwd = await viteProject(['program', 'vitest'], dialect);
    const { stdout } = await run([...script('vitest'), 'run'], { cwd });
    assert.match(stdout, /Tests +3 passed \(3\)/);
  };
}

export default cases;
