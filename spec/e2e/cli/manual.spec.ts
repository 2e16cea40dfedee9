// The blocks of docs/ci.md that are not TypeScript.
import { assignTo, examplesFor, law, required, trait } from 'binary-traits';
import 'binary-traits/jest';
import { read } from '../../support/manual';
import { flier, FLY, project } from './project';

const page = read('docs/ci.md');

function blockOf(language) {
  return page.split(`\`\`\`${language}\n`)[1].split('```')[0];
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
