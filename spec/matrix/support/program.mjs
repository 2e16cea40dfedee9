// Judges what fixtures/program reports, wherever it ran.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './processes.mjs';
import { FIXTURES, write } from './projects.mjs';

export const EXPECTED = JSON.parse(readFileSync(join(FIXTURES, 'program/expected.json'), 'utf8'));

export function assertFacts(facts, differences = {}) {
  assert.deepEqual(facts, { ...EXPECTED, ...differences });
}

/** Runs the program with a command, and gives its facts and what it wrote to standard error. */
export async function runProgram(command, folder, { entry = 'out/facts.js', env } = {}) {
  const print = `import * as all from './${entry}';\nconsole.log(JSON.stringify({ ...all }));\n`;
  write(folder, { 'print.mjs': print });
  const { stdout, stderr } = await run([...command, 'print.mjs'], { cwd: folder, env });
  return { ...JSON.parse(stdout), stderr };
}

const DECLARES = /^\s*(@|implement\(|assignTo\(|\.when\()|\btraitfn<|\bmixin\(/;
/** Compiled code calls a bare decorator, and each compiler maps that call where it likes. */
const BARE_DECORATORS = /^\s*@\w+$/;

/** The declarations that a compiler's source maps do not place on their own lines. */
export const UNMAPPED = {
  swc: { standard: BARE_DECORATORS, legacy: /^\s*@/ },
  Babel: { standard: BARE_DECORATORS, legacy: BARE_DECORATORS },
  bun: { standard: BARE_DECORATORS },
};

function declarationsIn(folder) {
  return readdirSync(join(folder, 'src')).flatMap((name) =>
    readFileSync(join(folder, 'src', name), 'utf8')
      .split('\n')
      .flatMap((text, index) => {
        const lines = BARE_DECORATORS.test(text) ? [index + 1, index + 2] : [index + 1];
        return DECLARES.test(text) ? { text, places: lines.map((n) => `src/${name}:${n}`) } : [];
      }),
  );
}

/**
 * Each declaration must be located on its line of the source, or a bare decorator on what it
 * decorates. Those that match `unmapped` need only be located in the source.
 */
export async function assertLocations(command, folder, { entry, unmapped } = {}) {
  const env = { BINARY_TRAITS_VERBOSE: '1' };
  const { places, stderr } = await runProgram(command, folder, { entry, env });
  const shown = [...new Set([...places, ...stderr.match(/(?<=^└ @ ).*/gm)])];
  const declarations = declarationsIn(folder);
  const absent = declarations.filter(
    ({ text, places }) => !unmapped?.test(text) && !places.some((one) => shown.includes(one)),
  );
  const isExpected = (place) =>
    /^[^(]*\/node_modules\/binary-traits\/dist\/\w+\.js:\d+$/.test(place) ||
    (unmapped ? isInSource(folder, place) : declarations.some((d) => d.places.includes(place)));
  const stray = shown.filter((place) => !isExpected(place));
  assert.deepEqual({ absent, stray }, { absent: [], stray: [] });
}

function isInSource(folder, place) {
  const [, file, line] = /^(src\/.+):(\d+)$/.exec(place) ?? [];
  return file && line <= readFileSync(join(folder, file), 'utf8').split('\n').length;
}
