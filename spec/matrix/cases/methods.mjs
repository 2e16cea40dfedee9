// Traits with methods, beside frameworks, and as each compiler's API and declarations show them.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import { withPage, withServer } from '../support/browser.mjs';
import { DIALECTS, tsc, tsconfig } from '../support/compilers.mjs';
import { codeUnder } from '../support/manual.mjs';
import { run } from '../support/processes.mjs';
import { alone, besideTools, project } from '../support/projects.mjs';
import { node, TSC } from '../support/tools.mjs';

const TRAITS = `import { assign, mixin, reify, trait } from 'binary-traits';
  export interface User { name: string }
  export class Service { constructor(readonly users: User[]) {} }
  @trait export abstract class Repo<T> { abstract all(): T[]; first(): T { return this.all()[0]; } }
  @trait export abstract class Audited { edits: number = 0; }`;

const cases = {
  async 'Nest injects by a trait, and class-validator sees the base, the class and the trait'() {
    const cwd = await project(['nest'], { within: besideTools() });
    await tsc('tsc 6', { types: ['node'] })(cwd, 'legacy');
    await run([node(20), 'out/main.js'], { cwd });
  },
};

for (const dialect of DIALECTS) {
  cases[`a Lit element and a plain one in Chromium, ${dialect} decorators`] = async () => {
    const page = '<body><output></output><script type="module" src="page.js"></script>';
    const cwd = await project(['lit'], {
      within: besideTools(),
      files: { 'dist/index.html': page },
    });
    // Lit asks for fields that are compiled to assignments, where its decorators are legacy ones.
    const options = { lib: ['es2022', 'dom'], useDefineForClassFields: dialect === 'standard' };
    await tsc('tsc 6', options)(cwd, dialect);
    await build({
      absWorkingDir: cwd,
      entryPoints: ['out/page.js'],
      outdir: 'dist',
      bundle: true,
      minify: true,
      format: 'esm',
    });
    const shown = await withServer(join(cwd, 'dist'), {}, (url) =>
      withPage(url, (opened) => opened.locator('output:not(:empty)').textContent()),
    );
    assert.deepEqual(JSON.parse(shown), ['open after 1', true, true, true, 'Toggle']);
  };
}

for (const [version, command] of Object.entries(TSC)) {
  cases[`${version} emits the manual's form under isolatedDeclarations`] = async () => {
    const files = { 'src/users.ts': `${TRAITS}\n${codeUnder('In a library', 'methods.md')}` };
    const cwd = await project([], { files });
    await tsc(version, { declaration: true, isolatedDeclarations: true })(cwd, 'standard');
    assert.match(
      readFileSync(join(cwd, 'out/users.d.ts'), 'utf8'),
      /class Admins extends AdminsBase/,
    );
  };

  cases[`check --types finds the abstract members that ${version} lets pass`] = async () => {
    const source = `${TRAITS}
      @assign(Repo) export class Stack<T> {}
      export interface Stack<T> extends Repo<T> {}
      export class Whole extends mixin(Service, Repo<User>, Audited) { all() { return this.users; } }
      export const fakes = [reify(Repo<User>, {}), reify(Repo<User>, { all: () => [] })];`;
    const files = {
      'src/app.ts': source,
      'tsconfig.json': tsconfig('standard', { skipLibCheck: true }),
    };
    const cwd = await project([], { files });
    mkdirSync(join(cwd, 'node_modules'));
    symlinkSync(dirname(dirname(command[1])), join(cwd, 'node_modules/typescript'));
    const check = [
      node(20),
      join(await alone(), 'node_modules/.bin/binary-traits'),
      'check',
      'src',
    ];
    const { stdout } = await run([...check, '--types'], { cwd, status: 1 });
    assert.deepEqual(stdout.match(/^❌.*\n.*/gm), [
      '❌ Stack lacks the abstract member all of Repo\n   at src/app.ts:6',
      '❌ reify(Repo<User>, …) lacks the abstract member all of Repo\n   at src/app.ts:9',
    ]);
  };
}

export default cases;
