import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once as nextEvent } from 'node:events';
import { readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { withPage } from '../support/browser.mjs';
import { codeUnder } from '../support/manual.mjs';
import { eventually, run } from '../support/processes.mjs';
import { edit, install, once, project, tarball, write } from '../support/projects.mjs';

// Turbopack follows no link out of a project, so these cannot come from the matrix's own tools.
const PACKAGES = [
  'next@16.5.3',
  'react@19.3.1',
  'react-dom@19.3.1',
  'typescript@6.0.3',
  '@types/node@20.19.43',
  '@types/react@19.3.4',
];
const QUIET = { NEXT_TELEMETRY_DISABLED: '1' };
const IMPORTERS = ['app/page.tsx', 'app/client.tsx', 'app/api/route.ts'];
const FIRST = 'first date, first day, first map, a method that the edit removes';

const besideNext = once(async () => install([await tarball(), ...PACKAGES]));

async function application() {
  const compilerOptions = { strict: true, experimentalDecorators: true };
  const files = { 'tsconfig.json': { compilerOptions }, 'next.config.ts': codeUnder('Next.js') };
  const cwd = await project(['next'], { within: besideNext(), files });
  const next = [process.execPath, join(await besideNext(), 'node_modules/next/dist/bin/next')];
  return { cwd, next };
}

async function freePort() {
  const server = createServer();
  await nextEvent(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = server.address();
  await nextEvent(server.close(), 'close');
  return port;
}

async function withNext([command, ...args], cwd, use) {
  const port = await freePort();
  const server = spawn(command, [...args, '-H', '127.0.0.1', '-p', port], {
    cwd,
    env: { ...process.env, ...QUIET },
    detached: true,
  });
  let log = '';
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (log += text));
  const url = `http://127.0.0.1:${port}/`;
  try {
    await eventually(async () => assert((await fetch(url)).ok));
    await withPage(url, (page) => use(page, url));
    assert.doesNotMatch(log, /TraitError/);
  } catch (error) {
    throw new Error(`${error.message}\n${log}`, { cause: error });
  } finally {
    process.kill(-server.pid, 'SIGKILL');
  }
}

/** A server component, a client component and a route handler all give the text. */
function assertShown(page, url, text) {
  return eventually(async () => {
    const answer = await (await fetch(`${url}api`, { method: 'POST' })).text();
    const shown = await page.locator('#server, #client').allTextContents();
    assert.deepEqual([...shown, answer], [text, text, text]);
  });
}

const cases = {};

for (const bundler of ['turbopack', 'webpack']) {
  cases[`a production build, by ${bundler}`] = async () => {
    const { cwd, next } = await application();
    await run([...next, 'build', `--${bundler}`], { cwd, env: QUIET });
    await withNext([...next, 'start'], cwd, (page, url) => assertShown(page, url, FIRST));
  };

  cases[`an edit under next dev replaces what a module declared, by ${bundler}`] = async () => {
    const { cwd, next } = await application();
    const first = readFileSync(join(cwd, 'lib/dates.ts'), 'utf8');
    await withNext([...next, 'dev', `--${bundler}`], cwd, async (page, url) => {
      await assertShown(page, url, FIRST);
      for (const now of ['second', 'third']) {
        const edited = first.replaceAll('first', now).replace(/.*\[Boolean].*\n/, '');
        write(cwd, { 'lib/dates.ts': edited });
        await assertShown(page, url, `${now} date, ${now} day, ${now} map, nobody`);
      }

      write(cwd, { 'lib/renamed.ts': first.replaceAll('first', 'renamed') });
      for (const file of IMPORTERS)
        edit(cwd, file, (text) => text.replace('lib/dates', 'lib/renamed'));
      rmSync(join(cwd, 'lib/dates.ts'));
      await assertShown(page, url, FIRST.replaceAll('first', 'renamed'));
    });
  };
}

export default cases;
