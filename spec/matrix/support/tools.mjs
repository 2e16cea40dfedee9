// The commands under test, by path: nothing here is found through node_modules/.bin.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const TOOLS = fileURLToPath(new URL('../node_modules', import.meta.url));

function firstExisting(paths, help) {
  const found = paths.find((path) => existsSync(path));
  if (!found) throw new Error(help);
  return found;
}

function platformBinary(scope, path) {
  const folders = existsSync(join(TOOLS, scope)) ? readdirSync(join(TOOLS, scope)) : [];
  return firstExisting(
    folders.map((folder) => join(TOOLS, scope, folder, path)),
    `No ${scope} package is installed for this platform: run npm ci --prefix spec/matrix`,
  );
}

export const NODE_MAJORS = [20, 22, 24, 26];

export const nodeFolder = (major) => join(TOOLS, '.nodes', `${major}`);

/** A Node that the developer already has: one named in `NODE_20` or its like, or the running one. */
export function ownNode(major) {
  const isRunning = parseInt(process.versions.node) === major;
  return process.env[`NODE_${major}`] ?? (isRunning ? process.execPath : undefined);
}

export function node(major) {
  const own = ownNode(major);
  return own
    ? firstExisting([resolve(own)], `NODE_${major} names ${own}, which does not exist`)
    : firstExisting(
        [join(nodeFolder(major), 'bin/node')],
        `Node ${major} is not installed: run node spec/matrix/install-nodes.mjs`,
      );
}

export const bun = () => platformBinary('@oven', 'bin/bun');
export const deno = () => platformBinary('@deno', 'deno');

export function chromium() {
  return firstExisting(
    process.env.PATH.split(delimiter).map((folder) => join(folder, 'chromium')),
    'There is no chromium on PATH: run apt-get install chromium',
  );
}

/** The command line that starts a package's script. */
export function script(packageName, command = packageName) {
  const { bin } = JSON.parse(readFileSync(join(TOOLS, packageName, 'package.json'), 'utf8'));
  return [process.execPath, join(TOOLS, packageName, bin[command] ?? bin)];
}

export const TSC = {
  'tsc 5.9': script('typescript-5', 'tsc'),
  'tsc 6': script('typescript', 'tsc'),
  'tsc 7': script('typescript-7', 'tsc'),
};
