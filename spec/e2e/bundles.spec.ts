import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createContext, runInContext } from 'node:vm';
import * as core from 'binary-traits';
import * as algebra from 'binary-traits/algebra';
import * as std from 'binary-traits/std';
import { buildSync } from 'esbuild';
import { bundle } from '../support/bundle';
import { ROOT } from '../support/root';

const DEVELOPMENT = { define: { 'process.env.NODE_ENV': '"development"' } };
/** Leaves `process.env.NODE_ENV` in the code, as it is where there is no bundler. */
const UNDEFINED_MODE = { platform: 'neutral', conditions: ['browser'], format: 'iife' } as const;

const IMPORTS = `import * as traits from 'binary-traits';
  import * as std from 'binary-traits/std';
  import * as algebra from 'binary-traits/algebra';`;

/** Runs scripts in one new realm that has no `process`. Gives what they reported, and their warnings. */
function runTogether(...scripts: string[]) {
  const [reports, warnings] = [[], []];
  const context = createContext({
    report: (value) => reports.push(JSON.parse(JSON.stringify(value))),
    console: { warn: (text) => warnings.push(text) },
  });
  for (const script of scripts) runInContext(script, context, { filename: 'app.js' });
  return { reports, warnings };
}

function reportOf(program: string, options = {}) {
  return runTogether(bundle(IMPORTS + program, { keepNames: true, ...options })).reports[0];
}

