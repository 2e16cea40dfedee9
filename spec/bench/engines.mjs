// The dispatch suite on other engines, as ratios. It takes them from the matrix, so run that first.
// Usage: node engines.mjs [pattern for engines' names]
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { withPage, withServer } from '../matrix/support/browser.mjs';
import { bun, node } from '../matrix/support/tools.mjs';
import { bestTimes, inProcess, LIBRARIES, SHAPES } from './dispatch/grid.mjs';
import { printTable } from './table.mjs';

const FOLDER = fileURLToPath(new URL('dispatch', import.meta.url));
const OURS = ['traitfn', 'contract'];
/** These give a page its finest clock. */
const ISOLATION = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

const CORE = fileURLToPath(new URL('../../dist/esm/index.mjs', import.meta.url));
/** A page gets our build for browsers, and no ferrum, which needs Node's modules. */
const FOR_BROWSERS = {
  name: 'for-browsers',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /dist\/index\.mjs$/ }, () => ({ path: CORE }));
    onLoad({ filter: /node_modules.ferrum./ }, () => ({ contents: 'export default {}' }));
  },
};

/** In the first, no other function has been called, which favours a library that shares its code. */
const COLUMNS = [['1, alone', 1, 1, 'alone'], ...SHAPES];

const timesBy = (time) => bestTimes(['native', ...OURS, ...LIBRARIES], COLUMNS, time);

async function inBrowsers() {
  const site = mkdtempSync(join(tmpdir(), 'bench-'));
  try {
    await build({
      entryPoints: [join(FOLDER, 'measure.mjs')],
      bundle: true,
      globalName: 'bench',
      plugins: [FOR_BROWSERS],
      outfile: join(site, 'bench.js'),
    });
    writeFileSync(join(site, 'index.html'), '<script src="bench.js"></script>');
    return await withServer(site, ISOLATION, (url) =>
      timesBy((...cell) =>
        cell[0] === 'ferrum'
          ? NaN
          : withPage(url, (page) =>
              page.evaluate((args) => globalThis.bench.measure(...args), cell),
            ),
      ),
    );
  } finally {
    rmSync(site, { recursive: true });
  }
}

const ENGINES = {
  'Node 24': () => timesBy(inProcess(node(24))),
  bun: () => timesBy(inProcess(bun())),
  Chromium: inBrowsers,
};

const filter = new RegExp(process.argv[2] ?? '');
for (const engine of Object.keys(ENGINES).filter((name) => filter.test(name))) {
  const times = await ENGINES[engine]();
  const fastest = COLUMNS.map((_, at) =>
    Math.min(...LIBRARIES.map((name) => times[name][at] || Infinity)),
  );
  const ratios = (name, peer) => peer.map((time, at) => (times[name][at] / time).toFixed(2));
  printTable(
    [engine, ...COLUMNS.map(([label]) => label)],
    [
      ['native, ns', ...times.native.map((time) => +time.toPrecision(3))],
      ...OURS.flatMap((name) => [
        [`${name} ÷ native`, ...ratios(name, times.native)],
        [`${name} ÷ fastest library`, ...ratios(name, fastest)],
      ]),
    ],
  );
}
