import { extname } from 'node:path';
import type { Loader } from 'esbuild';
import tokenize from 'js-tokens';

/** How esbuild is to read a module. Bundlers take JSX in any JavaScript. */
export function loaderFor(file: string): Loader {
  return extname(file)
    .replace(/^\.[cm]?/, '')
    .replace(/^js$/, 'jsx') as Loader;
}

/** For JavaScript only: a type argument would be taken for a tag. */
export function hasJsx(code: string): boolean {
  if (!/<\/|\/>/.test(code)) return false;
  for (const { type } of tokenize(code, { jsx: true })) if (type === 'JSXPunctuator') return true;
  return false;
}
