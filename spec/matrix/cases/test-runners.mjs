import assert from 'node:assert/strict';
import { DIALECTS, tsconfig } from '../support/compilers.mjs';
import { assertJestPasses } from '../support/jest.mjs';
import { run } from '../support/processes.mjs';
import { script, TSC } from '../support/tools.mjs';
import { viteProject } from '../support/vite.mjs';

const cases = {
  async "the types of the plugin and of Vitest's matchers compile"() {
    for (const module of ['nodenext', 'preserve']) {
      const options = { module, rootDir: '.', noEmit: true, skipLibCheck: true };
      const settings = { ...tsconfig('standard', options), include: ['*.ts'] };
      const cwd = await viteProject(['vitest'], 'standard', { 'tsconfig.json': settings });
      for (const tsc of Object.values(TSC)) await run(tsc, { cwd });
    }
  },
};

for (const dialect of DIALECTS) {
  cases[`ts-jest, ${dialect} decorators`] = () => assertJestPasses(['program', 'jest'], dialect, 3);

  cases[`Vitest, ${dialect} decorators`] = async () => {
    const cwd = await viteProject(['program', 'vitest'], dialect);
    const { stdout } = await run([...script('vitest'), 'run'], { cwd });
    assert.match(stdout, /Tests +6 passed \(6\)/);
  };
}

export default cases;
