import { createRequire } from 'node:module';

/** Loaded on first use, since most runs leave all compiling to tsx. */
export function esbuild(): typeof import('esbuild') {
  return createRequire(__filename)('esbuild');
}
