import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { check, checkAll, implement, registryOf, retainDeclarations } from 'binary-traits';
import { birds } from '../support/birds';
import { disposeAll } from '../support/registry';

setFlagsFromString('--expose-gc');
const gc: () => void = runInNewContext('gc');

afterEach(disposeAll);

/** A weak reference holds its target until the end of the turn in which it was used. */
async function collect(): Promise<void> {
  await setImmediate();
  gc();
}

function declareAndDrop({ Fly }: ReturnType<typeof birds>): WeakRef<object> {
  class Mayfly {}
  implement(Fly, Mayfly, { fly: () => 'for a day' });
  Fly.liftoff(new Mayfly());
  return new WeakRef(Mayfly);
}

test('a class that was declared, called on, checked and listed can still be collected', async () => {
  const declared = birds();
  const mayfly = declareAndDrop(declared);
  expect([checkAll().reviews.length, registryOf().types.length]).toEqual([2, 1]);
  await collect();
  expect(mayfly.deref()).toBeUndefined();
  expect(declared.Fly.liftoff(new declared.Duck())).toBe('flapping at 10 m');
});

test('retainDeclarations keeps such a class until it is released', async () => {
  const declared = birds();
  const release = retainDeclarations();
  declareAndDrop(declared);
  await collect();
  expect(registryOf().types.length).toBe(1);
  release();
  await collect();
  expect(registryOf().types.length).toBe(0);
  expect(check(declared.Duck).ok).toBe(true);
});
