import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { chromium as launcher } from 'playwright-core';
import { chromium } from './tools.mjs';

const FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Opens `url` in headless Chromium for `use`. An uncaught error in the page fails it. */
export async function withPage(url, use) {
  const browser = await launcher.launch({ executablePath: chromium(), args: FLAGS });
  try {
    const page = await browser.newPage();
    page.setDefaultTimeout(90_000);
    const crashed = new Promise((_, reject) => page.on('pageerror', reject));
    await page.addInitScript(() => {
      globalThis.violations = [];
      globalThis.addEventListener('securitypolicyviolation', ({ blockedURI }) =>
        globalThis.violations.push(blockedURI),
      );
    });
    return await Promise.race([crashed, page.goto(url).then(() => use(page))]);
  } finally {
    await browser.close();
  }
}

/** Serves a folder on the loopback address while `use` runs. */
export async function withServer(folder, headers, use) {
  const server = createServer(async ({ url }, response) => {
    const path = url === '/' ? 'index.html' : url;
    const type = path.endsWith('.html') ? 'text/html' : 'text/javascript';
    const body = await readFile(join(folder, path)).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { 'content-type': `${type}; charset=utf-8`, ...headers });
    response.end(body);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    return await use(`http://127.0.0.1:${server.address().port}/`);
  } finally {
    server.close();
  }
}

/** Opens the page that was built into a project's `dist`, and gives what it reports. */
export function visit(folder, headers = {}) {
  return withServer(join(folder, 'dist'), headers, (url) =>
    withPage(url, async (page) => ({
      facts: JSON.parse(await page.locator('output:not(:empty)').textContent()),
      logged: (await page.consoleMessages()).map((message) => message.text()).join('\n'),
      violations: await page.evaluate(() => globalThis.violations),
    })),
  );
}
