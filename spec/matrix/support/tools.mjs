// The commands under test, by path: nothing here is found through node_modules/.bin.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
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

export function node(major) {
  return firstExisting(
    [join(TOOLS, `node-${major}-${process.platform}-${process.arch}`, 'bin/node')],
    `spec/matrix/package.json lists no Node ${major} for ${process.platform}-${process.arch}`,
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