describe('a bundle holds what is used', () => {
  test.each([
    ['traits.traitfn', ['closest candidates', 'Dispatch table', 'upholds these laws', 'chalk']],
    ['std.Eq', ['HashMap', 'Has a total order', 'Can be copied deeply', 'Has a text for people']],
    ['std.HashSet', ['HashMap', 'Has a total order', 'Can be copied deeply']],
    ['algebra.add', ['Is compared by value', 'Joins two values']],
  ])('%s brings none of %j', (name, others) => {
    const code = bundle(`${IMPORTS} report(${name});`);
    const whole = bundle(`${IMPORTS} report([traits, std, algebra]);`, {
      ...DEVELOPMENT,
      platform: 'node',
    });
    expect(others.filter((text) => code.includes(text))).toEqual([]);
    expect(others.filter((text) => whole.includes(text))).toEqual(others);
  });

  test.each([
    ['std.Eq.equals(new Set([[1], [2]]), new Set([[2], [1]]))', true],
    ['std.Hash.hash([{ a: 1 }]) === std.Hash.hash([{ a: 1 }])', true],
    ['std.Ord.compare([1, 2], [1, 3])', -1],
    ['std.Show.show({ at: [1n] })', '{ at: [1n] }'],
    ['std.Clone.clone({ at: [1] })', { at: [1] }],
    ['new std.HashMap([[[1], 2]]).get([1])', 2],
    ['new std.HashSet([[1], [1]]).size', 1],
    ['std.Show.show(new std.HashSet([1]))', 'HashSet { 1 }'],
    ['std.Sized.size(new std.HashMap([[1, 2]]))', 1],
    ['std.Sized.size(new Set([1, 2]))', 2],
    ['algebra.Functor.map([1], String)', ['1']],
    ['algebra.Monad.flatMap([1], (n) => [n, n])', [1, 1]],
    ['algebra.Monoid.empty(String)', ''],
    ['[1, 2].reduce(algebra.add, algebra.INIT)', 3],
    ['traits.hasTrait([1], traits.Of(Array, Number))', true],
  ])('%s needs no other import', (expression, answer) => {
    expect(reportOf(`report(${expression});`)).toEqual(answer);
  });

  test('a bare import brings the polyfills', () => {
    const program =
      "import 'binary-traits'; report([typeof Symbol.metadata, typeof Reflect.getMetadata]);";
    expect(runTogether(bundle(program)).reports).toEqual([['symbol', 'function']]);
  });

  test('no module is imported for its effects unless package.json lists it', () => {
    const { sideEffects } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
    const imported = readdirSync(join(ROOT, 'dist/esm'), { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.mjs'))
      .flatMap((file) => {
        const source = readFileSync(join(ROOT, 'dist/esm', file), 'utf8');
        return Array.from(
          source.matchAll(/^import "(\..*)";/gm),
          ([, path]) => `./${join('dist/esm', file, '..', path)}`,
        );
      });
    expect([...imported, './dist/esm/node.mjs'].sort()).toEqual(
      sideEffects.filter((path) => path.includes('/esm/')).sort(),
    );
  });
});

// A bundler may start a circle at any of its modules. The resolver's calls nothing of its own on import.
test('outside the resolver, no module imports itself in a circle', () => {
  const { inputs } = buildSync({
    entryPoints: ['node', 'std/index', 'algebra/index'].map((name) => `dist/esm/${name}.mjs`),
    absWorkingDir: ROOT,
    bundle: true,
    packages: 'external',
    outdir: 'unwritten',
    write: false,
    metafile: true,
  }).metafile;
  const importsOf = (file) => inputs[file]?.imports.map(({ path }) => path) ?? [];
  const circular = Object.keys(inputs).filter((file) => {
    const reached = new Set(importsOf(file));
    for (const one of reached) for (const next of importsOf(one)) reached.add(next);
    return reached.has(file);
  });
  expect(circular.sort()).toEqual(
    ['implementations', 'matches', 'sides', 'specificity'].map(
      (name) => `dist/esm/resolve/${name}.mjs`,
    ),
  );
});

const BIRDS = `
  const { assignTo, implement, required, Self, trait, traitfn } = traits;
  class Fly {}
  required({ args: [Self, Self] })(Fly, 'meet');
  trait(Fly);
  class Swim {}
  trait(Swim);
  class Duck { meet() {} }
  class Kiwi { meat() {} }
  assignTo(Duck, Fly, Swim);
  assignTo(Kiwi, Fly);
  const tickle = traitfn('tickle').when([Fly], () => 1).when([Swim], () => 2);
  const failure = (act) => {
    try { act(); } catch (error) {
      const names = Object.getOwnPropertyNames(error).filter((name) => name !== 'stack');
      return Object.fromEntries(names.map((name) => [name, name === 'review' ? String(error[name]) : error[name]]));
    }
  };`;

/** What a program reports in each mode, with one text for every place. */
function inBothModes(expression: string) {
  return [DEVELOPMENT, {}].map((options) =>
    JSON.parse(
      JSON.stringify(reportOf(`${BIRDS} report(${expression});`, options)).replace(
        /app\.js:\d+ */g,
        '@',
      ),
    ),
  );
}

describe('a production bundle', () => {
  test.each([
    'tickle(1)',
    'tickle(new Duck())',
    'Fly.meet(1, 1)',
    'Fly.meet(new Kiwi(), new Kiwi())',
    'Fly.meet(new Duck(), 1)',
    'implement(Fly, Date, {})',
    'traits.hasTrait(1, undefined)',
    'traits.hasTrait(new Date(), traits.Of(Date, Number))',
    "traits.hasTrait(1, trait({ when() { throw 'no'; } })(class Picky {}))",
    'traits.Can(Swim).on(32)',
    'std.Ord.compare([1], [new Set()])',
    'new std.HashMap(1)',
    'algebra.initialValue(Math.max)',
  ])('keeps the first line and the fields of %s, and drops its help', (call) => {
    const [{ help, message, ...facts }, short] = inBothModes(`failure(() => ${call})`);
    expect(message).toContain(`help: ${help}`);
    expect(short).toEqual({ ...facts, message: message.split('\n')[0] });
  });

  test.each([
    ['trait({ arity: 0 })', 'run a development build for the reason'],
    ['trait(Fly)', 'run a development build for the reason\n  here: @\n  and:  @'],
  ])('still refuses %s, with its code and fields', (declaration, text) => {
    const [{ help, message, ...facts }, short] = inBothModes(`failure(() => ${declaration})`);
    expect(message).toContain(`help: ${help}`);
    expect(short).toEqual({ ...facts, message: text });
  });

  test('has none of the dropped text in it', () => {
    const program = `${IMPORTS} report([traits.trait, traits.traitfn, traits.derive, std, algebra]);`;
    const texts = [
      'closest candidates',
      'not implemented',
      'cannot go on',
      'pass a callback',
      'import cycle',
      'use Rest for a long tail',
      'add @trait to',
      'only about other traits',
      'its module was loaded twice',
      'pass the container first',
    ];
    expect(texts.filter((text) => bundle(program, DEVELOPMENT).includes(text))).toEqual(texts);
    expect(texts.filter((text) => bundle(program).includes(text))).toEqual([]);
  });

  test('keeps reviews and explanations whole', () => {
    const [full, production] = inBothModes(`(
      implement(Fly)(class Stray { meet() {} }, 'meet'),
      [String(traits.checkAll()), traits.check(Kiwi).misses.map(({ stub, nearMiss }) => [stub, nearMiss]), traits.explain(Fly.meet, Date)]
    )`);
    expect(JSON.stringify(full)).toMatch(
      /add @assign.*help: add tickle\.when.*not implemented.*meat.*help: call implement/,
    );
    expect(production).toEqual(full);
  });
});

test('with neither a bundler nor a process, messages are whole', () => {
  const calls =
    'report([() => tickle(1), () => trait(Fly), () => trait(1)].map((act) => failure(act).help));';
  expect(bundle(IMPORTS + BIRDS + calls, UNDEFINED_MODE)).toContain('process.env.NODE_ENV');
  expect(reportOf(BIRDS + calls, UNDEFINED_MODE)).toEqual([
    'add tickle.when([Number], …), or assign Can(Fly) to Number',
    'remove one',
    'write @trait abstract class Fly {}',
  ]);
});

describe('two bundles, each with its own copy', () => {
  const copy = (program: string) => bundle(IMPORTS + program);

  test('share every class, pattern and operator that both hold', () => {
    const names = [
      ...['TraitError', 'Any', 'Null', 'Undefined', 'PlainObject', 'Self'].map(
        (name) => `traits.${name}`,
      ),
      ...Object.keys(std).map((name) => `std.${name}`),
      ...Object.keys(algebra)
        .filter((name) => /^[A-Z]/.test(name) || algebra[name].when)
        .map((name) => `algebra.${name}`),
    ];
    const { reports, warnings } = runTogether(
      copy(`globalThis.first = [${names}];`),
      copy(
        `report([${names}].map((value, index) => value === first[index])); report(traits.traitTree().match(/- Eq/g));`,
      ),
    );
    expect(reports).toEqual([names.map(() => true), ['- Eq']]);
    expect(warnings).toEqual([]);
  });

  test('complete each other, in either order', () => {
    const scripts = [
      copy(
        'globalThis.a = { Eq: std.Eq, Show: std.Show, derive: traits.derive, Cannot: traits.Cannot };',
      ),
      copy(
        'globalThis.b = { HashSet: std.HashSet, Hash: std.Hash, required: traits.required, trait: traits.trait, TraitError: traits.TraitError };',
      ),
    ];
    const use = `
      class Coin { worth = [1]; }
      a.derive(b.Hash, a.Show)(Coin);
      const purse = () => new b.HashSet([new Coin(), new Coin(), [new Coin()]]);
      class Spend {}
      b.required({ side: a.Cannot })(Spend, 'excuse');
      b.trait(Spend);
      try { a.Show.show(new Spend()); } catch (error) {
        report([a.Show.show(purse()), a.Eq.equals(purse(), purse()), error instanceof b.TraitError]);
      }`;
    for (const order of [scripts, scripts.toReversed()]) {
      expect(runTogether(...order, use).reports).toEqual([
        ['HashSet { Coin { worth: [1] }, [Coin { worth: [1] }] }', true, true],
      ]);
    }
  });

  describe.each([
    // This is how 0.1.0 finds its exports.
    ['0.1.0', "report((globalThis[Symbol.for('binary-traits')] ??= { trait: 'its own' }).trait);"],
    [
      'a release with another state',
      copy("report('its own'); void traits.trait(class {});").replace(
        'binary-traits/state/',
        '$&9',
      ),
    ],
  ])('beside %s', (_, other) => {
    const ours = copy('report(Object.entries(traits).filter(([, value]) => value).length);');
    const count = Object.keys(core).length;

    test.each([
      ['first', [other, other, ours, ours], ['its own', 'its own', count, count]],
      ['last', [ours, ours, other, other], [count, count, 'its own', 'its own']],
    ])('which loads %s, there is one warning and no export is missing', (_, scripts, reports) => {
      expect(runTogether(...scripts)).toEqual({
        reports,
        warnings: [expect.stringContaining('cannot share traits')],
      });
    });
  });
});
