// For specs of --types and --calls, where starting the compiler is most of a run. A spec of how the
// command starts, ends or prints needs a process of its own, which `project` gives it.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, openSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { COMMAND, ENVIRONMENT, NODE, project, typed } from './project';

function start() {
  const { folder } = project({});
  // Node writes to a file at once, so a run's output is whole when its answer comes.
  const logs = ['stdout', 'stderr'].map((name) => join(folder, name));
  const descriptors = logs.map((log) => openSync(log, 'a'));
  const child = fork(join(__dirname, 'resident.cjs'), [COMMAND], {
    execPath: NODE,
    execArgv: [],
    env: ENVIRONMENT,
    stdio: ['ignore', ...descriptors, 'ipc'],
  });
  descriptors.forEach((descriptor) => closeSync(descriptor));
  return { child, logs, ended: once(child, 'exit') };
}

let resident: ReturnType<typeof start> | undefined;

afterAll(async () => {
  resident?.child.kill();
  await resident?.ended;
});

async function runIn(folder: string, args: readonly string[]) {
  const { child, logs, ended } = (resident ??= start());
  for (const log of logs) truncateSync(log);
  child.send({ folder, args });
  const [answer] = (await Promise.race([once(child, 'message'), ended.then(() => [])])) as [
    { status: number }?,
  ];
  const [stdout, stderr] = logs.map((log) => readFileSync(log, 'utf8'));
  if (answer) return { status: answer.status, stdout, stderr };
  resident = undefined;
  throw new Error(`The command ended its process:\n${stdout}${stderr}`);
}

/** The project of `typed`. Its commands run in the one process that the whole spec file shares. */
export function compiled(...parameters: Parameters<typeof typed>) {
  const { folder, write } = typed(...parameters);
  return { folder, write, run: (...args: string[]) => runIn(folder, args) };
}
