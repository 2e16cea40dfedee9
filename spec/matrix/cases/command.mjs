// The command on the projects that people have, and its own specs on the other compilers and Nodes.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { tsconfig } from '../support/compilers.mjs';
import { run } from '../support/processes.mjs';
import {
  besideTools,
  edit,
  FIXTURES,
  install,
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
const WITH_METADATA = tsconfig('legacy', {
  emitDecoratorMetadata: true,
  skipLibCheck: true,
  module: 'esnext',
  moduleResolution: 'bundler',
});
const NEEDS_METADATA = `import 'binary-traits';
  const injectable = (_: object) => {};
  @injectable class Service { constructor(_: Date) {} }
  if ((Reflect as any).getMetadata('design:paramtypes', Service)[0] !== Date) throw 0;`;
const GLOBS = [
  "'./**/*.ts'",
  "['./tools/**/*.ts', '!**/b.ts'], { eager: true }",
  "['/lib/tools/*.ts', '!./tools/a.ts'], { eager: true, import: 'default' }",
  "'@/tools/*.ts', { eager: true, query: '?raw', import: 'default' }",
  "'./**/*.ts', { base: '/lib/tools', exhaustive: true }",
  "'../*.ts', { base: './tools/deep' }",
];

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
function viteSettings() {
  const app = tsconfig('standard', {
    ...{ module: 'esnext', moduleResolution: 'bundler', jsx: 'react-jsx', lib: ['es2023', 'dom'] },
    ...{ types: ['vite/client'], skipLibCheck: true, noEmit: true },
    ...{ allowImportingTsExtensions: true, verbatimModuleSyntax: true, erasableSyntaxOnly: true },
  });
  const solution = { files: [], references: [{ path: './tsconfig.app.json' }] };
  return { 'tsconfig.json': solution, 'tsconfig.app.json': app };
}

function viteProject(typescript) {
  return open(['vite-react'], typescript, { files: viteSettings() });
}

/** A project with packages from the registry, in which the install line of a report can be followed. */
async function installed(packages, fixtures, files) {
  const cwd = await install([await tarball(), ...packages], { withTools: true });
  for (const name of ['birds', ...fixtures]) cpSync(join(FIXTURES, name), cwd, { recursive: true });
  await run(['npm', 'pkg', 'set', 'type=module'], { cwd });
  write(cwd, files);
  const command = [node(20), 'node_modules/binary-traits/dist/cli.js', 'check'];
  return {
    cwd,
    check: (line, status) => run([...command, ...line.split(' ')], { cwd, status }),
    follow: ({ stderr }) => run(/help: (npm install .*)/.exec(stderr)[1].split(' '), { cwd }),
  };
}

function runSpecs(pattern, env) {
  const jest = [process.execPath, join(REPOSITORY, 'node_modules/jest/bin/jest.js'), '--runInBand'];
  return run([...jest, '--selectProjects', 'e2e', '--testPathPatterns', `cli/(${pattern})`], {
    cwd: REPOSITORY,
    env,
  });
}

const cases = {
  async 'with TypeScript 7.0, which has no API, the report says what is missing'() {
    const { cwd, check } = await viteProject('typescript-7.0');
    assert.match((await check('src --types')).stdout, /^Passed.*Not checked: by-name.*has no API/m);
    assert.match((await check('src --calls', 2)).stderr, /help: .* @typescript\/typescript6$/m);
    write(cwd, {
      'src/text.ts': `import { implement } from 'binary-traits'; import { Fly } from './fly';
        implement(Fly, String, { fly: (text) => /\\)/.test(text) });
        export const copy = () => Object.assign({}, (1 as number).nothing);`,
    });
    assert.match((await check('src --types', 1)).stdout, /; 1 type error, 1 warning,/);
    write(cwd, { 'src/a.test.tsx': 'export const x = <p>a -> b</p>;' });
    await check('src --types', 2);
  },

  async 'beside TypeScript 7.0, the install line gives --calls an API'() {
    const { cwd, check, follow } = await installed(
      ['typescript@7.0'],
      ['vite-react'],
      viteSettings(),
    );
    await follow(await check('src --calls', 2));
    assert.match((await check('src --calls --strict')).stdout, /with tsc 6\..*Calls: 1 proved/);
    write(cwd, { 'src/drop.ts': FAILS });
    await check('src --calls', 1);
    write(cwd, { 'tsconfig.json': WITH_METADATA, 'src/service.ts': NEEDS_METADATA });
    await check('src/service.ts src/fly.ts');
  },

  async 'TypeScript 5.2 emits metadata, and is told to be too old for --types'() {
    const files = { 'tsconfig.json': WITH_METADATA, 'src/service.ts': NEEDS_METADATA };
    const { check, follow } = await installed(['typescript@5.2'], [], files);
    await check('src');
    await follow(await check('src --types', 2));
    await check('src --calls');
  },

  async 'under TypeScript 7.0, a referenced project need not be built'() {
    const options = { composite: true, skipLibCheck: true, types: ['node'] };
    const { cwd, check } = await open([], 'typescript-7.0', {
      files: {
        'tsconfig.json': tsconfig('legacy', options),
        'app/tsconfig.json': {
          ...tsconfig('standard', { ...options, paths: { '@/*': ['${configDir}/../src/*'] } }),
          references: [{ path: '..' }],
        },
        'app/src/stone.ts': `import { implement } from 'binary-traits'; import { Fly } from '@/fly.js';
          implement(Fly, Date, { fly: () => process.title });`,
      },
    });
    const before = readdirSync(cwd, { recursive: true });
    await check('app --types');
    assert.deepEqual(readdirSync(cwd, { recursive: true }), before);
    edit(cwd, 'app/src/stone.ts', (text) => text.replace('process.title', '1'));
    assert.match((await check('app --types', 1)).stdout, /app\/src\/stone\.ts:2/);
  },

  async 'a Next.js application in JavaScript, with its .env files and lodash'() {
    const { check } = await installed(['next@16.5.3', 'lodash@4'], [], {
      'tsconfig.json': tsconfig('legacy'),
      '.env': 'HOST=pond\nPLACE=https://$HOST',
      'web/jsconfig.json': { compilerOptions: { baseUrl: '.', paths: { '@/*': ['parts/*'] } } },
      'web/parts/icon.js': 'export const icon = <svg />;',
      'web/page.js': `import { clamp } from 'lodash'; import { icon } from '@/icon'; import 'parts/icon';
        const chunk = await import('lodash').then((all) => all.chunk);
        console.log(clamp(3, 0, 1), chunk.name, icon.type, process.env.PLACE);`,
    });
    assert.equal((await check('src web')).stderr, '1 chunk svg https://pond\n');
  },

  async 'import.meta.glob gives what it gives in Vite'() {
    const { cwd, check } = await installed([], [], {
      'tsconfig.json': tsconfig('standard', { paths: { '@/*': ['./lib/*'] } }),
      'vite.config.js':
        'export default { resolve: { alias: { "@": `${import.meta.dirname}/lib` } } };',
      ...Object.fromEntries(
        ['a', 'b', 'deep/c', '.hidden/d'].map((name) => [
          `lib/tools/${name}.ts`,
          `export default '${name}';`,
        ]),
      ),
      'lib/main.ts': `console.log(JSON.stringify([${GLOBS.map((args) => `import.meta.glob(${args})`)}], (_, value) => typeof value === 'function' ? 'lazy' : value));`,
      'run.js': `import { createServer } from 'vite';
        const server = await createServer({ logLevel: 'silent', server: { middlewareMode: true, ws: false } });
        await server.ssrLoadModule('/lib/main.ts');
        await server.close();`,
    });
    const { stdout } = await run([node(20), 'run.js'], { cwd });
    assert.equal((await check('src lib/main.ts')).stderr, stdout);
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

  cases[`2,000 random functions get no false proof and no false error, with ${version}`] =
    async () => {
      const seed = Object.keys(PACKAGES).indexOf(version) + 2;
      const script = join(REPOSITORY, 'spec/proofs/run.mjs');
      const { stdout } = await run([
        process.execPath,
        script,
        '2000',
        `${seed}`,
        join(TOOLS, typescript),
      ]);
      const { functions, undecided } = JSON.parse(stdout);
      assert.ok(undecided <= functions * 0.05, `${undecided} of ${functions} are undecided`);
    };

  if (version !== 'tsc 6') {
    cases[`the specs of --types and --calls, with ${version}`] = () =>
      runSpecs('types|by-name|members|notes|calls|coverage|programs|report', {
        SPEC_TSC: TSC[version][1],
      });
  }
}

for (const major of [22, 24, 26]) {
  cases[`the specs of loading, on Node ${major}`] = () =>
    runSpecs('loading|harm|projects|unruly', { SPEC_NODE: node(major) });
}

for (const [manager, installer, root, sibling] of [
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
    await run([...installer, '--prefer-offline'], { cwd });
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
