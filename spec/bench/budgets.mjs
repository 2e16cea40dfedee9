// The size of the core in a browser bundle, and the time that `require` of it takes.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { printTable } from './table.mjs';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const RUNS = 25;

function bundle(name) {
  const { outputFiles, metafile } = buildSync({
    stdin: { contents: `export * from '${name}'; import '${name}';`, resolveDir: ROOT },
    absWorkingDir: ROOT,
    bundle: true,
    minify: true,
    platform: 'browser',
    format: 'esm',
    charset: 'utf8',
    write: false,
    metafile: true,
  });
  // A Node built-in would have failed the build.
  const inputs = Object.keys(metafile.inputs);
  assert.deepEqual(
    inputs.filter((input) => /cli|commander|tsx|node_modules.chalk/.test(input)),
    [],
  );
  const { contents } = outputFiles[0];
  return [contents, gzipSync(contents, { level: 9 })].map(({ length }) =>
    (length / 1000).toFixed(1),
  );
}

function timeToRequire(name) {
  // The first `require` of a process also warms the loader, so a trivial file goes before it.
  const script = `require('./package.json');
    const start = process.hrtime.bigint();
    require('${name}');
    console.log(Number(process.hrtime.bigint() - start) / 1e6);`;
  return parseFloat(
    execFileSync(process.execPath, ['-e', script], { cwd: ROOT, encoding: 'utf8' }),
  );
}

const names = ['reflect-metadata', 'binary-traits'];
const runs = Array.from({ length: RUNS }, () => names.map(timeToRequire));
const times = names.map((_, index) => Math.min(...runs.map((run) => run[index])));
printTable(
  ['with its dependencies', 'minified, kB', 'gzipped, kB', 'require, ms', 'ratio'],
  names.map((name, index) => [
    name,
    ...bundle(name),
    times[index].toFixed(2),
    (times[index] / times[0]).toFixed(2),
  ]),
);
