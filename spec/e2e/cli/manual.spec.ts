// What the manual says of the command, and --calls on the manual's own examples and the samples.
import { assignTo, examplesFor, law, required, trait } from 'binary-traits';
import 'binary-traits/jest';
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { examplesOf, PAGES, programOf, read } from '../../support/manual';
import { ROOT } from '../../support/root';
import { COMMAND, flier, FLY, project, typed } from './project';

const page = read('docs/ci.md');

function blockOf(language, text = page) {
  return text.split(`\`\`\`${language}\n`)[1].split('```')[0];
}

const { run } = project(
  {
    'package.json': JSON.parse(blockOf('json')),
    'src/fly.ts': FLY,
    'src/duck.ts': flier(`@trait abstract class Swim {}
      @assign(Can(Fly), Can(Swim)) export class Duck { fly() { return ''; } }`),
    'src/kiwi.ts': flier('\n\n@assign(Can(Fly)) export class Kiwi { flyy() {} }'),
    'src/main.ts': 'export {};',
  },
  ['typescript', 'reflect-metadata'],
);

const [first, ...others] = Array.from(page.matchAll(/npx binary-traits (.*)/g), ([, line]) => line);

test('the first command prints the report shown', () => {
  expect(run(...first.split(' ')).stdout.slice(0, blockOf('console').length)).toBe(
    blockOf('console'),
  );
});

test.each(others)('the workflow step "%s" fails on that miss', (line) => {
  expect(run(...line.split(' '))).toMatchObject({ status: 1, stderr: '' });
});

test('the list in package.json chooses the modules', () => {
  expect(run('check').stdout).toContain('in 3 modules');
});

describe('the Jest example', () => {
  class Save {
    static async repeatable() {
      return true;
    }
  }
  law(Save, 'repeatable');
  trait(Save);
  class Fly {}
  required(Fly, 'fly');
  trait(Fly);
  class Duck {
    fly() {}
  }
  class Kiwi {}
  class Store {}
  for (const Bird of [Duck, Kiwi]) assignTo(Bird, Fly);
  assignTo(Store, Save);
  examplesFor(Store, () => [new Store()]);
  const scope = { Duck, Fly, Kiwi, Store };
  new Function(...Object.keys(scope), blockOf('js').replace(/^import .*/, ''))(
    ...Object.values(scope),
  );
});

test('the page on calls prints the report shown', () => {
  const [calls, [{ code }]] = [read('docs/calls.md'), examplesOf('docs/calls.md')];
  const { stdout } = typed({ 'src/zoo.ts': code }).run(
    ...blockOf('sh', calls).trim().split(' ').slice(2),
  );
  expect(stdout.split('\n\n')[0]).toBe(blockOf('console', calls).trim());
});

describe('--calls raises no false error', () => {
  const callErrorsIn = (report: string): string[] =>
    JSON.parse(report).findings.flatMap(({ kind, severity, message }) =>
      severity === 'fatal' || (kind === 'call' && severity === 'error') ? message : [],
    );

  /** The calls that a page makes in order to show their errors. */
  const SHOWN: Record<string, string[]> = {
    'calls.md': ['Fly.fly(pet, 10) fails when pet is Rock'],
    'errors.md': ["fetch(new Dog(), 'stick') fails"],
  };

  test.each(PAGES.filter((one) => examplesOf(one).length > 0))('on %s', (name) => {
    const files = {
      'package.json': { type: 'module' },
      'src/fly.ts': '',
      // A page that ends by withdrawing its declarations would leave nothing to check.
      'src/example.ts': programOf(name).replace('registryOf().dispose();', ''),
    };
    const { stdout } = typed(files, { types: ['node'] }, ['zod', '@types/node']).run(
      'check',
      'src',
      '--calls',
      '-f',
      'json',
    );
    expect(callErrorsIn(stdout)).toEqual(SHOWN[basename(name)] ?? []);
  });

  test.each(readdirSync(join(ROOT, 'samples')))('on samples/%s', (name) => {
    const args = [COMMAND, 'check', `samples/${name}`, '--calls', '-f', 'json'];
    expect(
      callErrorsIn(spawnSync(process.execPath, args, { cwd: ROOT, encoding: 'utf8' }).stdout),
    ).toEqual([]);
  });
});
