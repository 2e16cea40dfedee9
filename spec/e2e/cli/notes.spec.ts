import { COMPILER_OPTIONS } from './project';
import { compiled } from './shared-process';

const IMPORTS = `import { assign, derive, examples, field, required, Self, trait } from 'binary-traits';
import { Eq, Hash } from 'binary-traits/std';`;

const { run } = compiled(
  {
    'tsconfig.json': { compilerOptions: { ...COMPILER_OPTIONS, skipLibCheck: true } },
    'orders.ts': `${IMPORTS}
      import { Decimal } from 'decimal.js';
      import type { List } from 'immutable';
      class Socket {}
      abstract class Shape {}
      @derive(Eq, Hash) class Circle extends Shape { radius = 1; }
      @assign(Eq) class Tag { equals(other: unknown) { return other === this; } }
      class Failure extends Error {}
      interface Tree { children: Tree[]; label: string }
      @derive(Eq, Hash) export class Order {
        total!: Decimal;
        links!: { open?: Map<string, Socket[]> };
        tag!: Tag;
        onPaid = () => {};
        fine!: [Circle, Shape, List<number>, Date, URL, Failure, Tree, string, unknown];
        @field({ by: (tax: Decimal) => tax.toString() }) tax!: Decimal;
        @field({ skip: [Eq] }) spare!: Socket;
        get computed() { return new Socket(); }
      }
      @derive(Eq, { only: ['id'] }) export class Entity { id = 1; socket = new Socket(); }`,
    'calls.ts': `${IMPORTS}
      class Line {}
      @derive(Eq) @examples(() => [new Call()]) class Call { line = new Line(); }`,
    'swim.ts': `${IMPORTS}
      @trait abstract class Swim {
        static swim: (self: Self) => string;
        @required({ returns: Number }) static depth: (self: Self) => number;
      }
      @assign(Swim) class Drowned extends Error { depth() { return 1; } }`,
  },
  {},
  ['decimal.js', 'immutable'],
);

test('--types notes the fields that Eq or Hash cannot see into, and --strict still passes', async () => {
  const { stdout, status } = await run(
    'check',
    'orders.ts',
    '--types',
    '--strict',
    '--format',
    'json',
  );
  const { notes, findings } = JSON.parse(stdout);
  expect(
    notes.map(({ location, message }) => `${location.file}:${location.line} ${message}`),
  ).toEqual([
    'orders.ts:12 Order.total holds a value of Decimal, which adds nothing to the hash',
    'orders.ts:13 Order.links holds a value of Socket, which Eq compares by identity',
    'orders.ts:14 Order.tag holds a value of Tag, which adds nothing to the hash',
    'orders.ts:15 Order.onPaid holds a value of Function, which Eq compares by identity',
  ]);
  expect([findings, status]).toEqual([[], 0]);
});

test.each([
  [
    'text',
    /^ℹ️ Call\.line holds a value of Line.*\n {3}at calls\.ts:4\n {3}help: give the field a key/m,
  ],
  ['github', /^::notice file=calls\.ts,line=4.*::Call\.line holds a value of Line/m],
  ['junit', /<system-out>ℹ️ Call\.line holds a value of Line/],
])('an example gives a note in the %s report', async (format, note) => {
  const { stdout, status } = await run('check', 'calls.ts', '--strict', '--format', format);
  expect([stdout, status]).toEqual([expect.stringMatching(note), 0]);
});

test('a note that both an example and the compiler give is made once', async () => {
  expect((await run('check', 'calls.ts', '--types')).stdout).toContain(
    'no misses, no ties, 1 note.',
  );
});

test('a forgotten @required is a warning, and an untried returns is named', async () => {
  const { stdout, status } = await run('check', 'swim.ts');
  expect(stdout).toContain('✅ Drowned: Can(Swim) (1 result untried)');
  expect(stdout).toContain('⚠️ Swim.swim has no value and no @required');
  expect([status, (await run('check', 'swim.ts', '--strict')).status]).toEqual([0, 1]);
});
