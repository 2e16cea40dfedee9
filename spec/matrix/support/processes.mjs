import { spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';

const TIME_LIMIT = 600_000;

// `npm run` passes its own settings on, and a user's project would have none of them.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(package|lifecycle)_|npm_config_(local_)?prefix$|FORCE_COLOR$)/.test(name),
);

/** Runs a command, and throws with all that it printed unless it exits with `status`. */
export async function run([command, ...args], { cwd, env, status = 0 } = {}) {
  const child = spawn(command, args, {
    cwd,
    env: {
      ...Object.fromEntries(inherited),
      NO_COLOR: '1',
      DO_NOT_TRACK: '1',
      DENO_NO_UPDATE_CHECK: '1',
      ...env,
    },
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: TIME_LIMIT,
  });
  const ended = new Promise((resolve, reject) =>
    child.on('error', reject).on('close', (code, signal) => resolve(code ?? signal)),
  );
  const [stdout, stderr, actual] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    ended,
  ]);
  if (actual === status) return { stdout, stderr };
  throw new Error(
    `${[command, ...args].join(' ')} ended with ${actual}, not ${status}\n${stdout}${stderr}`,
  );
}

/** Repeats a check until it passes. After 90 seconds, it throws what the check last threw. */
export async function eventually(check) {
  for (const deadline = Date.now() + 90_000; ; await setTimeout(200)) {
    try {
      return await check();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
