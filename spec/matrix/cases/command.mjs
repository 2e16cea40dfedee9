// The command on the projects that people have, and its own specs on the other compilers and Nodes.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { tsconfig } from '../support/compilers.mjs';
import { run } from '../support/processes.mjs';
import {
  besideTools,
  FIXTURES,
  project,
  REPOSITORY,
  tarball,
  write,
} from '../support/projects.mjs';
import { workspace } from '../support/projects.mjs';
import { node, script, TOOLS, TSC } from '../support/tools.mjs';

const PACKAGES = { 'tsc 5.9': 'typescript-5', 'tsc 6': 'typescript', 'tsc 7': 'typescript-7' };
const FAILS =
  "import { Fly, Rock } from './fly';\nexport const drop = () => Fly.fly(new Rock(), 1);";

/** A project of the birds and one more fixture, with a compiler of its own. */
async function open(fixtures, typescript, options) {
  const cwd = await project(['birds', ...fixtures], { within: besideTools(), ...options });
  mkdirSync(join(cwd, 'node_modules'));
  symlinkSync(join(TOOLS, typescript), join(cwd, 'node_modules/typescript'));
  const command = [node(20), join(await besideTools(), 'node_modules/.bin/binary-traits'), 'check'];
  return {
    cwd,
    check: (line, status, env) => run([...command, ...line.split(' ')], { cwd, status, env }),
  };
}

/** Laid out as Vite's React template is. */
function viteProject(typescript) {
  const app = tsconfig('standard', {
    ...{ module: 'esnext', moduleResolution: 'bundler', jsx: 'react-jsx', lib: ['es2023', 'dom'] },
    ...{ types: ['vite/client'], skipLibCheck: true, noEmit: true },
    ...{ allowImportingTsExtensions: true, verbatimModuleSyntax: true, erasableSyntaxOnly: true },
  });
  const solution = { files: [], references: [{ path: './tsconfig.app.json' }] };
  return open(['vite-react'], typescript, {
    files: { 'tsconfig.json': solution, 'tsconfig.app.json': app },
  });
}

function runSpecs(pattern, env) {
  const jest = [process.execPath, join(REPOSITORY, 'node_modules/jest/bin/jest.js'), '--runInBand'];
  return run([...jest, '--selectProjects', 'e2e', '--testPathPatterns', `cli/(${pattern})`], {
    cwd: REPOSITORY,
    env,
  });
}

const cases = {
  async 'with TypeScript 7.0, which has no API, the last line says what is missing'() {
    const { cwd, check } = await viteProject('typescript-7.0');
    assert.match(
      (await check('src --calls')).stdout,
      /^Passed.*Not checked: by-name.*has no API\), calls\.$/m,
    );
    write(cwd, {
      'src/text.ts': `import { implement } from 'binary-traits'; import { Fly } from './fly';
        implement(Fly, String, { fly: (text) => /\\)/.test(text) });
        export const copy = () => Object.assign({}, (1 as number).nothing);`,
    });
    assert.match((await check('src --types', 1)).stdout, /; 1 type error, 1 warning,/);
    write(cwd, { 'src/a.test.tsx': 'export const x = <p>a -> b</p>;' });
    await check('src --types', 2);
  },

  async "Angular, by the manual's line"() {
    const options = {
      module: 'preserve',
      moduleResolution: 'bundler',
      lib: ['es2022', 'dom'],
      skipLibCheck: true,
    };
    const { check } = await open(['angular'], 'typescript', {
      files: { 'tsconfig.json': tsconfig('legacy', options) },
    });
    assert.match((await check('src', 2)).stdout, /help: add --import @angular\/compiler/);
    assert.match(
      (await check('src --calls --skip-entries --import @angular/compiler')).stdout,
      /✅ Pond/,
    );
  },

  async 'paths hold when NODE_OPTIONS imports tsx'() {
    const files = {
      'src/tsconfig.json': { compilerOptions: { target: 'es2022', paths: { '@/*': ['./*'] } } },
      'src/app.ts': "import '@/fly';",
    };
    for (const type of ['module', 'commonjs']) {
      const { check } = await open([], 'typescript', { files, type });
      await check('src', 0, { NODE_OPTIONS: '--import tsx' });
    }
  },
};

