// Users' projects, in a temporary folder, with the packed package installed.
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from './processes.mjs';
import { TOOLS } from './tools.mjs';

export const REPOSITORY = fileURLToPath(new URL('../../..', import.meta.url));
export const FIXTURES = fileURLToPath(new URL('../fixtures', import.meta.url));
export const RELEASES = readdirSync(FIXTURES).filter((name) => name.startsWith('release-'));

export function once(make) {
  let made;
  return () => (made ??= make());
}

export const workspace = once(() =>
  realpathSync(mkdtempSync(join(tmpdir(), 'binary-traits-matrix-'))),
);

export function removeWorkspace() {
  rmSync(workspace(), { recursive: true, force: true });
}

/** Writes each file, by its path in `folder`. What is not a string is written as JSON. */
export function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    const text = typeof content === 'string' ? content : JSON.stringify(content, null, 2);
    writeFileSync(join(folder, path), text);
  }
}

export function edit(folder, file, change) {
  write(folder, { [file]: change(readFileSync(join(folder, file), 'utf8')) });
}

export const tarball = once(async () => {
  const pack = ['npm', 'pack', '--ignore-scripts', '--pack-destination', workspace()];
  const { stdout } = await run(pack, { cwd: REPOSITORY });
  return join(workspace(), stdout.trim().split('\n').at(-1));
});

/** A new folder with `source`, or several, installed. Projects in it see the matrix's tools only on request. */
export async function install(source, { withTools = false } = {}) {
  const outer = mkdtempSync(join(workspace(), 'install-'));
  const folder = join(outer, 'user');
  write(folder, { 'package.json': { private: true } });
  await run(['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', source].flat(), {
    cwd: folder,
  });
  if (withTools) symlinkSync(TOOLS, join(outer, 'node_modules'));
  return folder;
}

export const alone = once(async () => install(await tarball()));
export const besideTools = once(async () => install(await tarball(), { withTools: true }));

/** A new project that holds the named fixtures' files, and `files`. */
export async function project(fixtures, { files = {}, type = 'module', within = alone() } = {}) {
  // Paths as people have them: stack traces and file URLs spell these characters differently.
  const folder = mkdtempSync(join(await within, 'my café (new) '));
  for (const fixture of fixtures) cpSync(join(FIXTURES, fixture), folder, { recursive: true });
  write(folder, { 'package.json': { private: true, type }, ...files });
  return folder;
}
