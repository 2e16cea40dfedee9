import assert from 'node:assert/strict';
import { cpSync, existsSync, mkdirSync, readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { tsconfig } from '../support/compilers.mjs';
import { assertJestPasses } from '../support/jest.mjs';
import { run } from '../support/processes.mjs';
import { alone, install, project, REPOSITORY, tarball, workspace } from '../support/projects.mjs';
import { write } from '../support/projects.mjs';
import { bun, node, script } from '../support/tools.mjs';

/** A repository of the working tree as it stands, so that uncommitted changes are tested too. */
async function gitUrl() {
  const cwd = join(workspace(), 'repository');
  const list = ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard'];
  for (const path of (await run(list, { cwd: REPOSITORY })).stdout.split('\0')) {
    if (path && existsSync(join(REPOSITORY, path))) cpSync(join(REPOSITORY, path), join(cwd, path));
  }
  const identity = ['-c', 'user.name=matrix', '-c', 'user.email=matrix@example.invalid'];
  await run(['git', 'init'], { cwd });
  await run(['git', 'add', '.'], { cwd });
  await run(['git', ...identity, 'commit', '--no-gpg-sign', '--message=Snapshot'], { cwd });
  return `git+${pathToFileURL(cwd)}`;
}

async function assertImportAndRequire(within, runtime) {
  await run([runtime, 'main.mjs'], { cwd: await project(['both-ways'], { within }) });
}

/** A trait in one module, assigned in a second and checked from a third. */
async function assertCommandRuns(within, runtime, type) {
  const files = { 'tsconfig.json': tsconfig('standard') };
  const cwd = await project(['newcomer'], { within, files, type });
  const check = [runtime, join(await within, 'node_modules/.bin/binary-traits'), 'check'];
  const env = { BINARY_TRAITS_VERBOSE: '1' };
  const { stdout, stderr } = await run([...check, 'src/app.ts'], { cwd, env, status: 1 });
  assert.match(stderr, /traitOf\(Fly, Duck\) = Can\(Fly\)\n└ @ src\/duck\.ts:6\n/);
  assert.match(stdout, /fly.*Missing implementation/);
  const duck = readFileSync(join(cwd, 'src/duck.ts'), 'utf8');
  write(cwd, { 'src/duck.ts': duck.replace('{}', "{ fly() { return 'flap'; } }") });
  assert.match((await run([...check, 'src/app.ts'], { cwd })).stdout, /Duck/);
}

const cases = {
  async 'publint is clean'() {
    const { stdout } = await run([...script('publint'), 'run', await tarball(), '--strict']);
    assert.match(stdout, /All good/);
  },

  async 'arethetypeswrong is clean for every entry point'() {
    const attw = script('@arethetypeswrong/cli', 'attw');
    const check = [...attw, await tarball(), '--no-definitely-typed'];
    const { stdout } = await run([...check, '--exclude-entrypoints', 'vitest']);
    assert.match(stdout, /No problems found/);
    for (const entry of ['std', 'algebra', 'jest', 'vite', 'next'])
      assert(stdout.includes(`traits/${entry}`));
    // Vitest itself cannot be required.
    await run([...check, '--entrypoints', 'vitest', '--profile', 'esm-only']);
  },

  async 'import and require give one package, in one process'() {
    for (const runtime of [node(20), node(22), node(24), bun()]) {
      await assertImportAndRequire(alone(), runtime);
    }
  },

  async "metadata survives beside the user's own reflect-metadata, whichever loads first"() {
    const names = ['reflect-metadata', 'binary-traits'];
    for (const [first, second] of [names, names.toReversed()]) {
      const program = `require('${first}');
        class Duck {}
        Reflect.defineMetadata('call', 'quack', Duck);
        require('${second}');
        const { assignTo, trait } = require('binary-traits');
        assignTo(Duck, trait(class Swim {}));
        console.log(Reflect.getMetadata('call', Duck), Reflect.getMetadataKeys(Duck).length);`;
      const { stdout } = await run([node(20), '-e', program], { cwd: await alone() });
      assert.equal(stdout, 'quack 2\n');
    }
  },

  async 'two installed copies share one state'() {
    const cwd = await project(['copies']);
    const plugin = join(cwd, 'node_modules/plugin');
    mkdirSync(plugin, { recursive: true });
    renameSync(join(cwd, 'plugin.cjs'), join(plugin, 'plugin.cjs'));
    write(plugin, { 'package.json': { name: 'plugin', main: 'plugin.cjs' } });
    const copy = 'node_modules/binary-traits';
    cpSync(join(await alone(), copy), join(plugin, copy), { recursive: true });
    await run([node(20), 'main.mjs'], { cwd });
  },

  async 'installed from git, it works through import, require, ts-jest and its command'() {
    const within = await install(await gitUrl(), { withTools: true });
    await assertImportAndRequire(within, node(20));
    await assertJestPasses(['program', 'jest'], 'standard', 3, within);
    await assertCommandRuns(within, node(20), 'module');
    const { stdout } = await run(['npx', '--no', '--', 'binary-traits', '--help'], { cwd: within });
    assert.match(stdout, /check/);
  },
};

for (const major of [20, 22, 24]) {
  cases[`the command fails until a method is written, on Node ${major}`] = async () => {
    for (const type of ['module', 'commonjs']) await assertCommandRuns(alone(), node(major), type);
  };
}

export default cases;