for (const [version, typescript] of Object.entries(PACKAGES)) {
  cases[`a Vite React project, unconfigured, with ${version}`] = async () => {
    const { cwd, check } = await viteProject(typescript);
    await check('src --strict');
    assert.match((await check('src --calls --strict')).stdout, /Calls: 1 proved, 0 could not be/);
    write(cwd, { 'src/drop.ts': FAILS });
    assert.match(
      (await check('src --calls', 1)).stdout,
      /drop\.ts:2 {2}Fly\.fly\(new Rock\(\), 1\) fails/,
    );
  };

  cases[`a Nest and TypeORM project gets its metadata from ${version}`] = async () => {
    const options = { emitDecoratorMetadata: true, skipLibCheck: true, types: ['node'] };
    const files = { 'tsconfig.json': tsconfig('legacy', options) };
    const { check } = await open(['nest-typeorm'], typescript, { files, type: 'commonjs' });
    const plain = await check('src');
    assert.deepEqual(
      [plain.stdout.match(/(?<=✅ )\w+/g), plain.stderr],
      [['Duck', 'Plane', 'Order'], 'started\n'],
    );
    const skipping = await check('src --calls --skip-entries --strict');
    assert.deepEqual(
      [skipping.stdout.match(/Calls: .*be/)[0], skipping.stderr],
      ['Calls: 0 proved, 1 could not be', ''],
    );
  };

  if (version !== 'tsc 6') {
    cases[`the specs of --types and --calls, with ${version}`] = () =>
      runSpecs('types|by-name|members|notes|calls', { SPEC_TSC: TSC[version][1] });
  }
}

for (const major of [22, 24]) {
  cases[`the specs of loading, on Node ${major}`] = () =>
    runSpecs('loading|harm|projects|unruly', { SPEC_NODE: node(major) });
}

for (const [manager, install, root, sibling] of [
  ['npm', ['npm', 'install', '--no-audit', '--no-fund'], { workspaces: ['packages/*'] }, '*'],
  ['pnpm', [...script('pnpm'), 'install', '--ignore-scripts'], {}, 'workspace:*'],
]) {
  cases[`a workspace of ${manager}, in one run at its root`] = async () => {
    const cwd = join(workspace(), `${manager} workspace`);
    const ours = { 'binary-traits': `file:${await tarball()}` };
    const typescript = `file:${join(TOOLS, 'typescript')}`;
    const options = { composite: true, skipLibCheck: true };
    const app = (name, type, code) => ({
      [`packages/${name}/package.json`]: { name, type, dependencies: { ...ours, birds: sibling } },
      [`packages/${name}/tsconfig.json`]: {
        ...tsconfig('standard', options),
        references: [{ path: '../birds' }],
      },
      [`packages/${name}/src/app.ts`]: `import { implement } from 'binary-traits';
        import { Fly, Rock } from 'birds';
        implement(Fly, Date, { fly: () => '${name}' });
        ${code}
        export const drop = () => Fly.fly(new Rock(), 1);`,
    });
    write(cwd, {
      'package.json': { private: true, ...root, devDependencies: { ...ours, typescript } },
      ...(manager === 'pnpm' && { 'pnpm-workspace.yaml': 'packages: [packages/*]' }),
      'packages/birds/package.json': {
        name: 'birds',
        version: '1.0.0',
        main: 'out/fly.js',
        dependencies: ours,
      },
      'packages/birds/tsconfig.json': tsconfig('legacy', options),
      ...app('api', 'commonjs', "implement(Fly, Rock, { fly: () => 'thrown' });"),
      ...app('web', 'module', ''),
    });
    cpSync(join(FIXTURES, 'birds'), join(cwd, 'packages/birds'), { recursive: true });
    await run([...install, '--prefer-offline'], { cwd });
    const check = [node(20), 'node_modules/binary-traits/dist/cli.js', 'check', '.', '--calls'];
    assert.match(
      (await run(check, { cwd, status: 2 })).stdout,
      /help: if that file is built, build it first/,
    );
    await run([...TSC['tsc 6'], '--build', 'packages/birds'], { cwd });
    const { stdout } = await run(check, { cwd, status: 1 });
    assert.deepEqual(stdout.match(/^❌.*/gm), [
      '❌ packages/web/src/app.ts:5  Fly.fly(new Rock(), 1) fails',
    ]);
    assert.deepEqual(stdout.match(/(?<=✅ )\w+/g).sort(), ['Date', 'Date', 'Duck', 'Rock']);
    assert.doesNotMatch(stdout, /Not checked/);
    assert.match(stdout, /once for each package.*\n {3}packages\/birds\/src\/fly\.ts\n/);
  };
}

export default cases;
