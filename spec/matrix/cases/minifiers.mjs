// A minifier inlines a function that is used once, so a small program can break where a large one works.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { promisify } from 'node:util';
import webpack from 'webpack';
import { run } from '../support/processes.mjs';
import { project } from '../support/projects.mjs';

const FLY = "class Fly {} core.required(Fly, 'fly'); core.trait(Fly);";
const MARK = 'class Mark { seen() { return 1; } } core.trait(Mark);';
const POINT = 'class Point { x = [1]; }';

/** Each has its declarations, a call to make until it is hot, and what that gives. */
const PROGRAMS = {
  types: ["const f = core.traitfn('f').when([Number], () => 1);", 'f(0)', 1],
  tags: ["const f = core.traitfn('f').when([{ type: 'a' }], () => 1);", "f({ type: 'a' })", 1],
  methodFor: ["const f = core.traitfn('f').when([Number], () => 1);", 'f.methodFor(Number)()', 1],
  where: ['const odd = core.Where(Number, (n) => n % 2 === 1);', 'core.hasTrait(1, odd)', true],
  contents: ['const all = core.Of(Array, Number);', 'core.hasTrait([1], all)', true],
  variant: ["const A = core.variant('A', { type: 'a' });", "core.hasTrait({ type: 'a' }, A)", true],
  contract: [`${FLY} core.implement(Fly, Number, { fly: () => 1 });`, 'Fly.fly(0)', 1],
  assign: [`${MARK} const Own = core.assign(Mark)(class {});`, 'new Own().seen()', 1],
  mixin: [
    `${MARK} class Own extends core.mixin(Object, Mark) {}`,
    'new Own() instanceof Mark',
    true,
  ],
  reify: [FLY, 'Fly.fly(core.reify(Fly, { fly: () => 1 }))', 1],
  check: [`${FLY} core.assignTo(Date, Fly);`, 'core.check(Date).misses.length', 1],
  derive: [`${POINT} core.derive(std.Eq)(Point);`, 'std.Eq.equals(new Point(), new Point())', true],
  collection: ['', 'new std.HashSet([[1], [1]]).size', 1],
  algebra: ['', '[1, 2].reduce(algebra.add, algebra.INIT)', 3],
};

function sourceOf([declarations, call]) {
  return `import * as core from 'binary-traits';
    import * as std from 'binary-traits/std';
    import * as algebra from 'binary-traits/algebra';
    ${declarations}
    console.log(JSON.stringify([...new Set(Array.from({ length: 120 }, () => ${call}))]));`;
}

export default {
  async 'small programs, each in a production webpack build of its own'() {
    const programs = Object.entries(PROGRAMS);
    const files = programs.map(([name, program]) => [`${name}.js`, sourceOf(program)]);
    const cwd = await project([], { files: Object.fromEntries(files) });
    for (const [name, [, , answer]] of programs) {
      const stats = await promisify(webpack)({
        mode: 'production',
        context: cwd,
        entry: `./${name}.js`,
        output: { path: join(cwd, 'dist'), filename: `${name}.cjs` },
      });
      assert(!stats.hasErrors(), stats.toString('errors-only'));
      const { stdout } = await run([process.execPath, `dist/${name}.cjs`], { cwd });
      assert.deepEqual([name, JSON.parse(stdout)], [name, [answer]]);
    }
  },
};
