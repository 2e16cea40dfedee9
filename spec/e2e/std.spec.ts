import { execFileSync } from 'node:child_process';
import { buildSync } from 'esbuild';
import ts from 'typescript';
import { text } from '../support/observe';
import { ROOT } from '../support/root';

const IMPORTS = `
import { check, checkAll, derive, field } from 'binary-traits';
import { Clone, Eq, Hash, HashMap, HashSet, Ord, Show } from 'binary-traits/std';
`;

function node(args: string[], input?: string): string {
  return execFileSync(process.execPath, args, { cwd: ROOT, input, encoding: 'utf8' }).trimEnd();
}

function byEsbuild(source: string, isMinified = false): string {
  return buildSync({
    stdin: { contents: IMPORTS + source, loader: 'ts', resolveDir: ROOT },
    bundle: isMinified,
    minify: isMinified,
    format: 'cjs',
    platform: 'node',
    target: 'es2022',
    write: false,
  }).outputFiles[0].text;
}

function byTsc(source: string): string {
  const compilerOptions = { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS };
  return ts.transpileModule(IMPORTS + source, { compilerOptions }).outputText;
}

describe.each([
  ['tsc', byTsc],
  ['esbuild', byEsbuild],
])('with standard decorators from %s', (_, compile) => {
  const source = compile(`
    @derive(Eq, Hash, Ord, Show, Clone, { construct: () => new Version(0, 0) })
    class Version {
      @field #major: number;
      @field minor: number;
      @field({ skip: true }) #reads = 0;
      constructor(major: number, minor: number) {
        this.#major = major;
        this.minor = minor;
      }
    }
    const versions = [new Version(2, 0), new Version(1, 9)].map(Clone.clone);
    console.log(Show.show(versions.sort(Ord.compare)));
    console.log(new HashMap([[versions[0], 1]]).get(new Version(1, 9)));
    try {
      @derive(Eq)
      class Account {
        @field #id = 1;
        #balance = 0;
      }
    } catch (error) {
      console.log(/private field \\S+/.exec(error.message)[0]);
    }`);

  test.each([[[]], [['--disallow-code-generation-from-strings']]])(
    '@field brings in a private field, and one without it is refused (flags: %j)',
    (flags) => {
      expect(node(flags, source)).toBe(text`
        [Version { #major: 1, minor: 9 }, Version { #major: 2, minor: 0 }]
        1
        private field #balance`);
    },
  );
});

test('a minified bundle gives the same answers, and keeps the names of the traits', () => {
  const source = `
    const make = derive(Eq, Hash, Clone)(class { at = new Map([[[1], new Date(0)]]); });
    console.log(Eq.equals(new make(), Clone.clone(new make())), Show.show(new HashMap([[1, 2]])));
    console.log(check(HashMap).implemented.slice(0, 4).map(({ side }) => side).join(' '));`;
  expect(node([], byEsbuild(source, true))).toBe(text`
    true HashMap { 1 => 2 }
    Has(Eq) Has(Hash) Has(Show) Has(Clone)`);
});

test('importing it leaves a program conforming, with no tie and no warning', () => {
  const report = node([], byEsbuild('Eq; const all = checkAll(); console.log(all.ok, `${all}`);'));
  expect(report).toMatch(/^true /);
  expect(report).not.toMatch(/⚠|❌/);
});

test('each process has hashes of its own', () => {
  const source = byEsbuild("console.log([0, 'a', [1], null].map(Hash.hash).join(' '));");
  const [first, second] = [node([], source).split(' '), node([], source).split(' ')];
  expect(first.map((hash, index) => hash === second[index])).toEqual([false, false, false, false]);
});

test('the sample derives JSON, and a constructor function for each variant', () => {
  expect(node(['--import', 'tsx', 'samples/derivers.ts'])).toBe(text`
    {"due":"2030-01-02T00:00:00.000Z","parts":[{"method":"cash"},{"method":"card","lastDigits":"1234"}],"method":"split"}
    Card { method: "card", lastDigits: "1111" }
    Card { method: "card", lastDigits: "2222" }
    true false`);
});

test('a collection follows a declaration that only another copy’s Hash can see', () => {
  const copyOf = (names: string) =>
    buildSync({
      stdin: {
        contents: `export * from 'binary-traits'; export { ${names} } from 'binary-traits/std';`,
        resolveDir: ROOT,
      },
      bundle: true,
      globalName: 'copy',
      write: false,
    }).outputFiles[0].text;
  const source = `
    const first = (() => { ${copyOf('Eq, Hash')}; return copy; })();
    class Part { id = 1; }
    class Whole { part = new Part(); }
    first.implement(first.Eq, Whole, { equals: (a, b) => first.Eq.equals([a.part], [b.part]) });
    first.implement(first.Hash, Whole, { hash: (whole) => first.Hash.hash([whole.part]) });
    first.Hash.hash(new Whole());
    const second = (() => { ${copyOf('HashSet')}; return copy; })();
    const set = new second.HashSet([new Whole(), new Whole()]);
    const before = set.size;
    first.derive(first.Eq, first.Hash)(Part);
    console.log(before, set.size, set.has(new Whole()));`;
  expect(node([], source)).toBe('2 1 true');
});

test('a collection that followed a declaration is collected, and so is the class of its keys', () => {
  const source = `
    function follow() {
      class Part { id = 1; }
      const set = new HashSet([new Part()]);
      derive(Eq, Hash)(Part);
      return [set, Part, ...set].map((held) => new WeakRef(held));
    }
    const references = follow();
    setTimeout(() => {
      gc();
      console.log(references.map((reference) => !reference.deref()).join(' '));
    });`;
  expect(node(['--expose-gc'], byEsbuild(source))).toBe('true true true');
});

test('a private field of a parent is not brought in by its namesake in a subclass', () => {
  const source = `
    class Parent { #id = Math.random(); }
    try {
      @derive(Eq) class Child extends Parent { @field #id = 1; }
    } catch (error) {
      console.log(/private field .*/.exec(error.message)[0]);
    }`;
  expect(node([], byTsc(source))).toBe('private field #id of Parent was not brought in');
});

test('a private field is found where esbuild has wrapped the calls of super', () => {
  const source = `
    class Coin extends class { id = 1; } {
      #side = 0;
      @field year = 0;
      constructor(isOld) { if (isOld) super(); else super(); }
      @field accessor mint = '';
    }
    try { derive(Eq)(Coin); } catch (error) { console.log(/#\\w+/.exec(error.message)[0]); }`;
  expect(node([], byEsbuild(source))).toBe('#side');
});
