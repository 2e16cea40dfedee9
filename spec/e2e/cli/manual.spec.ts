// What the manual says of the command, and --calls on the manual's own examples and the samples.
import { assignTo, examplesFor, law, required, trait } from 'binary-traits';
import 'binary-traits/jest';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { examplesOf, PAGES, programOf, read } from '../../support/manual';
import { ROOT } from '../../support/root';
import { flier, typed } from './project';
import { sharedCallCheck } from './shared-run';

const page = read('docs/ci.md');

function blockOf(language, text = page) {
  return text.split(`\`\`\`${language}\n`)[1].split('```')[0];
}

const { run } = typed(
  {
    'package.json': JSON.parse(blockOf('json')),
    'src/duck.ts': flier(`@trait abstract class Swim {}
      @assign(Can(Fly), Can(Swim)) export class Duck { fly() { return ''; } }`),
    'src/kiwi.ts': flier('\n\n@assign(Can(Fly)) export class Kiwi { flyy() {} }'),
    'src/main.ts': 'export {};',
  },
  {},
  ['reflect-metadata'],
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
  const callErrorsIn = (findings): string[] =>
    findings.flatMap(({ kind, severity, message }) =>
      severity === 'fatal' || (kind === 'call' && severity === 'error') ? message : [],
    );

  /** The calls that a page makes in order to show their errors. */
  const SHOWN: Record<string, string[]> = {
    'calls.md': ['Fly.fly(pet, 10) fails when pet is Rock'],
    'errors.md': ["fetch(new Dog(), 'stick') fails"],
  };

  const filesOfPage = (name: string) => ({
    'package.json': { type: 'module' },
    // A page that ends by withdrawing its declarations would leave nothing to check.
    'example.ts': programOf(name).replace('registryOf().dispose();', ''),
  });
  const pages = PAGES.filter((one) => examplesOf(one).length > 0);
  const foundOnPage = sharedCallCheck(pages, filesOfPage, { types: ['node'] }, [
    'zod',
    '@types/node',
  ]);

  test.each(pages)('on %s', (name) => {
    expect(callErrorsIn(foundOnPage(name))).toEqual(SHOWN[basename(name)] ?? []);
  });

  const filesOfSample = (name: string) =>
    Object.fromEntries(
      globSync(name, { cwd: join(ROOT, 'samples') }).map((path) => [path, read(`samples/${path}`)]),
    );
  const samples = readdirSync(join(ROOT, 'samples'));
  const foundInSample = sharedCallCheck(
    samples,
    filesOfSample,
    JSON.parse(read('tsconfig.json')).compilerOptions,
    ['acorn', 'immutable', '@types/estree', '@types/node'],
  );

  test.each(samples)('on samples/%s', (name) => {
    expect(callErrorsIn(foundInSample(name))).toEqual([]);
  });
});
