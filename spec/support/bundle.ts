import { buildSync, type BuildOptions } from 'esbuild';
import { ROOT } from './root';

/** A program as esbuild bundles it for browsers: for production, unless the options say otherwise. */
export function bundle(contents: string, options: BuildOptions = {}): string {
  const { outputFiles, warnings } = buildSync({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    minify: true,
    platform: 'browser',
    logLevel: 'silent',
    ...options,
    write: false,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
}
