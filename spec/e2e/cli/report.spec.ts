// A report leads with the cause, and has only what a reader can act on.
import { faults, flier, source, warnings } from './project';
import { compiled } from './shared-process';

test('what only follows from a failed load or a miss is folded under it', async () => {
  const { run } = compiled({
    'src/rocks.ts':
      'export class Rock { private id = 0; } export class Pebble { private size = 0; }',
    'src/throw.ts': flier(`import { Pebble, Rock } from './rocks.js';
      implement(Fly, Rock, {} as never);
      implement(Fly, Pebble, { fly: () => '' });`),
    'src/use.ts': flier(`import { Pebble, Rock } from './rocks.js';
      @assign(Fly) class Bird { private wings = 2; } class Kiwi extends Bird {}
      export const a = (rock: Rock) => Fly.fly(rock, 1);
      export const b = (pebble: Pebble) => Fly.fly(pebble, 1);
      export const c = (kiwi: Kiwi) => Fly.fly(kiwi, 1);
      export const d = (bird?: Bird) => bird || Fly.fly(bird, 1);`),
  });
  const { stdout } = await run('check', 'src', '--calls');
  expect(faults(stdout)).toEqual([
    'loading src/throw.ts failed',
    'Bird is missing these implementations:',
    'src/use.ts:7  Fly.fly(bird, 1) fails when bird is undefined',
  ]);
  expect(warnings(stdout)).toEqual([]);
  expect(stdout.match(/^ {5}src.*/gm)).toEqual([
    '     src/use.ts:4  Fly.fly(rock, 1) fails when rock is Rock',
    '     src/use.ts:5  Fly.fly(pebble, 1) fails when pebble is Pebble',
    '     src/use.ts:3  Kiwi lacks it too',
    '     src/use.ts:6  Fly.fly(kiwi, 1) fails when kiwi is Kiwi',
  ]);
  expect(stdout).toContain('help: test that bird is not undefined first');
});

describe('a project with warnings', () => {
  const { run } = compiled({
    'src/seed.ts': 'export {};',
    'src/status.ts': source(`@trait abstract class Transient {}
      class NotFound extends Error { private code = 404; }
      @assign(Transient) class Timeout extends Error { private code = 503; }
      const status = traitfn<(error: unknown) => number>('status').when([Transient], () => 503);
      // binary-traits-expect-error
      status.when([NotFound], () => 404);
      export const closed = traitfn<(error: NotFound | Timeout) => number>('closed').when([Transient], () => 503).when([NotFound], () => 404);
      // binary-traits-expect-error
      export const wrong: number = '';
      export const answer = (error: unknown) => status(error);`),
  });

  test('passes once comments accept them, and the last line says what was accepted and excluded', async () => {
    const { stdout, status } = await run('check', 'src', '!src/seed.ts', '--calls', '--strict');
    expect([warnings(stdout), status]).toEqual([[], 0]);
    expect(stdout).toContain('2 findings accepted by a comment');
    expect(stdout).toContain('Not checked: 1 excluded module (src/seed.ts).');
  });

  test('has the tie that its types rule out only without --calls', async () => {
    expect(warnings((await run('check', 'src')).stdout)).toEqual([
      'closed would be ambiguous for a type that no module declares yet',
    ]);
  });

  test('fails on its unproved call only if asked to', async () => {
    const [warned, failed] = [
      await run('check', 'src', '--unproved', 'warn'),
      await run('check', 'src', '--unproved', 'error'),
    ];
    expect([warnings(warned.stdout), warned.status]).toEqual([
      ['src/status.ts:11  status(error) is not proved'],
      0,
    ]);
    expect([faults(failed.stdout), failed.status]).toEqual([warnings(warned.stdout), 1]);
  });
});
