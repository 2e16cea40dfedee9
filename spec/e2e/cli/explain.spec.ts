import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from '../../support/observe';
import { project, source } from './project';

const BIRDS = source(`class Ability {}
  @trait({ purpose: 'Goes <up> *high*' }) abstract class Fly extends Ability {
    @required static fly: (self: Self) => string;
    @law static rises(a: Self) { return true; }
  }
  @trait({ prefix: ['Is', 'Not'] }) abstract class Wet {}
  @trait({ with: [Can(Fly), Can(Wet)] }) abstract class Seabird {}
  @assign(Seabird) class Duck { @implement(Fly) fly() { return ''; } }
  @assign(Cannot(Fly)) class Kiwi {}
  export class Mallard extends Duck {}
  traitfn('tickle').when([Can(Fly)], () => 1).when([Any], () => 2);`);

const { run, folder } = project({ 'src/birds (1).ts': BIRDS });

test('tables prints a table for each function and contract, then types by traits', () => {
  const { stdout, status } = run('tables', 'src');
  expect(stdout.match(/^\S.*/gm)).toEqual(['tickle', 'Fly.fly', 'Types by traits']);
  expect(stdout).toMatch(/^ Duck +Can +\(Can\(Fly\)\) +src\/birds \(1\)\.ts:12$/m);
  expect(stdout).toContain(text`
    Types by traits
     type      Fly      Wet   Seabird
     Duck      Can      Is    Can
     Kiwi      Cannot   ·     ·
     Mallard   Can      Is    Can`);
  expect(status).toBe(0);
});

test('docs writes the traits by category, with a diagram and links that work from the file', () => {
  expect(run('docs', 'src', '--output', 'docs/traits.md').status).toBe(0);
  const page = readFileSync(join(folder, 'docs/traits.md'), 'utf8');
  expect(page.match(/^#.*/gm)).toEqual([
    '# Traits',
    '## Ability',
    '### Fly',
    '## Other traits',
    '### Wet',
    '### Seabird',
  ]);
  expect(page).toContain(
    [
      '### Fly',
      'Goes \\<up\\> \\*high\\*',
      '| Contract | Kind | Demanded of |\n| --- | --- | --- |\n| `fly(🔹)` | required | `Can(Fly)` |',
      [
        '- Declared in [src/birds (1).ts](../src/birds%20%281%29.ts)',
        '- Laws: `rises(🔹)`',
        '- Implementers: `Duck`, `Mallard`',
        '- Assigned its negative side: `Kiwi`',
      ].join('\n'),
    ].join('\n\n'),
  );
  expect(/```mermaid\n([^]*)\n```/.exec(page)![1]).toBe(text`
    flowchart BT
      subgraph g0["Ability"]
        t0(["Fly"])
      end
      t1(["Wet"])
      t2(["Seabird"])
      c0["Duck"]
      c1["Kiwi"]
      c2["Mallard"]
      t2 -->|with| t0
      t2 -->|with| t1
      c0 -.-> t2
      c1 -.-x|not| t0
      c2 -.-> t2`);
});

test('a page that lacks a module replaces no file', () => {
  const { run, folder } = project({ 'birds.ts': BIRDS, 'broken.ts': 'throw 1;', 'page.md': 'old' });
  expect(run('docs', '.', '--output', 'page.md')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('❌ loading broken.ts failed\n   at broken.ts\n   it threw 1'),
  });
  expect(readFileSync(join(folder, 'page.md'), 'utf8')).toBe('old');
});

test('a name stays text in the diagram, which leaves out types when they are too many', () => {
  const { stdout } = project({
    'odd.ts': source(`const Odd = trait({ '"]) --> x': class {} }['"]) --> x']);
      for (let n = 0; n < 41; n++) assignTo(class Many {}, Odd);`),
  }).run('docs', '.');
  expect(stdout).toContain('flowchart BT\n  t0(["#34;#93;#41; #45;#45;#62; x"])\n```');
  expect(stdout).toContain('too many types to draw');
});

test.each(['tables', 'docs'])('%s exits with 2 when nothing is declared', (command) => {
  expect(project({ 'plain.ts': 'export class Stone {}' }).run(command, '.')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('❌ Nothing to'),
  });
});
