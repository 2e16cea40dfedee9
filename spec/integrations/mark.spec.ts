// Marked modules, run as a bundler would run them.
import {
  Any,
  assignTo,
  checkAll,
  contentsOf,
  derive,
  hasTrait,
  Of,
  traitfn,
  variant,
} from 'binary-traits';
import { Eq } from 'binary-traits/std';
import plugins from 'binary-traits/vite';
import { compileFunction } from 'node:vm';
import { newTrait } from '../support/traits';

/** What the Vite plugin makes of a module, in one of Vite's environments. */
function mark(code, file, name = 'ssr') {
  const { transform } = plugins().find((plugin) => plugin.apply === 'serve');
  const environment = { name, mode: 'dev', moduleGraph: { getModuleById() {} } };
  return transform.call({ environment }, code, file);
}

test.each([
  ["'use client';\nrun()", "'use client';\n"],
  [
    '// note\n"use server"\n/* a */ \'use strict\'\nrun()',
    '// note\n"use server"\n/* a */ \'use strict\'\n',
  ],
  ["'use client'\n@trait class Fly {}", "'use client'\n"],
  ['#!/usr/bin/env node\nrun()', '#!/usr/bin/env node\n'],
  ["'a,b'\n  .split(',')", ''],
  ["'key' in globalThis", ''],
])('the mark in %j comes after the directives and comments alone', (code, before) => {
  expect(mark(code, '/a.ts').code.split(';const ')[0]).toBe(before);
});

test.each([
  ['// nothing\n', '/a.ts'],
  ['run()', '/node_modules/a/a.js'],
  ['run()', '/a.ts?raw'],
  ['run()', '/a.vue?vue&type=style&lang.css'],
  ['run()', '\0virtual.js'],
])('%j in %j is left alone', (code, id) => {
  expect(mark(code, id)).toBeUndefined();
});

describe('a marked module', () => {
  let count = 0;
  let file;
  beforeEach(() => (file = `/app/"${count++}\n.ts`));

  function run(body, id = file, graph = 'ssr') {
    const { code } = mark('body();', id, graph);
    compileFunction(code, ['body', 'globalThis'])(body, globalThis);
  }

  const newFunction = () => traitfn('name').when([Any], () => 'other');

  test('withdraws its last run, and nothing of a module that ran inside it', () => {
    const name = newFunction();
    const inner = () => name.when([Map], () => 'map');
    run(() => (run(inner, `/inner${file}`), name.when([Set], () => 'set')));
    run(() => name.when([Date], () => 'date'));
    expect([new Map(), new Set(), new Date()].map((one) => name(one))).toEqual([
      'map',
      'other',
      'date',
    ]);
  });

  test('takes a replaced class out of checkAll, though the class is alive', () => {
    const classes = [class Point {}, class Point {}];
    for (const Point of classes) run(() => derive(Eq)(Point));
    const listed = checkAll().reviews.map(({ type }) => type);
    expect(classes.map((Point) => listed.includes(Point))).toEqual([false, true]);
  });

  test('tells an old instance, and an old function, what happened to them', () => {
    const Fly = newTrait();
    const soar = traitfn('soar').when([Fly], () => 'up');
    class Duck {}
    let own;
    run(() => (assignTo(Duck, Fly), assignTo(Date, Fly), (own = newFunction())));
    run(() => {});
    expect(() => soar(new Duck())).toThrow('Duck lost its traits in a hot reload');
    expect(() => soar(new Date())).toThrow(/^(?!.*hot reload)/s);
    expect(() => own(1)).toThrow('name was disposed of with its module: import it again');
  });

  test('keeps an assignment that another module of the same bundle repeats', () => {
    const Fly = newTrait();
    run(() => assignTo(Date, Fly));
    run(() => assignTo(Date, Fly), `/other${file}`);
    run(() => {});
    expect(hasTrait(new Date(), Fly)).toBe(true);
  });

  test('still has its conflicts, with itself and with another file', () => {
    const name = newFunction();
    const add = () => name.when([Date], () => 'date');
    expect(() => run(() => (add(), add()))).toThrow('repeats the method');
    expect(() => run(add, `/other${file}`)).toThrow('repeats the method');
  });

  test('may run in a second graph, where both runs keep their own traits', () => {
    const name = newFunction();
    class Box {}
    const graphs = [newTrait(), newTrait()];
    for (const [index, Own] of graphs.entries()) {
      const body = () => {
        assignTo(variant('Day', { kind: file }), Own);
        contentsOf(Box, () => [index]);
        name.when([Date], () => index);
      };
      run(body, file, `graph ${index}`);
    }
    expect(graphs.map((Own) => hasTrait({ kind: file }, Own))).toEqual([true, true]);
    expect([name(new Date()), hasTrait(new Box(), Of(Box, 1))]).toEqual([1, true]);
  });
});
